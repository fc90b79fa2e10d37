import {
  INK,
  inDrawingOrder,
  isLegible,
  type Look,
  markParts,
  type PlanItem,
  type Role,
  ROLES,
  splitSubscripts,
  type TextItem,
} from '@punchline/drawing';
import { toScreen } from '../view';
import { paintDimension } from './paint-dimensions';
import type { Pen } from './pen';

/** A screen shows the slab white on grey, and paper the other way round. */
const LOOKS: Readonly<Record<Role, Look>> = {
  ...ROLES,
  slab: { ...ROLES.slab, fill: INK.paper },
  opening: { ...ROLES.opening, fill: INK.void },
};

function paintShape(pen: Pen, { fill, stroke, width, dash }: Look): void {
  if (fill) pen.fill(fill);
  if (stroke) pen.stroke({ colour: stroke, width, dash });
}

function paintText(pen: Pen, { at, text, isSymbol, startsAt }: TextItem, { stroke = INK.ink }: Look): void {
  const [letters = '', subscript] = isSymbol ? splitSubscripts(text) : [text];
  pen.label(letters, toScreen(pen.view, at), {
    colour: stroke,
    subscript,
    font: isSymbol ? 'symbol' : 'plain',
    align: startsAt ? 'left' : 'center',
    background: `${INK.paper}e6`,
  });
}

function paintItem(pen: Pen, item: PlanItem): void {
  const look = LOOKS[item.role];
  const { scale } = pen.view;
  switch (item.kind) {
    case 'area':
      return paintShape(pen.polygon(item.corners), look);
    case 'line': {
      const { stroke, width = 1, dash } = look;
      return paintShape(pen.path(item.path), {
        stroke,
        dash,
        width: Math.max(width, (item.width ?? 0) * scale),
      });
    }
    case 'marks':
      for (const part of markParts(item, look, scale))
        paintShape(pen.marks(item.places, part.radius, part.shape), part.look);
      return;
    case 'text':
      return paintText(pen, item, look);
    case 'dimension':
      return paintDimension(pen, item);
  }
}

/** Renders items on the canvas. */
export function paintItems(pen: Pen, items: readonly PlanItem[]): void {
  for (const item of inDrawingOrder(items.filter((each) => isLegible(each, pen.view.scale))))
    paintItem(pen, item);
}
