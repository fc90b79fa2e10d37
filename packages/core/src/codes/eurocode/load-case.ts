import type { Load } from '../../design/schema';
import { largestUtilisation, resistanceCheck } from '../../result/checks';
import { isWithinResistance } from '../../result/rounding';
import type { ResistanceCheck } from '../../result/types';
import { SteelDemand } from './demand';
import { loadedPerimeter } from './geometry';
import type { ReinforcedZone } from './reinforced';
import type { ControlSections, PlainSlab } from './section';
import { en } from './sources';
import { type FaceStrut, faceStrut, faceStrutCheck, strutCheck, strutLimit } from './strut';

/** Everything computed for one load. */
export interface LoadCase extends ControlSections {
  readonly load: Load;
  readonly u0: number;
  readonly face: FaceStrut | undefined;
  readonly demand: SteelDemand | undefined;
  readonly checks: readonly ResistanceCheck[];
  /** Whether the concrete alone would do. */
  readonly plainSuffices: boolean;
  readonly values: Readonly<Record<string, number>>;
}

export function evaluateLoad(slab: PlainSlab, zone: ReinforcedZone | undefined, load: Load): LoadCase {
  const { annex, perimeters } = slab;
  const { d, isFoundation } = perimeters.site;
  const sections = slab.controlSections(load);
  const { reported, critical } = sections;

  const face = annex.german ? undefined : faceStrut(slab, critical, load);
  const atFace = face ? [faceStrutCheck(face)] : [];
  const plain = [
    resistanceCheck(
      { rule: 'concrete', unit: 'MPa', ...en(isFoundation ? 'Eq. 6.50' : 'Eq. 6.47') },
      ['v_{Ed}', critical.vEd],
      ['v_{Rd,c}', critical.vRdc],
    ),
    ...(annex.german ? [strutCheck(slab, critical)] : atFace),
  ];
  const plainSuffices = isWithinResistance(largestUtilisation(plain) / perimeters.site.target);

  const demand = zone && new SteelDemand(slab, sections, zone.steel);
  const reinforced = demand && [
    strutCheck(slab, critical, zone.steel.postInstalled),
    ...atFace,
    ...zone.checks(demand),
  ];
  // Reinforcement that the load does not need cannot weaken the slab.
  const usesSteel =
    reinforced && (!plainSuffices || largestUtilisation(reinforced) < largestUtilisation(plain));

  const u0 = loadedPerimeter(perimeters, reported.perimeter.position, annex);
  const values: Record<string, number> = {
    d,
    u0,
    u1: reported.perimeter.length,
    beta: reported.beta.value,
    vEd: reported.vEd,
    vRdc: reported.vRdc,
  };
  if (annex.german || zone) values.vRdmax = strutLimit(slab, reported);
  if (face) [values.vEd0, values.vRdmax0] = [face.vEd, face.vRdMax];
  if (isFoundation) [values.aCrit, values.VEdRed] = [reported.perimeter.distance, reported.V];
  if (demand) zone.addValues(values, demand);
  return {
    reported,
    critical,
    load,
    u0,
    face,
    demand,
    checks: usesSteel ? reinforced : plain,
    plainSuffices,
    values,
  };
}
