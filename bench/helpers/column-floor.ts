import {
  type CodeId,
  checkSupport,
  defaultReinforcement,
  type Position,
  type Slab,
  type Support,
  type SystemId,
} from '@punchline/core';

const BAY = 7500;
/** From the outermost columns' axes to the slab's edge. */
const OVERHANG = 250;
const LOAD_CASES = 10;

const box = (x: number, y: number, width: number, height: number): Position[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** The same numbers between 0 and 1 on every run. */
function sequence(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/**
 * A grid of columns with ten load cases each, moments included. The outer ones stand at edges and corners, every
 * fifth has an opening beside it, and each carries 1.05 to 1.35 times what its concrete alone can.
 */
export function columnFloor(count: number, code: CodeId, system?: SystemId): Slab {
  const random = sequence();
  const across = Math.ceil(Math.sqrt(count));
  const places = Array.from({ length: count }, (_, index): Position => [
    (index % across) * BAY,
    Math.floor(index / across) * BAY,
  ]);
  const [width, height] = [(across - 1) * BAY, (Math.ceil(count / across) - 1) * BAY];
  const slab: Slab = {
    id: 'L1',
    code,
    outline: box(-OVERHANG, -OVERHANG, width + 2 * OVERHANG, height + 2 * OVERHANG),
    openings: places.flatMap(([x, y], index) =>
      index % 5 === 2 && x < width && y < height
        ? [{ id: `O${index}`, outline: box(x + 600, y + 100, 400, 400) }]
        : [],
    ),
    properties: { h: 300, dx: 265, dy: 250, fck: 30, rhoX: 0.011, rhoY: 0.011, spanX: BAY, spanY: BAY },
  };
  const supports = places.map((at, index): Support => {
    const shape =
      index % 3 === 0
        ? ({ type: 'circle', diameter: 450 } as const)
        : ({ type: 'rectangle', cx: 400, cy: 350 + 50 * (index % 4) } as const);
    const loads = Array.from({ length: LOAD_CASES }, (_, place) => {
      const V = 500 * (0.7 + 0.3 * random());
      return { name: `ULS ${place + 1}`, V, Mx: V * 0.1 * (random() - 0.5), My: V * 0.1 * (random() - 0.5) };
    });
    const bare = { id: `C${index + 1}`, at, shape, loads };
    const factor = (1.05 + 0.3 * random()) / (checkSupport(slab, bare).utilisation ?? 1);
    const support = {
      ...bare,
      loads: loads.map(({ name, V, Mx, My }) => ({ name, V: V * factor, Mx: Mx * factor, My: My * factor })),
    };
    return system ? { ...support, reinforcement: defaultReinforcement(system, slab, support) } : support;
  });
  return { ...slab, supports };
}
