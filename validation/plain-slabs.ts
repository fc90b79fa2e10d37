import {
  leastShearStrength,
  overGammaC,
  shearStrength,
  sizeFactor,
} from '../packages/core/src/codes/eurocode/formulas';
import { concreteCriterion } from '../packages/core/src/codes/load-rotation/criteria';
import { flexuralResistance } from '../packages/core/src/codes/load-rotation/formulas';
import { failureLoad } from '../packages/core/src/codes/load-rotation/solver';
import { meanCrackModel } from '../packages/core/src/systems/dura/mean-level';
import { roundSlabFlexuralLoad, testCurve } from './test-slab';

/** A slab without shear reinforcement. Loads are in kN. */
export interface PlainTest {
  readonly d: number;
  readonly load: number;
  readonly eurocode: number;
  readonly meanLevel: number;
}

const UNFACTORED = { gammaC: 1, gammaS: 1 };
/** Where the compilation gives none. */
const ASSUMED_AGGREGATE = 16;

function compare(row: Readonly<Record<string, string | undefined>>): PlainTest {
  const number = (column: string): number => {
    const value = Number(row[column]);
    if (!(value > 0)) throw new Error(`Test ${row.Nr} has no number in the column ${column}.`);
    return value;
  };
  const [d, c1, fcm, fy] = [number('d'), number('c1'), number('fcm,cyl'), number('fym')];
  const rho = number('rho_l') / 100;
  const girth = row['Stütze'] === 'k' ? Math.PI * c1 : 2 * (c1 + (row['Stütze'] === 'r' ? number('c2') : c1));

  // Without the partial factor: C_Rd,c = 0.18 and v_min = 0.035·k^1.5·√f_c.
  const k = sizeFactor(d).value;
  const vMin = leastShearStrength(overGammaC(0.035, UNFACTORED), k, fcm).value;
  const stress = shearStrength(overGammaC(0.18, UNFACTORED), k, Math.min(rho, 0.02), fcm, vMin).value;

  const model = meanCrackModel(d, fcm, row.dg === '-' ? ASSUMED_AGGREGATE : number('dg'), 'normal');
  const rq = (1000 * number('Lasteinleitung')) / 2;
  const mR = flexuralResistance(rho, d, fy, fcm);
  const curve = testCurve(model, rq, fy, roundSlabFlexuralLoad(mR, rq, rq, girth / (2 * Math.PI)));
  return {
    d,
    load: 1000 * number('V_test'),
    eurocode: (stress * (girth + 4 * Math.PI * d) * d) / 1000,
    meanLevel: failureLoad(curve, [concreteCriterion(model, { u: girth + Math.PI * d, dv: d })]),
  };
}

/** Commas inside quotes do not split. */
const cellsOf = (line: string): string[] =>
  line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.replaceAll('"', '').trim());

/** Reads Siburg's compilation (RWTH Aachen, 2014) and recomputes each test. */
export function comparePlainSlabs(csv: string): PlainTest[] {
  const [header = [], ...rows] = csv.trim().split(/\r?\n/).map(cellsOf);
  return rows.map((cells) => compare(Object.fromEntries(header.map((name, index) => [name, cells[index]]))));
}
