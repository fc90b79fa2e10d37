import { checkDesign, SYSTEM_IDS } from '@punchline/core';
import { forPlacing, INK, type PlanItem, ROLES, shapesOf, slabItems, supportItems } from '@punchline/drawing';
import { distance, fromPair, type Point, pointOn } from '@punchline/geometry';
import { expect, test } from 'vitest';
import { gallery } from '../../drawing/test/helpers/gallery';
import { type Figure, inDxf, inReport, middleOf, onCanvas } from './back-ends';
import { session } from './helpers';

/** mm. An SVG is rounded to hundredths of a pixel. */
const NEAR = 1;
const floors = gallery().slabs.filter(({ supports }) => supports.some(({ reinforcement }) => reinforcement));

function pointsOf(item: PlanItem): readonly Point[] {
  if (item.kind === 'line') return item.path.flatMap((curve) => [pointOn(curve, 0), pointOn(curve, 1)]);
  return item.kind === 'area' ? item.corners : item.kind === 'marks' ? item.places : [];
}

/** The roles of the items that lack a point among the figures of their paint. */
function missing(items: readonly PlanItem[], figures: Figure[], paintOf: (item: PlanItem) => unknown) {
  return items.flatMap((item) => {
    const drawn = figures
      .filter(({ paint }) => paint === paintOf(item))
      .flatMap((figure) => (item.kind === 'marks' ? [middleOf(figure)] : figure.points));
    return pointsOf(item).every((at) => drawn.some((other) => distance(at, other) < NEAR)) ? [] : [item.role];
  });
}

const colourOf = ({ role }: PlanItem) => ROLES[role].stroke ?? ROLES[role].fill;
const dots = (figures: Figure[], paint: string) =>
  figures.filter((figure) => figure.isFilled && figure.paint === paint).map(middleOf);

test('the floors have every system', () => {
  const systems = floors.flatMap(({ supports }) =>
    supports.flatMap(({ reinforcement }) => reinforcement?.system ?? []),
  );
  expect(new Set(systems)).toEqual(new Set(SYSTEM_IDS));
});

test.each(floors)('the canvas, the report and the DXF draw the same items of slab $id', async (slab) => {
  const design = { ...gallery(), slabs: [slab] };
  const results = checkDesign(design);
  const shapes = shapesOf(slab);
  const { editor } = session(design).anna;
  const dxf = await inDxf(design, results);

  slab.supports.forEach((support, index) => {
    const result = results.supports[index];
    const centre = fromPair(support.at);
    const isNear = (at: Point) => distance(at, centre) < 3000;
    const openings = slabItems(shapes).filter(
      (item) => item.role !== 'slab' && pointsOf(item).every((at) => distance(at, centre) < 1300),
    );
    const items = [...supportItems(support, result, shapes.outline), ...openings];
    editor.setView({ centre, scale: 0.5, width: 3000, height: 3000 });
    const counting = result.elements.filter(({ counts }) => counts);
    for (const figures of [onCanvas(editor.state), inReport(slab, support, result)]) {
      expect(missing(items, figures, colourOf)).toEqual([]);
      expect(dots(figures, INK.steel).filter(isNear)).toHaveLength(counting.length);
    }
    // A DXF holds a round column as a circle and a wall as a block, which the import's tests read back.
    const placed = forPlacing(items).filter((item) => !('form' in item && item.form));
    expect(missing(placed, dxf, ({ role }) => ROLES[role].layer)).toEqual([]);
    const holes = dots(dxf, 'PL-REINFORCEMENT').filter(isNear);
    expect(holes).toHaveLength(result.elements.length);
    for (const element of result.elements)
      expect(holes.some((at) => distance(at, element) < 0.001)).toBe(true);
  });
});
