import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { casePath, punchline } from './punchline';

function slabExample(change = (support) => [support]) {
  const design = JSON.parse(readFileSync(casePath('hilti-slab'), 'utf8'));
  const [{ reinforcement, ...bare }] = design.slabs[0].supports;
  design.slabs[0].supports = change(bare, reinforcement);
  return JSON.stringify(design);
}
const design = (input, ...flags) => punchline(['design', '-', '--system', 'hit-punching', ...flags], input);
const supportsIn = ({ stdout }) => JSON.parse(stdout).slabs[0].supports;

test('prints a file that passes the check', () => {
  const designed = design(slabExample());
  expect([designed.status, designed.stderr]).toEqual([0, '']);
  const checked = punchline(['check', '-', '--json'], designed.stdout);
  expect(checked.status).toBe(0);
  expect(JSON.parse(checked.stdout).supports[0].elements.length).toBeLessThanOrEqual(74);
});

test('leaves alone what is reinforced or needs nothing, and groups the rest', () => {
  const input = slabExample((bare, reinforcement) => [
    { ...bare, reinforcement },
    { ...bare, id: 'light', at: [-4000, 0], loads: [{ name: 'ULS', V: 100 }] },
    { ...bare, id: 'bare', at: [0, -4000] },
  ]);
  const [given, light, bare] = supportsIn(design(input, '--types', '1', '--steel', 'A4'));
  expect([given, light]).toEqual(JSON.parse(input).slabs[0].supports.slice(0, 2));
  expect(bare).toMatchObject({ type: 'T1', reinforcement: { steel: 'A4' } });
});

test('says why nothing works and what would, and still prints the file', () => {
  const designed = design(slabExample((bare) => [{ ...bare, loads: [{ name: 'ULS', V: 700 }] }]));
  expect(designed.status).toBe(1);
  expect(designed.stderr).toMatch(/C1: not designed\. Strut limit.*\n +This would do: A thickness of \d+ mm/);
  expect(supportsIn(designed)[0].reinforcement).toBeUndefined();
});

test.each([
  ['--system', 'nails'],
  ['--target', 'high'],
  ['--spacing', '102'],
  ['--diameter', '12'],
])('refuses %s %s', (flag, value) => {
  const { status, stdout, stderr } = design(slabExample(), flag, value);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`^${flag}: .+\\n$`));
});

test('its help names the steel and the drilling that hold by default', () => {
  const help = punchline(['design', '--help']).stdout.replace(/\s+/g, ' ');
  expect(help).toContain('8.8 (default), A4');
  expect(help).toContain('hammer, hammer-guided (default),');
});
