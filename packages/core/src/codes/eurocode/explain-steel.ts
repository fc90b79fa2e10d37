import { stepWriter, type Trace } from '../../result/trace';
import { FIXED_ROW_FACTORS, FURTHER_ROW_SHARE, type SteelDemand } from './demand';
import { STRENGTH_TAIL } from './explain-concrete';
import { leastElementArea } from './formulas';
import type { LoadCase } from './load-case';
import type { ReinforcedZone } from './reinforced';
import type { PlainSlab } from './section';
import { en, hilti } from './sources';

interface Context {
  readonly trace: Trace;
  readonly slab: PlainSlab;
  readonly zone: ReinforcedZone;
  readonly demand: SteelDemand;
  /** TeX for β·V in N, and for the steel's strength. */
  readonly force: string;
  readonly strength: string;
}

function explainRowFactors({ trace, slab, zone, demand, force }: Context): void {
  const step = stepWriter(trace);
  const rest = (u: string): string => `${force} - [vc] \\cdot [${u}] \\cdot [d]`;
  zone.layout.rows.slice(0, 2).forEach(({ distance }, place) => {
    const [row, kappa] = [place + 1, demand.rowFactor(place, distance)];
    const symbol = `\\kappa_{${row}}`;
    if (!zone.steel.postInstalled || demand.AswCrit(zone.sr) === 0) {
      return step(`kappa${row}`, kappa, symbol, '', undefined, hilti('3.4.1'));
    }
    step(`uRow${row}`, slab.perimeters.at(distance).length, `u_{s,${row}}`, 'mm', undefined, hilti('Eq. 25'));
    const ratio = `\\frac{${rest(`uRow${row}`)}}{${rest('u1')}}`;
    const formula = `\\min\\left(\\max\\left(${ratio}; 1\\right); ${FIXED_ROW_FACTORS[place]}\\right)`;
    step(`kappa${row}`, kappa, symbol, '', formula, hilti('Eq. 25'));
  });
}

function explainSharedLoad(context: Context): void {
  const { trace, slab, zone, demand, strength } = context;
  const step = stepWriter(trace);
  const rods = zone.steel.postInstalled;
  const halved = slab.annex.german && slab.concrete.sigmaCp > 0;
  const concrete = halved ? '\\left([v0] + 0.5 \\cdot 0.1 \\cdot \\min([sigmaCp]; 2)\\right)' : '[vRdc]';
  const source = rods ? hilti(halved ? 'Eq. 21b' : 'Eq. 21a') : hilti(halved ? 'Eq. 11' : 'Eq. 8');
  step(
    'vc',
    demand.concreteShare,
    'v_c',
    'MPa',
    `0.75 \\cdot ${rods ? '[kD] \\cdot ' : ''}${concrete}`,
    source,
  );
  const perRow = `\\frac{\\max([vEd] - [vc]; 0)}{1.5 \\cdot ${strength}} \\cdot [sr] \\cdot [u1]`;
  step('AswCrit', demand.AswCrit(zone.sr), 'A_{sw,crit}', 'mm²', perRow, hilti(rods ? 'Eq. 24a' : 'Eq. 10'));
  if (slab.annex.german) explainRowFactors(context);
  if (zone.isShort(demand)) {
    const formula = '[AswCrit] \\cdot \\frac{1.5 \\cdot [d]}{[sr]}';
    step(
      'AswCrack',
      demand.areaAcrossCrack(),
      '\\Sigma A_{sw,req}',
      'mm²',
      formula,
      en('Eq. 6.52', 'choice'),
    );
    const rows = zone.rowsAcrossCrack(demand);
    trace.step('AswCrossing', zone.providedArea(demand), {
      title: 'step.AswCrossing',
      titleValues: { count: rows.length },
      symbol: '\\Sigma A_{sw}',
      unit: 'mm²',
      formula: `${rows.reduce((sum, { counted }) => sum + counted, 0)} \\cdot [Asw]`,
    });
  }
}

function explainRows({ trace, slab, zone, demand }: Context): void {
  trace.section('section.rows');
  zone.layout.rows.forEach(({ distance, counted }, place) => {
    const row = place + 1;
    const shared = slab.annex.german && place < 2 ? `[kappa${row}] \\cdot [AswCrit]` : '[AswCrit]';
    const whole = `${place < 2 ? 0.5 : FURTHER_ROW_SHARE} \\cdot [Asw12]`;
    trace.step(`AswRequired${row}`, demand.rowArea(place, distance, zone.sr), {
      title: 'step.rowRequired',
      titleValues: { row, distance },
      symbol: `A_{sw,${row},req}`,
      formula: demand.Asw12 === undefined ? shared : whole,
      unit: 'mm²',
      ...hilti('3.4.1'),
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

function explainOuter({ trace, slab, zone, demand, force }: Context): void {
  const step = stepWriter(trace);
  const { annex, concrete } = slab;
  trace.section('section.outer');
  const prestress = concrete.sigmaCp === 0 ? '' : ` + ${annex.german ? 0.12 : 0.1} \\cdot [sigmaCp]`;
  const plain = annex.german ? `\\max\\left(\\frac{0.15}{[gammaC]} ${STRENGTH_TAIL}` : '[v0]';
  step(
    'vOut',
    concrete.vOut,
    'v_{Rd,c,out}',
    'MPa',
    plain + prestress,
    hilti(annex.german ? 'Eq. 18' : 'Eq. 16'),
  );
  step(
    'uOutRequired',
    demand.uOut,
    'u_{out,req}',
    'mm',
    `\\frac{${force}}{[vOut] \\cdot [d]}`,
    hilti('Eq. 17'),
  );
  const lastRow = zone.layout.rows.at(-1)?.distance ?? 0;
  step('lastRow', lastRow, 'r_n', 'mm');
  if (!zone.outer) return;
  step('rOut', zone.outer.distance, 'r_{out}', 'mm', '[lastRow] + 1.5 \\cdot [d]', hilti('3.4.3'));
  step('uOut', zone.outer.length, 'u_{out}', 'mm', undefined, hilti('3.4.3'));
}

export function explainSteel(
  trace: Trace,
  slab: PlainSlab,
  zone: ReinforcedZone,
  { demand }: LoadCase,
): void {
  if (!demand) return;
  const step = stepWriter(trace);
  const { d, properties, isFoundation } = slab.perimeters.site;
  const { steel, sr } = zone;
  const force = `[beta] \\cdot [${isFoundation ? 'VRed' : 'V'}] \\cdot 10^3`;
  const strength = steel.postInstalled ? '[kPi] \\cdot [fywdEf]' : '[fywdEf]';
  const context = { trace, slab, zone, demand, force, strength };

  trace.section('section.steel');
  steel.explain(trace);
  step('fywdEf', demand.fywdEf, 'f_{ywd,ef}', 'MPa', '\\min(250 + 0.25 \\cdot [d]; [fywd])', hilti('Eq. 3'));
  step('sr', sr, 's_r', 'mm', undefined, hilti('3.4.1', 'choice'));
  const least =
    '\\frac{0.08 \\cdot \\sqrt{[fck]}}{1.5 \\cdot [fywd] \\cdot [gammaS]} \\cdot [sr] \\cdot 1.5 \\cdot [d]';
  step(
    'AswMin',
    leastElementArea(properties.fck, steel.fywd, sr, d),
    'A_{sw,min}',
    'mm²',
    least,
    en('Eq. 9.11'),
  );
  if (demand.Asw12 === undefined) explainSharedLoad(context);
  else {
    const source = hilti(steel.postInstalled ? 'Eq. 22' : 'Eq. 12');
    step('Asw12', demand.Asw12, 'A_{sw,1+2}', 'mm²', `\\frac{${force}}{${strength}}`, source);
  }
  explainRows(context);
  explainOuter(context);
}
