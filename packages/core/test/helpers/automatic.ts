import fc from 'fast-check';
import { checkSupport } from '@punchline/core';
import { box, circle, load, rectangle, slabWith } from './designs';

export const METHODS = [
  ['din-en1992', 'hit-punching'],
  ['din-en1992', 'links'],
  ['din-en1992', 'studs'],
  ['en1992-2004', 'links'],
  ['en1992-2004', 'studs'],
  ['sia262-2013', 'links'],
  ['sia262-2013', 'studs'],
  ['sia262-2013', 'dura'],
  ['mc2010', 'links'],
  ['mc2010', 'studs'],
  ['sia262-2003', 'ancoplus'],
];

/** `slabWith(changes)` under loads that exceed the bare concrete's resistance by the factor `overload`. */
export function overloaded(overload, { properties, loads = load(500), ...changes }) {
  const settings = { ...changes, properties: { spanX: 6000, spanY: 6000, cover: 20, ...properties } };
  const slab = slabWith({ ...settings, loads });
  const factor = overload / (checkSupport(slab, slab.supports[0]).utilisation ?? 1);
  const scaled = loads.map(({ name, V, Mx = 0, My = 0 }) => ({
    name,
    V: V * factor,
    Mx: Mx * factor,
    My: My * factor,
  }));
  return slabWith({ ...settings, loads: scaled });
}

const between = (min, max, step = 1) =>
  fc.noBias(fc.integer({ min: min / step, max: max / step })).map((value) => value * step);
const gap = fc.oneof(fc.constant(20_000), between(0, 900, 50));

/** A column or a wall in a slab or a foundation, near edges and an opening or not, under up to three loads. */
export const scenes = fc
  .record({
    d: between(180, 460, 5),
    kind: fc.constantFrom('slab', 'slab', 'foundation'),
    shape: fc.oneof(
      {
        weight: 3,
        arbitrary: fc
          .tuple(between(250, 600, 50), between(250, 600, 50))
          .map(([cx, cy]) => rectangle(cx, cy)),
      },
      { weight: 2, arbitrary: between(250, 600, 50).map(circle) },
      {
        weight: 1,
        arbitrary: fc.constantFrom('wall-end', 'wall-corner').map((type) => ({ type, thickness: 250 })),
      },
    ),
    gaps: fc.tuple(gap, gap),
    opening: fc.option(fc.tuple(between(400, 1200, 50), between(-300, 300, 50)), { freq: 2, nil: undefined }),
    loads: fc.array(fc.tuple(between(300, 500), between(-40, 40), between(-40, 40)), {
      minLength: 1,
      maxLength: 3,
    }),
    overload: between(90, 150).map((percent) => percent / 100),
  })
  .map(({ d, kind, shape, gaps: [right, top], opening, loads, overload }) => {
    const isWall = 'thickness' in shape;
    const [x, y] = [(shape.cx ?? shape.diameter ?? 400) / 2, (shape.cy ?? shape.diameter ?? 400) / 2];
    return (code) =>
      overloaded(overload, {
        code,
        kind,
        shape,
        beta: isWall ? 1.35 : undefined,
        ke: isWall ? 'approximate' : undefined,
        outline: box(-20_000, -20_000, x + right, y + top),
        openings:
          opening && !isWall
            ? [box(-opening[0] - 300, opening[1] - 300, -opening[0], opening[1])]
            : undefined,
        properties: {
          h: d + 40,
          dx: d,
          dy: d,
          soilPressure: kind === 'foundation' ? 120 : undefined,
          level: isWall ? 1 : 2,
        },
        loads: loads.map(([V, Mx, My], place) => ({ name: `L${place}`, V, Mx, My })),
      });
  });

export const steps = (from, to, step = 1) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
