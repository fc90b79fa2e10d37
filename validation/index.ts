import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { TABLE_3_TOLERANCE, validateAtCisa } from './at-cisa';
import { type DuraSeries, validateDura } from './dura';
import { NOT_RECOMPUTED } from './dura-specimens';
import { comparePlainSlabs, type PlainTest } from './plain-slabs';
import { drawPlot, type Panel } from './plot';
import { summarise, type Summary } from './statistics';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [BLUE, ORANGE] = ['#1864ab', '#d9480f'];

function printSummary(name: string, { count, mean, cov, fractile, least }: Summary): void {
  const figures = `mean ${mean.toFixed(3)}  CoV ${(100 * cov).toFixed(1).padStart(4)} %`;
  const tail = `5 % fractile ${fractile.toFixed(3)}  least ${least.toFixed(3)}`;
  console.log(`  ${name.padEnd(16)} n ${String(count).padStart(3)}  ${figures}  ${tail}`);
}

function reportDura(title: string, { tests, mean, design }: DuraSeries): Panel {
  console.log(`\n${title}\n  Test  V_test   V_Rm   V_Rd  (kN)`);
  for (const { number, load, VRm, VRd } of tests) {
    console.log(
      String(number).padStart(6) +
        ' ' +
        [load, VRm, VRd].map((force) => force.toFixed(0).padStart(7)).join(''),
    );
  }
  printSummary('V_test/V_Rm', mean);
  printSummary('V_test/V_Rd', design);
  return {
    title,
    xLabel: 'Test load (kN)',
    xTicks: [500, 1000, 1500, 2000, 2500, 3000],
    series: [
      {
        label: `Mean level, mean ${mean.mean.toFixed(2)}`,
        colour: BLUE,
        marker: 'circle',
        points: tests.map(({ load, VRm }) => [load, load / VRm]),
      },
      {
        label: `Design level, mean ${design.mean.toFixed(2)}`,
        colour: ORANGE,
        marker: 'square',
        points: tests.map(({ load, VRd }) => [load, load / VRd]),
      },
    ],
  };
}

function reportPlain(tests: readonly PlainTest[], method: 'eurocode' | 'meanLevel', name: string): Panel {
  const points = tests.map((test) => [test.d, test.load / test[method]] as const);
  const summary = summarise(points.map(([, ratio]) => ratio));
  printSummary(name, summary);
  const label = `Mean strengths: mean ${summary.mean.toFixed(2)}, CoV ${(100 * summary.cov).toFixed(0)} %`;
  return {
    title: `${tests.length} plain slabs: ${name}`,
    xLabel: 'Effective depth d (mm)',
    xTicks: [0, 100, 200, 300, 400, 500, 600, 700],
    series: [{ label, colour: BLUE, marker: 'circle', points }],
  };
}

const dura = validateDura();
const panels = [reportDura('DURA cages', dura.cages), reportDura('DURA steel heads', dura.heads)];
console.log(`\nNot recomputed, for lack of their geometry: DURA tests ${NOT_RECOMPUTED.join(', ')}`);

const { table1, table3 } = validateAtCisa();
console.log('\nAT-cisa');
console.log(
  `  Table 1: ${table1.cells.length} cells at ${table1.leastRatio.toFixed(3)} to ${table1.largestRatio.toFixed(4)} of Equations A to C, ${table1.yielding} within 0.1 %`,
);
console.log(
  `  Table 3: ${table3.cells.length} cells, largest difference ${table3.largestDifference.toFixed(2)} kN/m`,
);

const [given] = process.argv.slice(2);
const samples = given ?? fromRoot('../shared/samples/siburg-336-slab-tests.csv');
if (existsSync(samples)) {
  const tests = comparePlainSlabs(readFileSync(samples, 'utf8'));
  console.log('\nSlabs without shear reinforcement, V_test over');
  panels.push(reportPlain(tests, 'eurocode', 'EN 1992'), reportPlain(tests, 'meanLevel', 'mean-level model'));
  writeFileSync(fromRoot('docs/validation.svg'), drawPlot(panels));
  console.log('\nWrote docs/validation.svg');
} else {
  console.log(`\nSkipped the slabs without shear reinforcement and kept docs/validation.svg: no ${samples}`);
}

const bounds = [
  ...dura.bounds,
  { statement: 'AT-cisa: Table 1 at or below Equations A to C', holds: table1.holds },
  { statement: `AT-cisa: Table 3 within ${TABLE_3_TOLERANCE} kN/m of its formula`, holds: table3.holds },
];
console.log();
for (const { statement, holds } of bounds) console.log(`${holds ? 'holds ' : 'MISSED'}  ${statement}`);
const lacksGivenFile = given !== undefined && !existsSync(given);
process.exitCode = bounds.every(({ holds }) => holds) && !lacksGivenFile ? 0 : 1;
