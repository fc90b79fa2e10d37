import { type Locale, numberText } from '@punchline/core';
import { INK } from '@punchline/drawing';
import { type Path, type Point, pointOn, type Polygon } from '@punchline/geometry';
import { toScreen, type View } from '../view';

export interface Stroke {
  readonly colour: string;
  /** Pixels. */
  readonly width?: number;
  readonly dash?: readonly number[];
}

export interface Label {
  readonly colour: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly subscript?: string;
  readonly font?: 'plain' | 'bold' | 'symbol';
  readonly background?: string;
  /** Clears the lines right around the letters. */
  readonly halo?: boolean;
}

const SANS = "'Inter Variable', system-ui, sans-serif";
const FONTS = { plain: `11px ${SANS}`, bold: `600 12px ${SANS}`, symbol: 'italic 16px KaTeX_Math, serif' };

/**
 * Draws plan geometry on a canvas. Points go to pixels here and not by a canvas transform, whose single
 * precision would shake at survey coordinates.
 */
export class Pen {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly view: View,
    private readonly locale: Locale = 'en',
  ) {}

  number(value: number, decimals = 0): string {
    return numberText(this.locale, Number(value.toFixed(decimals)), decimals);
  }

  path(path: Path): this {
    this.context.beginPath();
    let last: Point | undefined;
    for (const curve of path) {
      const [from, to] = [toScreen(this.view, pointOn(curve, 0)), toScreen(this.view, pointOn(curve, 1))];
      if (!last || Math.hypot(from.x - last.x, from.y - last.y) > 0.01) this.context.moveTo(from.x, from.y);
      if (curve.kind === 'segment') this.context.lineTo(to.x, to.y);
      else {
        const { x, y } = toScreen(this.view, curve.centre);
        this.context.arc(
          x,
          y,
          curve.radius * this.view.scale,
          -curve.start,
          -curve.start - curve.sweep,
          true,
        );
      }
      last = to;
    }
    return this;
  }

  polygon(polygon: Polygon): this {
    this.context.beginPath();
    for (const corner of polygon) {
      const { x, y } = toScreen(this.view, corner);
      this.context.lineTo(x, y);
    }
    this.context.closePath();
    return this;
  }

  /** Many marks as one path, which is what keeps thousands of them quick. `radius` is in pixels. */
  marks(points: Iterable<Point>, radius: number, shape: 'round' | 'square' | 'cross' = 'round'): this {
    const { context } = this;
    context.beginPath();
    for (const at of points) {
      const { x, y } = toScreen(this.view, at);
      if (shape === 'cross') {
        for (const side of [-radius, radius]) {
          context.moveTo(x - radius, y - side);
          context.lineTo(x + radius, y + side);
        }
      } else if (shape === 'square' || radius < 1.5)
        context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      else {
        context.moveTo(x + radius, y);
        context.arc(x, y, radius, 0, 2 * Math.PI);
      }
    }
    return this;
  }

  fill(colour: string): this {
    this.context.fillStyle = colour;
    this.context.fill();
    return this;
  }

  stroke({ colour, width = 1, dash = [] }: Stroke): this {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.setLineDash([...dash]);
    this.context.stroke();
    return this;
  }

  /** `at` is in pixels. */
  label(
    text: string,
    at: Point,
    { colour, align = 'center', subscript = '', font = 'plain', background, halo }: Label,
  ): void {
    const { context } = this;
    const widthIn = (typeface: string, part: string): number => {
      context.font = typeface;
      return context.measureText(part).width;
    };
    const lowered = subscript ? widthIn(FONTS.plain, subscript) : 0;
    const main = widthIn(FONTS[font], text);
    const left = at.x - (main + lowered) * { left: 0, center: 0.5, right: 1 }[align];
    if (background) {
      context.beginPath();
      context.roundRect(left - 4, at.y - 9, main + lowered + 8, subscript ? 20 : 17, 3);
      this.fill(background);
    }
    context.fillStyle = colour;
    context.textBaseline = 'middle';
    if (halo) {
      Object.assign(context, { strokeStyle: INK.paper, lineWidth: 4, lineJoin: 'round' }).setLineDash([]);
      context.strokeText(text, left, at.y);
    }
    context.fillText(text, left, at.y);
    if (!subscript) return;
    context.font = FONTS.plain;
    context.fillText(subscript, left + main, at.y + 5);
  }
}
