import fc from 'fast-check';
import { expect, test } from 'vitest';
import { billOf, checkDesign, positionMarks, studsOn, takeOff } from '@punchline/core';
import { box, load, rectangle, slabWith } from './helpers/designs';

const between = (min, max) => fc.integer({ min, max });
const rows = fc
  .array(between(4, 20), { minLength: 1, maxLength: 4 })
  .map((counts) => counts.map((count, row) => ({ distance: 80 + 140 * row, count })));
const rails = (system) =>
  fc.record({
    system: fc.constant(system),
    diameter: fc.constantFrom(12, 14),
    rails: between(4, 12),
    first: fc.constant(100),
    spacings: fc.array(fc.constantFrom(140, 160), { minLength: 1, maxLength: 4 }),
    trim: fc.boolean(),
    avoidOpenings: fc.boolean(),
    adjusted: fc.array(fc.record({ index: between(0, 5), extraStuds: between(-2, 2) }), { maxLength: 3 }),
  });
const SYSTEMS = {
  'din-en1992': fc.oneof(
    rails('studs'),
    rows.map((rows) => ({ system: 'links', diameter: 10, rows })),
    fc
      .tuple(rows, fc.constantFrom('M12', 'M16'))
      .map(([rows, size]) => ({ system: 'hit-punching', size, steel: '8.8', drilling: 'hammer', rows })),
  ),
  'sia262-2003': rails('ancoplus'),
  'sia262-2013': between(4, 16).map((legs) => ({
    system: 'dura',
    sElements: { diameter: 16, legs, angle: 45, extent: 260 },
  })),
};

const slabs = fc.constantFrom(...Object.keys(SYSTEMS)).chain((code) =>
  fc
    .array(fc.record({ y: between(300, 2000), h: fc.constantFrom(300, 320), reinforcement: SYSTEMS[code] }), {
      minLength: 1,
      maxLength: 4,
    })
    .map((supports) => {
      const [first, ...others] = supports.map(({ y, h, reinforcement }, index) => ({
        id: `C${index}`,
        at: [8000 * index, y],
        shape: rectangle(400, 400),
        loads: load(600),
        reinforcement,
        ...(index > 0 && { properties: { h } }),
      }));
      const properties = { h: 300, dx: 260, dy: 260, spanX: 7500, spanY: 7500 };
      const outline = box(-4000, 0, 40000, 9000);
      return slabWith({ ...first, code, properties, outline, openings: [box(500, 2300, 900, 2700)], others });
    }),
);

const elementsPerPiece = (article) =>
  ['mortar', 'filling-set'].includes(article.kind) ? 0 : studsOn(article) || 1;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test('the lines add up to the elements on the plan, support by support, under the drawings’ numbers', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(fc.array(slabs, { minLength: 1, maxLength: 3 }), (drawn) => {
      const design = {
        format: 'punchline/1',
        name: '',
        slabs: drawn.map((slab, at) => ({ ...slab, id: `L${at}` })),
      };
      const result = checkDesign(design);
      const { lines } = billOf(design, result);
      const marks = positionMarks(design, result);
      for (const { article } of lines) kinds.add(article.kind);
      expect(sum(lines.map(({ net, article }) => net * elementsPerPiece(article)))).toBe(
        sum(result.supports.map(({ elements }) => elements.length)),
      );
      expect(new Set(lines.map(({ position }) => position)).size).toBe(lines.length);

      for (const checked of result.supports) {
        const own = lines.flatMap(({ position, article, sources }) =>
          sources
            .filter(
              ({ slab, id }) => slab === checked.slab && id === checked.id && elementsPerPiece(article) > 0,
            )
            .map(({ amount }) => ({ position, count: amount, article })),
        );
        expect(sum(own.map(({ count, article }) => count * elementsPerPiece(article)))).toBe(
          checked.elements.length,
        );
        expect(marks.ofSupport(checked.slab, checked.id)).toMatchObject(own);
        const slab = design.slabs.find(({ id }) => id === checked.slab);
        const support = slab.supports.find(({ id }) => id === checked.id);
        expect(takeOff(slab, support, checked).elements).toBe(checked.elements.length);
      }
    }),
    { seed: 6, numRuns: 80 },
  );
  expect([...kinds].sort()).toEqual(['filling-set', 'link', 'mortar', 'rail', 'rod', 's-element']);
});
