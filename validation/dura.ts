import { flexuralResistance } from '../packages/core/src/codes/load-rotation/formulas';
import { failureLoad } from '../packages/core/src/codes/load-rotation/solver';
import { siaCrackModel } from '../packages/core/src/codes/sia262-2013/formulas';
import { SIA_262_2013 } from '../packages/core/src/codes/sia262-2013/parameters';
import {
  CAGE_BAND_START,
  type CagedSection,
  cageRatio,
  duraCriteria,
  type DuraSections,
} from '../packages/core/src/systems/dura/criteria';
import { meanCrackModel } from '../packages/core/src/systems/dura/mean-level';
import { type Specimen, SPECIMENS } from './dura-specimens';
import { summarise, type Summary } from './statistics';
import { roundSlabFlexuralLoad, squareSlabFlexuralLoad, testCurve } from './test-slab';

/** The report prints neither. */
const MEAN_YIELD_STRESS = 550;
const LOAD_RADIUS = 1500;

export interface DuraTest {
  readonly number: number;
  readonly load: number;
  readonly VRm: number;
  readonly VRd: number;
}

export interface DuraSeries {
  readonly tests: readonly DuraTest[];
  readonly mean: Summary;
  readonly design: Summary;
}

export interface Bound {
  readonly statement: string;
  readonly holds: boolean;
}

function sectionAround(outline: number, dv: number): CagedSection {
  const middle = ((CAGE_BAND_START + 1) / 2) * dv;
  return {
    u: outline + Math.PI * dv,
    dv,
    band: (outline + 2 * Math.PI * middle) * (1 - CAGE_BAND_START) * dv,
  };
}

function sectionsOf({ column, round, d, cages, head, concrete }: Specimen, fy: number): DuraSections {
  return {
    concrete,
    column: sectionAround((round ? Math.PI : 4) * column, d),
    cages: cages && {
      bar: { diameter: cages.diameter, fy, angle: Math.PI / 2 },
      ratio: cageRatio(cages.legs, cages.diameter, cages.spacing),
    },
    outsideHead: head && sectionAround(4 * head.side, d - head.level),
  };
}

/** The design level takes its strengths from the report's Eq. 23 to 26. */
function resistance(specimen: Specimen, level: 'design' | 'mean'): number {
  const { d, fcm, dg, concrete, size, column } = specimen;
  const fck = fcm - 8;
  const { factors } = SIA_262_2013;
  const [model, fc, fy] =
    level === 'mean'
      ? [meanCrackModel(d, fcm, dg, concrete), fcm, MEAN_YIELD_STRESS]
      : [
          siaCrackModel(d, fck, dg, concrete, factors),
          fck / factors.gammaC,
          (MEAN_YIELD_STRESS - 30) / factors.gammaS,
        ];
  const mR = flexuralResistance(specimen.rho, d, fy, fc);
  const flexuralLoad = specimen.round
    ? roundSlabFlexuralLoad(mR, size / 2, LOAD_RADIUS, column / 2)
    : squareSlabFlexuralLoad(mR, size, LOAD_RADIUS, column);
  const criteria = duraCriteria(model, sectionsOf(specimen, fy), level);
  return failureLoad(testCurve(model, size / 2, fy, flexuralLoad), [...criteria.values()]);
}

function recompute(specimens: readonly Specimen[]): DuraSeries {
  const tests = specimens.map((specimen) => ({
    number: specimen.number,
    load: specimen.load,
    VRm: resistance(specimen, 'mean'),
    VRd: resistance(specimen, 'design'),
  }));
  return {
    tests,
    mean: summarise(tests.map(({ load, VRm }) => load / VRm)),
    design: summarise(tests.map(({ load, VRd }) => load / VRd)),
  };
}

export function validateDura(): { cages: DuraSeries; heads: DuraSeries; bounds: Bound[] } {
  const cages = recompute(SPECIMENS.filter(({ head }) => !head));
  const heads = recompute(SPECIMENS.filter(({ head }) => head));
  const bounds = [
    {
      statement: 'Cages: mean V_test/V_Rd within 0.06 of the published 1.62',
      holds: Math.abs(cages.design.mean - 1.62) <= 0.06,
    },
    {
      statement: 'Cages: mean V_test/V_Rm between 0.93 and 1.05',
      holds: cages.mean.mean >= 0.93 && cages.mean.mean <= 1.05,
    },
    { statement: 'Cages: CoV of V_test/V_Rm under 10 %', holds: cages.mean.cov < 0.1 },
    {
      statement: 'Heads: mean V_test/V_Rd within 0.10 of the published 1.89',
      holds: Math.abs(heads.design.mean - 1.89) <= 0.1,
    },
    {
      statement: 'No DURA test below its design resistance',
      holds: Math.min(cages.design.least, heads.design.least) >= 1,
    },
  ];
  return { cages, heads, bounds };
}
