import { escapeXml, INK } from '@punchline/drawing';
import type { Box, Point } from '@punchline/geometry';
import { type Item, type Layer, partsOf } from './items';

/** Widths are in mm on paper. */
const PENS: Readonly<Record<Layer, { colour: string; width: number; fill?: string }>> = {
  'PL-OUTLINE': { colour: INK.ink, width: 0.5, fill: '#f6f7f9' },
  'PL-OPENINGS': { colour: INK.ink, width: 0.35, fill: INK.paper },
  'PL-COLUMNS': { colour: INK.ink, width: 0.25, fill: INK.grid },
  'PL-WALLS': { colour: INK.support, width: 0.25 },
  'PL-LABELS': { colour: INK.ink, width: 0.2 },
  'PL-HEADS': { colour: INK.muted, width: 0.18 },
  'PL-REINFORCEMENT': { colour: INK.steel, width: 0.18 },
  'PL-ROWS': { colour: INK.faint, width: 0.1 },
  'PL-JOINTS': { colour: INK.steel, width: 0.18 },
  'PL-POSITIONS': { colour: INK.control, width: 0.2 },
  'PL-STATUS': { colour: INK.fail, width: 0.2 },
  'PL-DIMENSIONS': { colour: INK.ink, width: 0.13 },
  'PL-DIMENSIONS-ROWS': { colour: INK.ink, width: 0.13 },
  'PL-TITLE': { colour: INK.ink, width: 0.2 },
};

/** Of Inter's capitals, as a share of its font size. */
const CAPITALS = 0.73;
const LEAST_RADIUS = 0.2;

/** A picture, and its size on paper in mm. */
export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** The part of the plan in `box`, at 1:`scale`. */
export function pictureOf(items: readonly Item[], box: Box, scale: number): Picture {
  const onPaper = (length: number): number => Math.round((1000 * length) / scale) / 1000;
  const place = ({ x, y }: Point): string => `${onPaper(x - box.minX)} ${onPaper(box.maxY - y)}`;
  const draw = (item: Item): string => {
    const { colour, width, fill } = PENS[item.layer];
    switch (item.kind) {
      case 'stroke':
        return `<path d="M${item.points.map(place).join('L')}${item.closed ? 'Z' : ''}" fill="${(item.closed && fill) || 'none'}" stroke="${colour}" stroke-width="${item.width ? onPaper(item.width) : width}"/>`;
      case 'wall':
        return draw({ layer: item.layer, kind: 'stroke', points: item.outline, closed: true });
      case 'circle': {
        const paint =
          item.layer === 'PL-REINFORCEMENT'
            ? `fill="${colour}"`
            : `fill="${fill ?? 'none'}" stroke="${colour}" stroke-width="${width}"`;
        return `<circle transform="translate(${place(item.at)})" r="${Math.max(LEAST_RADIUS, onPaper(item.diameter / 2))}" ${paint}/>`;
      }
      case 'text': {
        const weight = item.layer === 'PL-LABELS' || item.layer === 'PL-STATUS' ? 600 : 400;
        const text = (paint: string): string =>
          `<text transform="translate(${place(item.at)}) rotate(${-(item.degrees ?? 0)})" y="${onPaper(item.size / 2)}" font-size="${onPaper(item.size / CAPITALS)}" font-weight="${weight}" ${paint}>${escapeXml(item.text)}</text>`;
        // A halo keeps a slab's edge from striking through a caption.
        const hasHalo = item.layer === 'PL-STATUS' || item.layer === 'PL-POSITIONS';
        const halo = hasHalo ? text(`stroke="${INK.paper}" stroke-linejoin="round" fill="none"`) : '';
        return halo + text(`fill="${colour}"`);
      }
      case 'dimension': {
        const { strokes, label } = partsOf(item);
        return [...strokes, label].map((part) => draw({ ...part, layer: item.layer })).join('');
      }
    }
  };
  const [width, height] = [onPaper(box.maxX - box.minX), onPaper(box.maxY - box.minY)];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" font-family="Inter" text-anchor="middle">${items.map(draw).join('')}</svg>`;
  return { svg, width, height };
}
