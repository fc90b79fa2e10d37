import { barGridOf } from '@punchline/core';
import { cornersOf, existingBarsItem } from '@punchline/drawing';
import { boxAround } from '@punchline/geometry';
import { showsDetail } from '../hit';
import { figureOf } from '../scene';
import { inspectedOf } from '../selection';
import type { EditorState } from '../state';
import { paintItems } from './paint-items';
import type { Pen } from './pen';

/** The existing bars, around the selected support. */
export function paintBars(pen: Pen, { scene, selection, slab }: EditorState): void {
  const figure = figureOf(scene, inspectedOf(selection));
  const support = figure?.entry.support;
  const grid = support && slab?.slab && barGridOf(slab.slab, support);
  if (!figure || !grid || !showsDetail(figure, pen.view.scale)) return;
  const { box, result } = figure;
  const near = result?.elements.length
    ? boxAround(result.elements, Math.max(grid.spacingX, grid.spacingY))
    : box;
  paintItems(pen, [existingBarsItem(grid, cornersOf(near), scene.outline)]);
}
