import { describe, expect, test } from 'vitest';
import {
  billOf,
  billTotals,
  checkDesign,
  describeArticle,
  describeAssumptions,
  describeFindings,
  inEnglish,
  narrowBill,
  parseDesign,
  positionMarks,
  takeOff,
} from '@punchline/core';
import { box, check, circle, load, parsed, readCase, rectangle, rows, slabWith } from './helpers/designs';

const designOf = (slabs, bill?) => ({ format: 'punchline/1', name: 'Test', slabs, bill });
const billFor = (design) => billOf(design, checkDesign(design));
const billWith = (changes, bill?) => billFor(designOf([slabWith(changes)], bill));
const counted = ({ lines }) => Object.fromEntries(lines.map(({ code, quantity }) => [code, quantity]));
const positions = ({ lines }) => Object.fromEntries(lines.map(({ code, position }) => [code, position]));

const links = (diameter) => ({ system: 'links', diameter, rows: rows([80, 12], [220, 16]) });
const studs = { system: 'studs', diameter: 14, rails: 8, first: 80, spacings: [140, 150], headCover: 20 };
const swiss = { code: 'sia262-2013', properties: { h: 300, dx: 260, dy: 260, spanX: 7500, spanY: 7500 } };
const cages = { diameter: 10, legs: 2, spacing: 100, extent: 500 };
const dura = (parts) => ({ ...swiss, reinforcement: { system: 'dura', ...parts } });

describe('rods', () => {
  test('the slab example takes 90 × M12 at 190 mm', () => {
    const bill = billFor(parsed(readCase('hilti-slab')));
    // π/4 · (14² − 12²) · 190 · 90 = 698.4 ml, and 838 ml with waste.
    expect(counted(bill)).toEqual({ 'rod M12 8.8 L230': 90, 'filling-set M12 8.8': 90, 'mortar 500ml': 2 });
    const totals = billTotals(bill);
    expect(totals.drilling).toEqual([{ diameter: 14, depth: 190, holes: 90, metres: 17.1 }]);
    expect(totals.mortarVolume).toBeCloseTo(698.4, 1);
    // 0.888 kg/m · 0.23 m · 90
    expect(totals.steelMass).toBeCloseTo(18.38, 1);
    expect(bill.findings).toEqual([]);
  });

  test('the footing example takes 132 × M24 at 740 mm', () => {
    const bill = billFor(parsed(readCase('hilti-footing')));
    // π/4 · (28² − 24²) · 740 · 132 = 15957 ml, and 38.3 cartridges with waste.
    expect(counted(bill)).toEqual({ 'rod M24 A4 L820': 132, 'filling-set M24 A4': 132, 'mortar 500ml': 39 });
    expect(billTotals(bill).drilling).toEqual([{ diameter: 28, depth: 740, holes: 132, metres: 97.68 }]);
  });

  test('the assumptions can be changed, and the bill states them', () => {
    const assumptions = { projection: { M12: 55 }, cartridge: 330, mortarWaste: 0.5, spare: 0.1 };
    const bill = billFor(parsed({ ...readCase('hilti-slab'), bill: { assumptions } }));
    // 90 · 1.1 is 99.00000000000001 as a float. 698.4 · 1.5 · 1.1 / 330 = 3.49.
    expect(counted(bill)).toEqual({ 'rod M12 8.8 L245': 99, 'filling-set M12 8.8': 99, 'mortar 330ml': 4 });
    expect(billTotals(bill).holes).toBe(90);
    expect(describeAssumptions(bill).map(inEnglish).join(' ')).toMatch(
      /55 mm.*50 % of waste.*330 ml.*10 % of spares/,
    );
  });

  test.each([{ spare: -0.1 }, { spare: 5 }, { cartridge: 0 }, { waste: 0.1 }, { projection: { M10: 30 } }])(
    'the assumption %j is refused',
    (assumptions) => expect(parseDesign(designOf([], { assumptions })).ok).toBe(false),
  );
});

describe('cast-in systems', () => {
  test('links are counted by leg, with bar for their anchorage', () => {
    const bill = billWith({ reinforcement: links(10) });
    expect(counted(bill)).toEqual({ 'link D10 H190 B500': 28 });
    // 0.6165 kg/m · (0.19 + 2 · 0.10) m · 28
    expect(billTotals(bill).steelMass).toBeCloseTo(6.73, 2);
  });

  test('a lengthened or shortened rail is a position of its own', () => {
    const adjusted = [
      { index: 1, extraStuds: 1 },
      { index: 2, extraStuds: -1 },
      { index: 5, extraStuds: 1 },
    ];
    const design = designOf([slabWith({ reinforcement: { ...studs, adjusted } })]);
    const bill = billFor(design);
    expect(counted(bill)).toEqual({
      'rail studs D14 H195 N2 S80/140 A90 B500': 1,
      'rail studs D14 H195 N3 S80/140/150 A90 B500': 5,
      'rail studs D14 H195 N4 S80/140/150/150 A90 B500': 2,
    });
    expect(billTotals(bill).studs).toBe(2 + 15 + 8);
    const marks = positionMarks(design, checkDesign(design)).ofSupport('L1', 'C1');
    expect(marks.map(({ position, rails }) => [position, rails])).toEqual([
      [1, [2]],
      [2, [0, 3, 4, 6, 7]],
      [3, [1, 5]],
    ]);
  });

  test('a rail beside a column head keeps its own distances', () => {
    const bill = billWith({ head: { projection: 300, depth: 150 }, reinforcement: studs });
    expect(counted(bill)).toEqual({ 'rail studs D14 H195 N3 S80/140/150 A90 B500': 8 });
  });

  test('ancoPLUS rails', () => {
    const bill = billFor(parsed(readCase('ancoplus-studs')));
    expect(inEnglish(describeArticle(bill.lines[0].article))).toBe(
      'ancoPLUS rail, 6 studs Ø16, 250 mm high, at 100 + 160 + 160 + 190 + 190 + 190 mm, B500',
    );
    // 1.578 kg/m · 0.25 m · 60
    expect(billTotals(bill)).toMatchObject({ studs: 60, steelMass: expect.closeTo(23.67, 1) });
  });

  test('AT-cisa boxes', () => {
    const design = parsed(readCase('at-cisa-joints'));
    // 3400 mm take 11 steps of 300 mm, in two boxes.
    design.slabs[0].joints[1].to = [3400, 3000];
    expect(counted(billFor(design))).toEqual({
      'box 190-12-15Y L2400': 2,
      'box 240-12-15Z L1500': 1,
      'box 240-12-15Z L1800': 1,
    });
  });
});

describe('DURA', () => {
  test.each([
    ['a square column', {}, '1400x1400 1.8m2'],
    ['a round column', { shape: circle(400) }, '1400x1400 1.84m2'],
    ['a turned column far away', { shape: rectangle(400, 600, 30), at: [2.6e9, 1.2e9] }, '1400x1600 2m2'],
    // 1.4 · 1.0 − 0.16
    ['an edge', { outline: box(-9000, -300, 9000, 9000) }, '1400x1400 1.24m2'],
    // 0.2 · 0.3 of the opening lie in the zone.
    ['an opening', { openings: [box(500, -150, 900, 150)] }, '1400x1400 1.74m2'],
  ])('cages at %s', (_, changes, zone) => {
    expect(counted(billWith({ ...dura({ cages }), ...changes }))).toEqual({
      [`cage D10 N2 S100 H250 ${zone}`]: 1,
    });
  });

  test('cages at a wall end stop where the wall stops counting', () => {
    const shape = { type: 'wall-end', thickness: 200 };
    const bill = billWith({ ...dura({ cages }), shape, properties: { ...swiss.properties, level: 1 } });
    // 1.5 d = 390 mm of wall: 0.89 · 1.2 − 0.39 · 0.2
    expect(bill.lines[0].article).toMatchObject({ cx: 890, cy: 1200, area: 0.99 });
  });

  test('a head takes its area from the cages, and neither gets a spare', () => {
    const head = { cx: 900, cy: 900, height: 170, level: 40 };
    const bill = billWith(dura({ cages, head }), { assumptions: { spare: 0.05 } });
    expect(counted(bill)).toEqual({ 'cage D10 N2 S100 H250 1400x1400 1.15m2': 1, 'head H170 900x900': 1 });
    // 115 nodes · 2 legs · 0.25 m · 0.6165 kg/m
    expect(billTotals(bill).steelMass).toBeCloseTo(35.45, 1);
  });

  test('S-elements are counted by leg', () => {
    const changes = dura({ sElements: { diameter: 16, legs: 12, angle: 45, extent: 260 } });
    expect(counted(billWith(changes))).toEqual({ 's-element D16 H250 A45': 12 });
    const slab = slabWith(changes);
    // 1.578 kg/m · 0.25 m · √2 · 12
    const expected = { elements: 12, steelMass: expect.closeTo(6.7, 1), drilledMetres: 0 };
    expect(takeOff(slab, slab.supports[0], check(changes))).toEqual(expected);
  });
});

describe('the bill', () => {
  const slab = (id, diameter, type?) => ({ ...slabWith({ reinforcement: links(diameter), type }), id });

  test('names what fails, and what it could not count', () => {
    const failing = billWith({ loads: load(5000), reinforcement: links(10) });
    expect(failing.lines).toHaveLength(1);
    expect(describeFindings(failing).map(inEnglish)).toEqual([
      expect.stringMatching(/does not pass.*L1\/C1/),
    ]);
    const wrongCode = billWith({ reinforcement: { system: 'dura', cages } });
    expect(wrongCode.lines).toEqual([]);
    expect(describeFindings(wrongCode).map(inEnglish)[1]).toMatch(/incomplete.*L1\/C1/);
  });

  test('keeps known position numbers, and never gives one to another article', () => {
    expect(positions(billFor(designOf([slab('A', 10), slab('B', 8)])))).toEqual({
      'link D8 H190 B500': 1,
      'link D10 H190 B500': 2,
    });
    const known = { positions: ['link D8 H190 B500', 'link D10 H190 B500'] };
    expect(positions(billFor(designOf([slab('A', 10), slab('B', 6)], known)))).toEqual({
      'link D10 H190 B500': 2,
      'link D6 H190 B500': 3,
    });
  });

  test('narrows to a slab or a type under the same numbers', () => {
    const bill = billFor(designOf([slab('A', 8), slab('B', 10, 'T1'), slab('C', 10)]));
    const brief = (scope) =>
      narrowBill(bill, scope).lines.map(({ position, quantity }) => [position, quantity]);
    expect(brief({})).toEqual([
      [1, 28],
      [2, 56],
    ]);
    expect(brief({ slabs: ['C'] })).toEqual([[2, 28]]);
    expect(brief({ type: 'T1' })).toEqual([[2, 28]]);
    expect(brief({ slabs: ['A'], type: 'T1' })).toEqual([]);
  });
});
