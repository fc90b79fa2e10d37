import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkDesign, CODE_IDS } from '@punchline/core';
import { gallery } from '../../drawing/test/helpers/gallery';
import { texToTypst } from '../src/tex';
import { example, reportOf } from './helpers/report';

test.each([
  ['v_{Rd,c}', 'attach(v, br: upright("Rd,c"))'],
  ['\\frac{a, b}{2.5}', 'frac(a \\, b, 2.5)'],
  ['{k}^{3/2}', 'attach(k, tr: 3 \\/ 2)'],
  ['\\min\\left(1; \\sqrt{d}\\right)^2', 'min attach(lr(\\( 1 \\; sqrt(d) \\)), tr: 2)'],
  ['\\eta_{\\perp} \\cdot (-3)', 'attach(η, br: upright("⊥")) dot.op \\( - 3 \\)'],
])('%s keeps its structure', (tex, typst) => {
  expect(texToTypst(tex)).toBe(typst);
});

test.each([
  '\\unknown',
  '#read("x")',
  '"',
  '\\frac{1}',
  '{1',
  '1}',
  '\\left(1',
  'x_{"}',
  '\\constructor',
  '$',
])('%s is refused', (tex) => expect(() => texToTypst(tex)).toThrow('Cannot typeset'));

test("every TeX command in the core's source is known, also in a branch that no test reaches", () => {
  const folder = new URL('../../core/src/', import.meta.url);
  const sources = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'));
  const commands = new Set(sources.flatMap((source) => source.match(/(?<=\\)\\[a-zA-Z]{2,}/g) ?? []));
  expect(commands.size).toBeGreaterThan(20);
  for (const command of commands) {
    if (command !== '\\right') texToTypst(command === '\\left' ? '\\left(1\\right)' : `${command}{1}{2}`);
  }
});

test('every formula of every method is typeset with all its numbers, its clause and its mark', async () => {
  const design = gallery();
  expect(new Set(design.slabs.map(({ code }) => code))).toEqual(new Set(CODE_IDS));
  const pages = await reportOf(design);
  const { supports, joints } = checkDesign(design, { trace: true });
  const starts = pages.flatMap((page, index) =>
    / Utilisation (\d\.\d\d|–) /.test(page) && / Inputs /.test(page) ? [index] : [],
  );
  const inOrder = design.slabs.flatMap(({ id }) =>
    [...supports, ...joints].filter(({ slab }) => slab === id),
  );
  expect(starts).toHaveLength(inOrder.length);

  let formulas = 0;
  inOrder.forEach((result, index) => {
    const text = pages
      .slice(starts[index], starts[index + 1])
      .join('')
      .replace(/\s/g, '');
    let reached = 0;
    for (const step of result.trace.flatMap(({ steps }) => steps)) {
      formulas += Number(step.formula !== undefined);
      // In the order in which they are written.
      const expected = [
        ...(step.substitution?.match(/\d+(\.\d+)?/g) ?? []),
        step.clause,
        step.basis && `[${step.basis}]`,
      ];
      for (const part of expected.filter(Boolean)) {
        const at = text.indexOf(part.replace(/\s/g, ''), reached);
        expect(at, `${result.slab} ${result.id} ${step.id}: ${part}`).toBeGreaterThan(-1);
        reached = at;
      }
    }
  });
  expect(formulas).toBeGreaterThan(500);
});

test('formulas take the decimal mark of the language', async () => {
  const text = (await reportOf(example('hilti-slab'), {}, { locale: 'fr' })).join('').replace(/\s/g, '');
  expect(text).toContain('1,367⋅565');
  expect(text).not.toContain('1.367');
});
