import type { Annex, SteelRules } from '../../codes/eurocode/annex';
import type { SteelDemand } from '../../codes/eurocode/demand';
import { hilti } from '../../codes/eurocode/sources';
import { type Term, tex } from '../../codes/term';
import type { Millimetres } from '../../design/fields';
import { stepWriter } from '../../result/trace';

const REFINED_KAPPA = hilti('Eq. 25');

function explainingPerimeter(row: number, u: Millimetres): Term['inputs'] {
  return (trace) => stepWriter(trace)(`uRow${row}`, u, `u_{s,${row}}`, 'mm', undefined, REFINED_KAPPA);
}

/** κ by the length of the row's own perimeter, and at most the annex's. The value is divided through by u1·d. */
function refinedRowFactor(listed: number, demand: SteelDemand, place: number, distance: Millimetres): Term {
  const { vEd, perimeter } = demand.section;
  const [vc, force] = [demand.concreteShare.value, demand.force.formula];
  const [row, u] = [place + 1, demand.slab.perimeters.at(distance).length];
  return {
    value: vEd <= vc ? 1 : Math.min(listed, Math.max(1, (vEd - (vc * u) / perimeter.length) / (vEd - vc))),
    formula: tex`\min\left(\max\left(\frac{${force} - [vc] \cdot [uRow${row}] \cdot [d]}{${force} - [vc] \cdot [u1] \cdot [d]}; 1\right); ${listed}\right)`,
    source: REFINED_KAPPA,
    inputs: explainingPerimeter(row, u),
  };
}

/** What the rods' approval changes in the DIN annex. */
export function rodRules({ kPi, kD }: { kPi: number; kD: number }, annex: Annex): Partial<SteelRules> {
  return {
    strutResistance: (vRdMax) => ({
      value: kD * vRdMax,
      symbol: 'k_d \\cdot v_{Rd,max}',
      source: hilti('Eq. 20'),
    }),
    concreteShare(concrete) {
      const { value, formula } = annex.strengthBesideSteel(concrete);
      return {
        value: 0.75 * kD * value,
        formula: tex`0.75 \cdot [kD] \cdot ${formula}`,
        source: hilti(concrete.sigmaCp > 0 ? 'Eq. 21b' : 'Eq. 21a'),
      };
    },
    foundationRows: annex.foundationRows && { ...annex.foundationRows, source: hilti('Eq. 22') },
    steelStress: (fywdEf) => ({ value: kPi * fywdEf, formula: tex`[kPi] \cdot [fywdEf]` }),
    rowSteelSources: { required: hilti('Eq. 24a'), check: hilti('Eq. 24a') },
    rowFactor: refinedRowFactor,
    // Each size has a least depth of its own.
    leastThickness: undefined,
  };
}
