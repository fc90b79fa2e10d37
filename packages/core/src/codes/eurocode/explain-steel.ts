import { stepWriter, type Trace } from '../../result/trace';
import { termWriter, tex } from '../term';
import type { SteelDemand } from './demand';
import type { ReinforcedZone } from './reinforced';
import { hilti } from './sources';

function explainRows(trace: Trace, zone: ReinforcedZone, demand: SteelDemand): void {
  trace.section('section.rows');
  zone.layout.rows.forEach(({ distance, counted }, place) => {
    const row = place + 1;
    trace.step(`AswRequired${row}`, demand.rowArea(place, distance, zone.sr), {
      title: 'step.rowRequired',
      titleValues: { row, distance },
      symbol: `A_{sw,${row},req}`,
      formula: demand.rows.formula(place).toString(),
      unit: 'mm²',
      ...demand.annex.rowFactors.source,
    });
    trace.step(`AswProvided${row}`, counted * zone.steel.area, {
      title: 'step.rowProvided',
      titleValues: { row, count: counted },
      symbol: `A_{sw,${row}}`,
      formula: `${counted} \\cdot [Asw]`,
      unit: 'mm²',
    });
  });
}

function explainOuter(trace: Trace, zone: ReinforcedZone, { annex, vOut, uOut, force }: SteelDemand): void {
  const [step, write] = [stepWriter(trace), termWriter(trace)];
  trace.section('section.outer');
  write('vOut', 'v_{Rd,c,out}', 'MPa', vOut);
  write('uOutRequired', 'u_{out,req}', 'mm', {
    value: uOut,
    formula: tex`\frac{${force.formula}}{[vOut] \cdot [d]}`,
    source: hilti('Eq. 17'),
  });
  step('lastRow', zone.layout.rows.at(-1)?.distance ?? 0, 'r_n', 'mm');
  if (!zone.outer) return;
  const { value: factor, source } = annex.outerDistance;
  step('rOut', zone.outer.distance, 'r_{out}', 'mm', `[lastRow] + ${factor} \\cdot [d]`, source);
  step('uOut', zone.outer.length, 'u_{out}', 'mm', undefined, source);
}

export function explainSteel(trace: Trace, zone: ReinforcedZone, demand: SteelDemand): void {
  const write = termWriter(trace);
  const { annex, slab, fywd } = demand;
  trace.section('section.steel');
  zone.steel.explain(trace, annex.factors);
  write('fywdEf', 'f_{ywd,ef}', 'MPa', demand.fywdEf);
  write('sr', 's_r', 'mm', { value: zone.sr, source: hilti('3.4.1', 'choice') });
  write('AswMin', 'A_{sw,min}', 'mm²', annex.leastElementArea(slab.perimeters.site, fywd, zone.sr));
  demand.rows.explain(trace, zone);
  explainRows(trace, zone, demand);
  explainOuter(trace, zone, demand);
}
