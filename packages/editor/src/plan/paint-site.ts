import { barGridOf, frameOf, gridFrame, RODS } from '@punchline/core';
import { rowsOf } from '@punchline/document';
import { boxAround, fromPair, point, type Segment, segment, subtract } from '@punchline/geometry';
import { showsDetail } from '../hit';
import { figureOf, type SupportFigure } from '../scene';
import { inspectedOf } from '../selection';
import type { EditorState } from '../state';
import { rectangleBetween } from '../tools/draw-polygon';
import { elementRadius } from './paint-elements';
import { INK, type Pen } from './pen';

/** A moved rod has a line from its even place, a measured one a ring, and a given-up hole its 2·d0 around it. */
export function paintSiteData(pen: Pen, { entry, placed, result }: SupportFigure): void {
  const reinforcement = entry.support?.reinforcement;
  const frame = frameOf(placed);
  for (const [place, { moved = [], asBuilt = [] }] of (rowsOf(reinforcement) ?? []).entries()) {
    if (!result || moved.length + asBuilt.length === 0) continue;
    const radius = elementRadius(pen, result);
    const moves = moved.flatMap(({ index, by }): Segment[] => {
      const rod = result.elements.find((element) => element.row === place && element.index === index);
      if (!rod || asBuilt.some((measured) => measured.index === index)) return [];
      return [segment(frame.toGlobal(subtract(frame.toLocal(rod), fromPair(by))), rod)];
    });
    pen.path(moves).stroke({ colour: INK.site });
    pen
      .marks(
        moves.map(({ from }) => from),
        1.5,
      )
      .fill(INK.site);
    pen
      .marks(
        asBuilt.map(({ at }) => fromPair(at)),
        radius + 3,
      )
      .stroke({ colour: INK.site, width: 1.5 });
  }
  if (reinforcement?.system !== 'hit-punching' || !reinforcement.abandonedHoles) return;
  const holes = reinforcement.abandonedHoles.map(fromPair);
  const diameter = RODS[reinforcement.size].hole * pen.view.scale;
  pen
    .marks(holes, Math.max(5, 2 * diameter))
    .fill(`${INK.site}1f`)
    .stroke({ colour: INK.site, dash: [3, 2] });
  pen.marks(holes, Math.max(2.5, diameter / 2), 'cross').stroke({ colour: INK.site, width: 1.5 });
}

/** The existing bars, around the selected support. */
export function paintBars(pen: Pen, { scene, selection, slab }: EditorState): void {
  const figure = figureOf(scene, inspectedOf(selection));
  const support = figure?.entry.support;
  const grid = support && slab?.slab && barGridOf(slab.slab, support);
  const { scale } = pen.view;
  if (!figure || !grid || !showsDetail(figure, scale)) return;
  const frame = gridFrame(grid);
  const { box, result } = figure;
  const near = result?.elements.length
    ? boxAround(result.elements, Math.max(grid.spacingX, grid.spacingY))
    : box;
  const corners = rectangleBetween(point(near.minX, near.minY), point(near.maxX, near.maxY));
  const { minX, minY, maxX, maxY } = boxAround(corners.map((corner) => frame.toLocal(corner)));
  const places = (from: number, to: number, spacing: number): number[] =>
    Array.from(
      { length: spacing * scale < 3 ? 0 : Math.min(1000, Math.ceil((to - from) / spacing)) },
      (_, index) => (Math.ceil(from / spacing) + index) * spacing,
    );
  const bars = [
    ...places(minX, maxX, grid.spacingX).map((x) => segment(point(x, minY), point(x, maxY))),
    ...places(minY, maxY, grid.spacingY).map((y) => segment(point(minX, y), point(maxX, y))),
  ];
  pen.context.save();
  pen.polygon(corners).context.clip();
  if (scene.outline) pen.polygon(scene.outline).context.clip();
  pen.path(frame.pathToGlobal(bars)).stroke({ colour: INK.bars, width: Math.max(1, grid.diameter * scale) });
  pen.context.restore();
}
