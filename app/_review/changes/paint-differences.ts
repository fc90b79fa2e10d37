import { type Painter, toScreen, visibleBox } from '@punchline/editor';
import { boxAround, type Point } from '@punchline/geometry';
import type { Difference } from '../types';

const CHANGE_INK = '#862e9c';
/** Pixels. */
const [TAG_RISE, LEAST_TAGGED, MARK_RING] = [14, 24, 11];

const placeOf = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;

/**
 * Tags what differs. The side that is on the plan gets a band around it, and the other side is drawn dashed,
 * with its reinforcement as rings where that differs. A support's mark in the overview only gets a ring,
 * since a tag would cover its label.
 */
export function differencePainter(
  differences: readonly Difference[],
  showsLater: boolean,
  tagOf: (change: Difference['change']) => string,
): Painter {
  const figures = differences.flatMap(({ kind, slab, change, before, after }) => {
    const [own, other] = showsLater ? [after, before] : [before, after];
    const outline = own.outline.length > 0 ? own.outline : other.outline;
    if (outline.length === 0) return [];
    const hasMoved = JSON.stringify(own.outline) !== JSON.stringify(other.outline);
    const kept = new Set(own.elements.map(placeOf));
    const rings = other.elements.filter((element) => !kept.has(placeOf(element)));
    const extent = boxAround([...own.outline, ...other.outline, ...other.elements]);
    return [{ kind, slab, change, own, other, hasMoved, rings, extent, box: boxAround(outline) }];
  });

  return (pen, state) => {
    const seen = visibleBox(pen.view);
    for (const { kind, slab, change, own, other, hasMoved, rings, extent, box } of figures) {
      const isOutside =
        extent.maxX < seen.minX ||
        extent.minX > seen.maxX ||
        extent.maxY < seen.minY ||
        extent.minY > seen.maxY;
      if (isOutside || slab !== state.slab?.label) continue;
      const isMark = Math.max(box.maxX - box.minX, box.maxY - box.minY) * pen.view.scale < LEAST_TAGGED;
      if (isMark) {
        const middle = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
        const style = change === 'affected' ? { width: 1.5, dash: [2, 2] } : { width: 2.5 };
        pen.marks([middle], MARK_RING).stroke({ colour: CHANGE_INK, ...style });
      } else if (kind !== 'slab' || hasMoved)
        pen.polygon(own.outline).stroke({ colour: `${CHANGE_INK}55`, width: 7 });
      if (hasMoved) pen.polygon(other.outline).stroke({ colour: CHANGE_INK, width: 1.5, dash: [5, 3] });
      if (isMark) continue;
      const radius = Math.min(5, Math.max(1.5, 25 * pen.view.scale));
      pen.marks(rings, radius).stroke({ colour: CHANGE_INK });
      const corner = toScreen(pen.view, { x: box.minX, y: box.maxY });
      pen.label(
        tagOf(change),
        { x: corner.x, y: corner.y - TAG_RISE },
        { colour: 'white', background: CHANGE_INK, align: 'right' },
      );
    }
  };
}
