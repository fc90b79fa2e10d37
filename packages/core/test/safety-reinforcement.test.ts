import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSlab, designSupport, systemsFor } from '@punchline/core';
import { load, rectangle } from './helpers/designs';
import {
  between,
  CODES,
  FAR,
  floors,
  halfExtents,
  isEurocode,
  isWall,
  loadedTo,
  oneOf,
  resultOf,
  sample,
  slabOf,
} from './helpers/floors';
import { expectExplained } from './helpers/tex';

// Properties 1, 2, 5 and 6 of docs/methods/common.md, with every system.

const describe = (change, floor, ...results) =>
  `${change}: ${results.map((r) => `${r.status} ${r.utilisation?.toFixed(3)} ${r.violations.map(({ rule }) => rule)}`).join(' → ')} ${JSON.stringify(floor)}`;

function proposalFor(floor, system) {
  const slab = slabOf(floor);
  return designSupport(slab, slab.supports[0], { system }, { remedies: false });
}

/** Floors that need reinforcement, each with a layout that passes. */
function designed(runs, seed) {
  return sample(fc.tuple(floors, between(102, 135), between(0, 11)), runs, seed).flatMap(
    ([scene, percent, pick]) => {
      const floor = loadedTo(percent / 100, scene);
      const systems = systemsFor(scene.code);
      const { reinforcement } = (floor && proposalFor(floor, systems[pick % systems.length])) ?? {};
      return reinforcement ? [{ ...floor, reinforcement }] : [];
    },
  );
}

/** The same layout with something added. Rails keep their places, since they are spaced at their last studs. */
function additions(layout, d) {
  if (layout.system === 'dura') {
    const { cages } = layout;
    const sElements = {
      diameter: 12,
      legs: 16,
      angle: 45,
      extent: 5 * Math.round(d / 5),
      avoidOpenings: true,
    };
    return [
      ...[35, 200, 900].map((more) => ({ ...layout, cages: { ...cages, extent: cages.extent + more } })),
      { ...layout, cages: { ...cages, diameter: cages.diameter + 2 } },
      ...(layout.head || layout.sElements ? [] : [{ ...layout, sElements }]),
    ];
  }
  const thicker = layout.diameter
    ? [{ ...layout, diameter: layout.diameter === 16 ? 20 : layout.diameter + 2 }]
    : [];
  if (layout.rails) {
    const longer = (extraStuds, count) => ({
      ...layout,
      adjusted: Array.from({ length: count }, (_, index) => ({ index, extraStuds })),
    });
    return [longer(1, layout.rails), longer(3, layout.rails), longer(1, 1), ...thicker];
  }
  const withRows = (count, step, share) => {
    const last = layout.rows.at(-1);
    const more = Array.from({ length: count }, (_, place) => {
      const distance = last.distance + (place + 1) * step;
      return {
        distance,
        count: Math.ceil((share * last.count * (distance + 300)) / (last.distance + 300)),
        avoidOpenings: true,
      };
    });
    return { ...layout, rows: [...layout.rows, ...more] };
  };
  return [
    withRows(1, Math.floor(d / 2), 1),
    withRows(1, Math.floor(0.75 * d), 0.75),
    withRows(3, Math.floor(d / 2), 1.1),
    ...thicker,
  ];
}

test('more reinforcement that keeps the layout rules never fails, and more load never eases a design', () => {
  const faults = [];
  const systems = new Set();
  let compared = 0;
  for (const floor of designed(50, 2)) {
    const before = resultOf(floor, { trace: true });
    expectExplained(before);
    if (before.status !== 'pass') faults.push(describe('proposal', floor, before));
    systems.add(floor.reinforcement.system);
    for (const reinforcement of additions(floor.reinforcement, floor.d)) {
      const after = resultOf({ ...floor, reinforcement }, { trace: true });
      if (after.utilisation === null || after.violations.some(({ kind }) => kind === 'layout')) continue;
      compared++;
      expectExplained(after);
      if (after.status !== 'pass')
        faults.push(describe('more steel', { ...floor, reinforcement }, before, after));
    }
    const byLoad = [0.6, 0.8, 1, 1.05, 1.5].map((factor) => resultOf({ ...floor, V: factor * floor.V }));
    if (byLoad.some((result, place) => result.utilisation < byLoad[place - 1]?.utilisation - 1e-9))
      faults.push(describe('more load', floor, ...byLoad));
  }
  expect(faults).toEqual([]);
  expect(compared).toBeGreaterThan(80);
  expect(systems.size).toBeGreaterThan(4);
});

test('automatic design finds studs near an edge wherever it finds links', () => {
  const faults = [];
  let compared = 0;
  const near = fc.tuple(floors, oneOf(...CODES.slice(0, 4)), between(0, 1500, 10), between(105, 138));
  for (const [scene, code, right, percent] of sample(near, 30, 5)) {
    const top = Math.max(0, scene.top);
    const floor =
      !isWall(scene) &&
      loadedTo(percent / 100, {
        ...scene,
        code,
        kind: 'slab',
        right,
        top,
        shaft: undefined,
        duct: undefined,
        head: undefined,
      });
    if (!floor || proposalFor(floor, 'links').outcome !== 'designed') continue;
    compared++;
    const { outcome, reason } = proposalFor(floor, 'studs');
    if (outcome !== 'designed') faults.push(`${JSON.stringify(reason)} ${JSON.stringify(floor)}`);
  }
  expect(faults).toEqual([]);
  expect(compared).toBeGreaterThan(15);
});

test('a token part earns no factor', () => {
  const faults = [];
  let compared = 0;
  const cages = { diameter: 10, legs: 1, spacing: 100, extent: 1500 };
  for (const scene of sample(floors, 120, 6)) {
    const floor = !isWall(scene) && !scene.shape.rotation && loadedTo(1.3, { ...scene, head: undefined });
    if (!floor) continue;
    const { d, code, shape } = floor;
    const [x, y] = halfExtents(shape);
    const dura = (parts) => ({ reinforcement: { system: 'dura', ...parts } });
    const legs = (changes) => ({ diameter: 12, legs: 4, angle: 45, extent: d, ...changes });
    const strut = ({ values }) => values.VRdc / values.VRdmax;
    const pairs = [
      [
        'a moment of 0.01 kNm',
        { eccentricity: undefined },
        { eccentricity: [0.01, 0.02] },
        code === 'sia262-2003' && floor.kind !== 'pad' && floor.right <= 0,
      ],
      [
        'a head of 20 mm',
        {
          shape: shape.cx
            ? rectangle(shape.cx + 40, shape.cy + 40)
            : { ...shape, diameter: shape.diameter + 40 },
          beta: 1.2,
        },
        { head: { projection: 20, depth: 20 }, beta: 1.2 },
        isEurocode(code) &&
          Math.min(floor.right, floor.top) === FAR &&
          !floor.duct &&
          !floor.shaft &&
          floor.kind !== 'pad',
      ],
      [
        'a steel head of 10 mm',
        {},
        dura({ head: { cx: 2 * x + 20, cy: 2 * y + 20, height: 0.6 * d, level: 0 } }),
        code === 'sia262-2013' && shape.cx,
        0.9,
      ],
      [
        'upright legs',
        dura({ cages }),
        dura({ cages, sElements: legs({ angle: 90, legs: 24, extent: d / 2 }) }),
        code === 'sia262-2013',
        1,
        strut,
      ],
      [
        'one thin leg',
        dura({ cages }),
        dura({ cages, sElements: legs({ legs: 1 }) }),
        code === 'sia262-2013',
        1,
        strut,
      ],
      [
        'sparse cages',
        dura({ sElements: legs({ diameter: 20, legs: 16 }) }),
        dura({ cages: { ...cages, diameter: 6 }, sElements: legs({ diameter: 20, legs: 16 }) }),
        code === 'sia262-2013',
        1,
        strut,
      ],
    ];
    for (const [name, without, token, applies, share = 1, of = ({ utilisation }) => utilisation] of pairs) {
      const [a, b] = applies ? [without, token].map((change) => resultOf({ ...floor, ...change })) : [];
      if (!a?.utilisation || !b?.utilisation) continue;
      compared++;
      if (of(b) < (share - 1e-3) * of(a)) faults.push(describe(name, floor, a, b));
    }
  }
  expect(faults).toEqual([]);
  expect(compared).toBeGreaterThan(50);
});

test('what the product can see to be unsafe does not pass', () => {
  const faults = [];
  const tried = new Set();
  for (const [scene, gap] of sample(fc.tuple(floors, between(0, 100)), 150, 7)) {
    const floor = loadedTo(0.9, scene);
    if (!floor || resultOf(floor).status !== 'pass') continue;
    const { code, d, kind, shape, V } = floor;
    const slab = slabOf(floor);
    const [support] = slab.supports;
    const [x] = halfExtents(shape);
    const isColumn = !isWall(floor);
    const twin = { ...support, id: 'Twin', at: [-2 * x - (gap * d) / 100, 0] };
    const links = (diameter) => ({
      system: 'links',
      diameter,
      rows: [0.4, 0.9].map((share) => ({ distance: share * d, count: 30 })),
    });
    const changed = (changes) => slabOf({ ...floor, ...changes });
    const unsafe = {
      'a twin within d': isColumn && kind !== 'pad' && { ...slab, supports: [support, twin] },
      'a corner without an outline': { ...changed({ position: 'corner' }), outline: undefined, openings: [] },
      'an uplift of ten times the load': changed({
        loads: load(-10 * V - 5000).map((each) => ({ ...each, name: 'Up' })),
      }),
      'links in a slab under 200 mm': isEurocode(code) && changed({ d: 155, V: 10, reinforcement: links(6) }),
      'links thicker than 0.05d': code === 'din-en1992' && changed({ reinforcement: links(0.06 * d) }),
      'top steel below the least moment':
        code === 'din-en1992' &&
        kind === 'slab' &&
        isColumn &&
        changed({ head: undefined, properties: { rhoX: (0.1 * V) / (0.435 * d * d) } }),
      'a flush corner counted as interior':
        isColumn &&
        kind !== 'pad' &&
        slabOf({
          ...justFailing((V) => ({ ...floor, right: 0, top: 0, eccentricity: undefined, V })),
          position: 'interior',
        }),
      'moments hidden behind the approximate factor':
        isColumn &&
        kind === 'slab' &&
        slabOf({
          ...loadedTo(1.1, {
            ...floor,
            right: FAR,
            top: FAR,
            shaft: undefined,
            duct: undefined,
            eccentricity: [700, 0],
          }),
          beta: 'approximate',
          ke: 'approximate',
        }),
      'more soil pressure than the load gives':
        kind === 'pad' && slabOf({ ...justFailing((V) => balanced({ ...floor, V })), soilPressure: 10_000 }),
    };
    for (const [name, design] of Object.entries(unsafe).filter(([, design]) => design)) {
      tried.add(name);
      const [result] = checkSlab(design);
      if (result.status === 'pass') faults.push(describe(name, floor, result));
    }
  }
  expect(faults).toEqual([]);
  expect(tried.size).toBeGreaterThan(8);
});

function justFailing(under) {
  let V = 50;
  while (resultOf(under(V)).status === 'pass') V *= 1.1;
  return under(V);
}

/** A pad with all the soil pressure that equilibrium allows. */
function balanced(floor) {
  const [x, y] = halfExtents(floor.shape).map((half, axis) => half + floor.pad[axis]);
  return { ...floor, soilPressure: (1e6 * floor.V) / (4 * x * y) + 0.03375 * (floor.d + 40) };
}
