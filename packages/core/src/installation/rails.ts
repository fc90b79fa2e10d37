import { studDistances } from '../layout/rails';
import type { Rails } from '../layout/schema';
import { heightOf } from '../quantities/measures';
import type { CheckedSupport } from '../quantities/spec';
import { flagFact, type Installation, numberFact, quantity, type Sentence } from './facts';
import { rowTable } from './rows';

/** Stud rails. The system's `own` facts follow those of the studs, and its remarks come last. */
export function railInstallation(
  rails: Rails,
  checked: CheckedSupport,
  own: Pick<Installation, 'facts' | 'remarks'> = { facts: [], remarks: [] },
): Installation {
  const { profile } = checked.result;
  const adjusted = (rails.adjusted ?? []).map(({ index, rotation = 0, extraStuds = 0 }): Sentence => ({
    key: 'install.railAdjusted',
    values: { rail: index + 1 },
    quantities: {
      rotation: [quantity('°', rotation)],
      studs: [{ unit: '', numbers: [extraStuds], isChange: true }],
    },
  }));
  return {
    facts: [
      ...numberFact('install.diameter', 'mm', rails.diameter),
      ...numberFact('install.rails', '', rails.rails),
      ...numberFact('install.height', 'mm', profile && heightOf(profile)),
      ...numberFact('install.headCover', 'mm', profile?.from),
      ...own.facts,
      ...numberFact('install.railRotation', '°', rails.rotation || undefined),
      ...numberFact('install.railOffset', 'mm', rails.offset || undefined),
      ...flagFact('install.avoidOpenings', rails.avoidOpenings),
      ...flagFact('install.trim', rails.trim),
      ...flagFact('install.allRound', rails.allRound),
    ],
    rows: rowTable(studDistances(rails), checked),
    remarks: [...adjusted, ...own.remarks],
  };
}
