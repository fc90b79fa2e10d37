import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { pdfPages } from '../../report/test/helpers/pdf';
import { casePath, punchline } from './punchline';

const folder = mkdtempSync(path.join(tmpdir(), 'punchline-report-'));
const inFolder = (name) => path.join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

test('report writes a draft, in the form and the language asked for', async () => {
  const out = inFolder('slab.pdf');
  const run = punchline([
    'report',
    casePath('hilti-slab'),
    '--out',
    out,
    '--short',
    '--lang',
    'fr',
    '--author',
    'Test Author',
  ]);
  expect([run.status, run.stdout, run.stderr]).toEqual([0, '', '']);
  const text = (await pdfPages(readFileSync(out))).join(' ');
  expect(text).toContain('Test Author');
  expect(text).toContain('0,99');
  expect(text).not.toContain('1,469');
});

test('a design that fails gets its report, and a warning', async () => {
  const run = punchline(['report', casePath('dura-cages'), '--out', inFolder('cages.pdf')]);
  expect([run.status, run.stderr]).toEqual([
    0,
    'The design does not pass: 1 of 2 fail or are out of scope.\n',
  ]);
  for (const page of await pdfPages(readFileSync(inFolder('cages.pdf')))) expect(page).toContain('DRAFT');
});

test('unusable input is named, and nothing is written or overwritten', () => {
  const [design, out] = [inFolder('design.json'), inFolder('none.pdf')];
  copyFileSync(casePath('hilti-slab'), design);
  const refusals = [
    [[design, '--out', path.join(folder, '.', 'design.json')], 'would overwrite the design file'],
    [[design, '--out', inFolder('missing/a.pdf')], 'Its folder does not exist'],
    [[design, '--out', out, '--lang', 'xx'], 'en, de, fr'],
    [['-', '--out', out], 'The file is empty'],
  ];
  for (const [args, reason] of refusals) {
    const { status, stderr } = punchline(['report', ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  }
  expect(existsSync(out)).toBe(false);
  expect(readFileSync(design)).toEqual(readFileSync(casePath('hilti-slab')));
});
