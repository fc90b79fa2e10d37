import type { Millimetres, SquareMillimetres } from '../../design/fields';
import { stepWriter, type Trace } from '../../result/trace';
import type { Source } from '../../result/types';
import { stated, termWriter, type Tex, tex } from '../term';
import type { Annex } from './annex';
import type { SteelDemand } from './demand';
import type { ReinforcedZone } from './reinforced';
import { en } from './sources';

/** How the steel that one load needs is spread over the rows, which are counted from the support. */
export interface RowSteel {
  readonly Asw12: SquareMillimetres | undefined;
  area(place: number, distance: Millimetres, sr: Millimetres): SquareMillimetres;
  formula(place: number): Tex;
  /** Of each row's check. */
  readonly source: Source;
  addValues(values: Record<string, number>, zone: ReinforcedZone): void;
  /** Traces what `formula` reads. */
  explain(trace: Trace, zone: ReinforcedZone): void;
}

function explainCrack(trace: Trace, demand: SteelDemand, zone: ReinforcedZone): void {
  const formula = '[AswCrit] \\cdot \\frac{1.5 \\cdot [d]}{[sr]}';
  const source = en('Eq. 6.52', 'choice');
  stepWriter(trace)('AswCrack', demand.areaAcrossCrack(), '\\Sigma A_{sw,req}', 'mm²', formula, source);
  const rows = zone.rowsAcrossCrack(demand);
  trace.step('AswCrossing', zone.providedArea(demand), {
    title: 'step.AswCrossing',
    titleValues: { count: rows.length },
    symbol: '\\Sigma A_{sw}',
    unit: 'mm²',
    formula: `${rows.reduce((sum, { counted }) => sum + counted, 0)} \\cdot [Asw]`,
  });
}

function kappa(demand: SteelDemand, place: number, distance: Millimetres): number {
  const listed = demand.annex.rowFactors.values[place];
  return listed === undefined ? 1 : demand.annex.rowFactor(listed, demand, place, distance).value;
}

/** The concrete and the steel carry the load together. EN 1992-1-1:2004, Eq. 6.52. */
export function sharedLoad(demand: SteelDemand): RowSteel {
  const { annex } = demand;
  const { rowFactors, rowSteelSources } = annex;
  return {
    Asw12: undefined,
    area: (place, distance, sr) => kappa(demand, place, distance) * demand.AswCrit(sr),
    formula: (place) =>
      place < rowFactors.values.length ? tex`[kappa${place + 1}] \cdot [AswCrit]` : '[AswCrit]',
    source: rowSteelSources.check,
    addValues(values, { layout, sr }) {
      const [first, second] = layout.rows;
      values.AswCrit = demand.AswCrit(sr);
      if (first) values.kappa1 = kappa(demand, 0, first.distance);
      if (second) values.kappa2 = kappa(demand, 1, second.distance);
    },
    explain(trace, zone) {
      const write = termWriter(trace);
      const perRow = demand.AswCrit(zone.sr);
      write('vc', 'v_c', 'MPa', demand.concreteShare);
      write('AswCrit', 'A_{sw,crit}', 'mm²', {
        value: perRow,
        formula: tex`\frac{\max([vEd] - [vc]; 0)}{1.5 \cdot ${demand.stress.formula}} \cdot [sr] \cdot [u1]`,
        source: rowSteelSources.required,
      });
      zone.layout.rows.forEach(({ distance }, place) => {
        const listed = rowFactors.values[place];
        if (listed === undefined) return;
        const factor = annex.rowFactor(listed, demand, place, distance);
        // Where no steel is needed, a formula for its factor says nothing.
        const shown = perRow === 0 ? stated(factor.value, rowFactors.source) : factor;
        write(`kappa${place + 1}`, `\\kappa_{${place + 1}}`, '', shown);
      });
      if (zone.isShort(demand)) explainCrack(trace, demand, zone);
    },
  };
}

/** A foundation's first rows carry the whole load. */
export function wholeLoad(
  { force, stress }: SteelDemand,
  { shares, further, source }: NonNullable<Annex['foundationRows']>,
): RowSteel {
  const Asw12 = force.value / stress.value;
  const total = { value: Asw12, formula: tex`\frac{${force.formula}}{${stress.formula}}`, source };
  return {
    Asw12,
    area: (place) => Asw12 * (shares[place] ?? further),
    formula: (place) => tex`${shares[place] ?? further} \cdot [Asw12]`,
    source,
    addValues(values) {
      values.Asw12 = Asw12;
    },
    explain: (trace) => termWriter(trace)('Asw12', 'A_{sw,1+2}', 'mm²', total),
  };
}
