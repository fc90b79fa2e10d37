import { type Slab, supportOutline } from '@punchline/core';
import { INK, type Pen, toScreen, visibleBox } from '@punchline/editor';
import { type Change, eachSegment, type Underlay } from '@punchline/exchange';
import { type Box, boxAround, fromPair, type Point } from '@punchline/geometry';

/** Pixels. Shorter lines would only darken the picture. */
const LEAST_LINE = 0.7;
const MOST_LABELS = 150;

export function paintLines(pen: Pen, lines: Underlay, colour: string): void {
  const { context, view } = pen;
  context.beginPath();
  eachSegment(lines, visibleBox(view), LEAST_LINE / view.scale, (from, to) => {
    const [start, end] = [toScreen(view, from), toScreen(view, to)];
    context.moveTo(start.x, start.y);
    context.lineTo(end.x, end.y);
  });
  pen.stroke({ colour, width: 0.75 });
}

export function boxOfLines({ origin, segments }: Underlay): Box {
  const points: Point[] = [];
  for (let at = 0; at < segments.length; at += 2)
    points.push({ x: origin.x + (segments[at] ?? 0), y: origin.y + (segments[at + 1] ?? 0) });
  return boxAround(points);
}

export function boxOfSlab({ outline = [], openings = [], walls = [], supports = [] }: Slab): Box {
  const places = [
    ...outline,
    ...openings.flatMap((opening) => opening.outline),
    ...walls.flatMap(({ from, to }) => [from, to]),
    ...supports.map(({ at }) => at),
  ];
  return boxAround(places.map(fromPair), 800);
}

/** The slab as it would be. What is new or changed is drawn in the colour of a selection. */
export function paintSlab(pen: Pen, slab: Slab, changes: readonly Change[], underlay?: Underlay): void {
  const touched = new Set(
    changes.filter(({ kind }) => kind === 'added' || kind === 'changed').map(({ of, id }) => `${of} ${id}`),
  );
  const colourOf = (of: Change['of'], id = ''): string =>
    touched.has(`${of} ${id}`) ? INK.selected : INK.ink;
  if (slab.outline)
    pen
      .polygon(slab.outline.map(fromPair))
      .fill(INK.paper)
      .stroke({ colour: colourOf('outline'), width: 1.5 });
  if (underlay) paintLines(pen, underlay, INK.concrete);
  for (const { id, outline } of slab.openings ?? [])
    pen
      .polygon(outline.map(fromPair))
      .fill(INK.void)
      .stroke({ colour: colourOf('opening', id) });
  for (const { from, to, thickness } of slab.walls ?? [])
    pen
      .polygon([from, to].map(fromPair))
      .stroke({ colour: INK.faint, width: Math.max(1, thickness * pen.view.scale) });
  const { minX, maxX, minY, maxY } = visibleBox(pen.view, 20);
  const shown = (slab.supports ?? []).filter(
    ({ at: [x, y] }) => x >= minX && x <= maxX && y >= minY && y <= maxY,
  );
  for (const support of shown) {
    const colour = colourOf('support', support.id);
    const { x, y } = toScreen(pen.view, fromPair(support.at));
    pen.path(supportOutline(support)).fill(colour).stroke({ colour });
    if (shown.length <= MOST_LABELS)
      pen.label(support.id, { x: x + 5, y: y - 9 }, { colour: INK.ink, align: 'left' });
  }
}
