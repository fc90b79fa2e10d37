import type { Point } from '@punchline/geometry';

export interface Style {
  readonly stroke?: string;
  readonly fill?: string;
  /** Pixels. */
  readonly width?: number;
  readonly dash?: string | readonly number[];
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text for an element or an attribute. What XML forbids, or would reorder the text around it, becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '');
}

export const px = (value: number): number => Math.round(value * 100) / 100;

export function polyline(points: readonly Point[]): string {
  return points.map(({ x, y }, index) => `${index === 0 ? 'M' : 'L'}${px(x)} ${px(y)}`).join('');
}

export const polygon = (points: readonly Point[]): string => `${polyline(points)}Z`;

export const line = (x1: number, y1: number, x2: number, y2: number): string =>
  `M${px(x1)} ${px(y1)}L${px(x2)} ${px(y2)}`;

export const rectangle = (x1: number, y1: number, x2: number, y2: number): string =>
  `M${px(x1)} ${px(y1)}H${px(x2)}V${px(y2)}H${px(x1)}Z`;

export function circle({ x, y }: Point, radius: number): string {
  const r = px(radius);
  return `M${px(x - r)} ${px(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
}

export const square = ({ x, y }: Point, r: number): string => rectangle(x - r, y - r, x + r, y + r);

export const cross = ({ x, y }: Point, r: number): string =>
  line(x - r, y - r, x + r, y + r) + line(x - r, y + r, x + r, y - r);

export function arrow(from: Point, to: Point, head = 5): string {
  const angle = Math.atan2(from.y - to.y, from.x - to.x);
  const barb = (turn: number): Point => ({
    x: to.x + head * Math.cos(angle + turn),
    y: to.y + head * Math.sin(angle + turn),
  });
  return polyline([from, to]) + polyline([barb(0.4), to, barb(-0.4)]);
}

export function pathElement(d: string, { stroke, fill = 'none', width = 1, dash }: Style): string {
  const outline = stroke ? ` stroke="${stroke}" stroke-width="${px(width)}"` : '';
  return `<path d="${d}" fill="${fill}"${outline}${dash ? ` stroke-dasharray="${dash}"` : ''}/>`;
}
