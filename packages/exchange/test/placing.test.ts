import { checkDesign, positionMarks } from '@punchline/core';
import { INK, Wording } from '@punchline/drawing';
import { distance } from '@punchline/geometry';
import { expect, test } from 'vitest';
import { PlacingPlan } from '../src/export/placing-plan';
import { planSheets } from '../src/export/sheets';
import { exportCatalogue } from '../src/export/subject';
import { box } from './helpers/dxf';
import { SLAB } from './helpers/importing';

const words = Wording.english(exportCatalogue);
const STUDS = { system: 'studs', diameter: 16, rails: 8, first: 100, spacings: [180, 180] };

function floor(places, reinforcement?) {
  const supports = places.map((at, index) => ({
    id: `C${index + 1}`,
    at,
    shape: { type: 'circle', diameter: 400 },
    loads: [{ name: 'ULS', V: 3000 }],
    reinforcement,
  }));
  const slab = { ...SLAB, code: 'en1992-2004', outline: box(0, 0, 24_000, 12_000), supports };
  const design = { format: 'punchline/1', name: 'Tower', slabs: [slab] };
  const subject = { design, result: checkDesign(design) };
  return {
    subject,
    slab,
    plan: new PlacingPlan(slab, subject, positionMarks(design, subject.result), words),
  };
}

test('the verdicts of two columns side by side do not cover each other', () => {
  const size = 360;
  const { plan } = floor([
    [6000, 6000],
    [6900, 6000],
    [18_000, 6000],
  ]);
  const [first, second, apart] = plan.items(size).filter(({ role }) => role === 'status');
  expect([first.at.x, second.at.x]).toEqual([6000, 6900]);
  expect(first.at.y - second.at.y).toBeGreaterThan(size);
  expect(apart.at.y).toBe(first.at.y);
});

test('the position of a rail covers no stud', () => {
  const size = 36;
  const { plan } = floor([[6000, 6000]], { ...STUDS, adjusted: [{ index: 1, extraStuds: 1 }] });
  const [placing] = plan.reinforced;
  const captions = plan.detail(placing, size).filter(({ role }) => role === 'position');
  const gaps = captions.flatMap(({ at }) => placing.result.elements.map((stud) => distance(at, stud)));
  expect(captions).toHaveLength(8);
  // A head is three shafts wide.
  expect(Math.min(...gaps)).toBeGreaterThan(1.5 * 16 + size / 2);
});

test('the details of inner columns show the slab, and are still one', () => {
  const { subject, slab } = floor(
    [
      [6000, 6000],
      [18_000, 6000],
    ],
    STUDS,
  );
  const { details } = planSheets(subject, [slab], words).sheets[0];
  expect(details.map(({ title }) => title)).toEqual(['C1, C2']);
  expect(details[0].svg).toContain(`fill="${INK.slab}"`);
});
