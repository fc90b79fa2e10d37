import { stepWriter, type Trace } from '../../result/trace';
import { explainInputs } from '../../site/explain-inputs';
import { explainFade } from '../../site/fade';
import { explainSoil } from '../../site/soil';
import type { Annex } from './annexes';
import type { Beta } from './beta';
import { explainBetaAtEdge } from './edge-beta';
import { GAMMA_C, GAMMA_S } from './formulas';
import { shearSpans } from './geometry';
import type { LoadCase } from './load-case';
import type { PlainSlab, Section } from './section';
import { din, en, hilti } from './sources';
import { strutLimit } from './strut';

/** The tail of the formula for v_Rd,c that follows its factor C_Rd,c. */
export const STRENGTH_TAIL = '\\cdot [k] \\cdot (100 \\cdot [rho] \\cdot [fck])^{1/3}; [vMin]\\right)';

function explainStrength(trace: Trace, { annex, concrete, perimeters }: PlainSlab, u0: number): void {
  const step = stepWriter(trace);
  const { rhoX = 0, rhoY = 0, fyk } = perimeters.site.properties;
  step('rhoX', rhoX, '\\rho_{lx}', '');
  step('rhoY', rhoY, '\\rho_{ly}', '');
  step('fyk', fyk, 'f_{yk}', 'MPa');
  if (concrete.sigmaCp !== 0) step('sigmaCp', concrete.sigmaCp, '\\sigma_{cp}', 'MPa');
  step('gammaC', GAMMA_C, '\\gamma_c', '');
  step('gammaS', GAMMA_S, '\\gamma_s', '');

  trace.section('section.concrete');
  const isPartial = perimeters.area.idle.length + perimeters.area.beyond.length > 0;
  const wallBasis = {
    'wall-end': 'choice',
    'wall-corner': 'unconfirmed',
    rectangle: undefined,
    circle: undefined,
  } as const;
  const partial = din('Figure NA.6.12.1', wallBasis[perimeters.site.support.shape.type]);
  step(
    'u0',
    u0,
    'u_0',
    'mm',
    undefined,
    isPartial ? partial : en('6.4.5 (3)', annex.german ? undefined : 'second-hand'),
  );
  step('fcd', concrete.fcd, 'f_{cd}', 'MPa', `\\frac{${annex.alphaCc} \\cdot [fck]}{[gammaC]}`);
  const cap = annex.german ? '; 0.5 \\cdot \\frac{[fcd] \\cdot [gammaS]}{[fyk]}' : '';
  const ratio = `\\min\\left(\\sqrt{[rhoX] \\cdot [rhoY]}; 0.02${cap}\\right)`;
  step(
    'rho',
    concrete.rho,
    '\\rho_l',
    '',
    ratio,
    annex.german ? din('6.4.4 (1)') : en('6.4.4 (1)', 'second-hand'),
  );
  step('k', concrete.k, 'k', '', '\\min\\left(1 + \\sqrt{\\frac{200}{[d]}}; 2\\right)', en('6.4.4 (1)'));
  step('CRdc', concrete.CRdc.value, 'C_{Rd,c}', '', concrete.CRdc.formula, hilti('Table 5'));
  const factor = Number(concrete.leastFactor.toPrecision(4));
  const least = `\\frac{${factor}}{[gammaC]} \\cdot [k]^{3/2} \\cdot \\sqrt{[fck]}`;
  step('vMin', concrete.vMin, 'v_{min}', 'MPa', least, hilti('Table 5'));
  step('v0', concrete.v0, 'v_{Rd,c,0}', 'MPa', `\\max\\left([CRdc] ${STRENGTH_TAIL}`, en('Eq. 6.47'));
}

function explainBeta(trace: Trace, beta: Beta, annex: Annex): void {
  const symbol = '\\beta';
  if (beta.method === 'given') {
    trace.step('beta', beta.given, {
      title: 'step.betaGiven',
      symbol: beta.value === beta.given ? symbol : '\\beta_0',
    });
    if (beta.value === beta.given) return;
    const formula = `\\max([beta]; ${annex.leastBeta})`;
    return trace.step('beta', beta.value, {
      title: 'step.betaLeast',
      symbol,
      formula,
      clause: 'DIN EN 1992-1-1/NA',
      basis: 'second-hand',
    });
  }
  if (beta.method === 'approximate') {
    const titleValues = { position: beta.position.replace('-', '_') };
    return trace.step('beta', beta.value, {
      title: 'step.betaApproximate',
      titleValues,
      symbol,
      ...hilti('Table 3'),
    });
  }
  const step = stepWriter(trace);
  for (const axis of ['x', 'y'] as const) {
    const { k, e, W } = beta[axis];
    step(`k${axis}`, k, `k_${axis}`, '', undefined, en('Table 6.1', 'second-hand'));
    step(`e${axis}`, e, `e_${axis}`, 'mm', undefined, en('6.4.3 (3)', 'second-hand'));
    step(`W${axis}`, W, `W_{1,${axis}}`, 'mm²', undefined, en('Eq. 6.40', 'second-hand'));
  }
  const term = (axis: string): string =>
    `\\left(\\frac{[k${axis}] \\cdot [e${axis}] \\cdot [u1]}{[W${axis}]}\\right)^2`;
  const sum = `1 + \\sqrt{${term('x')} + ${term('y')}}`;
  trace.step('beta', beta.general, {
    title: 'step.betaRefined',
    symbol: beta.atEdge ? '\\beta_0' : symbol,
    formula: annex.german ? `\\max\\left(${sum}; ${annex.leastBeta}\\right)` : sum,
    ...(annex.german ? din('Eq. NA.6.39.1') : en('Eq. 6.39', 'choice')),
  });
  if (beta.atEdge) explainBetaAtEdge(trace, beta.atEdge.reduced, beta.atEdge.value);
  if (beta.fading) explainFade(trace, 'beta', symbol, '', beta.fading);
}

/** a_λ, which limits a_crit and decides between the spacings of a slender and a compact foundation. */
function explainShearSpan(trace: Trace, slab: PlainSlab): void {
  const step = stepWriter(trace);
  const { perimeters } = slab;
  const { toEdge, toContraflexure } = shearSpans(perimeters);
  const spans = (['spanX', 'spanY'] as const).filter((id) => perimeters.site.properties[id] !== undefined);
  trace.section('section.shearSpan');
  for (const id of spans)
    step(id, perimeters.site.properties[id] ?? 0, `l_${id === 'spanX' ? 'x' : 'y'}`, 'mm');
  const limits = ['2 \\cdot [d]'];
  if (spans.length > 0) {
    const shorter = spans.length > 1 ? '\\min([spanX]; [spanY])' : `[${spans[0]}]`;
    step(
      'toContraflexure',
      toContraflexure,
      'a_{\\lambda,l}',
      'mm',
      `0.22 \\cdot ${shorter}`,
      hilti('3.3.3'),
    );
    limits.push('[toContraflexure]');
  }
  if (toEdge < Infinity) step('toEdge', toEdge, 'a_{\\lambda,r}', 'mm');
  if (perimeters.isPad) limits.push('[toEdge]');
  const formula = limits.length > 1 ? `\\min(${limits.join('; ')})` : limits[0];
  step('aLimit', slab.searchLimit(), 'a_{max}', 'mm', formula, hilti('3.3.3', 'choice'));
}

function explainRelief(
  trace: Trace,
  slab: PlainSlab,
  { perimeter, area, V }: Section,
  loadCase: LoadCase,
): void {
  const step = stepWriter(trace);
  const share = slab.reliefShare(loadCase.load);
  step('aCrit', perimeter.distance, 'a_{crit}', 'mm', undefined, hilti('3.3.3'));
  step('ACrit', area / 1e6, 'A_{crit}', 'm²', undefined, hilti('Figure 10'));
  explainSoil(trace, slab.perimeters.site, '\\sigma_{net}', hilti('7.1.3'));
  if (share < 1) step('reliefShare', share, '\\eta', '', undefined, en('Eq. 6.48', 'choice'));
  const relief = `${share < 1 ? '[reliefShare] \\cdot ' : ''}[ACrit] \\cdot [netPressure]`;
  step('deltaV', loadCase.load.V - V, '\\Delta V_{Ed}', 'kN', relief, en('Eq. 6.48'));
  step('VRed', V, 'V_{Ed,red}', 'kN', '[V] - [deltaV]', en('Eq. 6.48'));
}

/** One control section. The steps after it take β, u1 and v_Ed from the one explained last. */
function explainSection(trace: Trace, slab: PlainSlab, section: Section, loadCase: LoadCase): void {
  const step = stepWriter(trace);
  const { annex, concrete, perimeters } = slab;
  const { isFoundation, support } = perimeters.site;
  const isPinned = section.perimeter.distance === support.aCrit;
  trace.section(isFoundation ? `section.${isPinned ? 'pinned' : 'iterated'}` : 'section.control');
  if (isFoundation) explainRelief(trace, slab, section, loadCase);
  step('u1', section.perimeter.length, isFoundation ? 'u_{crit}' : 'u_1', 'mm', undefined, en('6.4.2'));
  explainBeta(trace, section.beta, annex);
  const stress = `\\frac{[beta] \\cdot [${isFoundation ? 'VRed' : 'V'}] \\cdot 10^3}{[u1] \\cdot [d]}`;
  step('vEd', section.vEd, 'v_{Ed}', 'MPa', stress, en('Eq. 6.38'));
  const prestressed = concrete.sigmaCp === 0 ? '[v0]' : '[v0] + 0.1 \\cdot [sigmaCp]';
  const resistance = isFoundation ? '[v0] \\cdot \\frac{2 \\cdot [d]}{[aCrit]}' : prestressed;
  step('vRdc', section.vRdc, 'v_{Rd,c}', 'MPa', resistance, en(isFoundation ? 'Eq. 6.50' : 'Eq. 6.47'));
  if (annex.german || loadCase.demand) {
    const formula = `${annex.kMax} \\cdot [${concrete.sigmaCp > 0 ? 'v0' : 'vRdc'}]`;
    step('vRdmax', strutLimit(slab, section), 'v_{Rd,max}', 'MPa', formula, annex.kMaxSource);
  }
}

function explainFace(trace: Trace, face: NonNullable<LoadCase['face']>): void {
  const step = stepWriter(trace);
  trace.section('section.face');
  step('u0Net', face.length, 'u_{0,ef}', 'mm', undefined, en('6.4.5 (3)', 'choice'));
  step(
    'vEd0',
    face.vEd,
    'v_{Ed,0}',
    'MPa',
    '\\frac{[beta] \\cdot [V] \\cdot 10^3}{[u0Net] \\cdot [d]}',
    hilti('Eq. 13'),
  );
  step('nu', face.nu, '\\nu', '', '0.6 \\cdot \\left(1 - \\frac{[fck]}{250}\\right)', en('Eq. 6.6N'));
  step('vRdmax0', face.vRdMax, 'v_{Rd,max,0}', 'MPa', '0.4 \\cdot [nu] \\cdot [fcd]', hilti('Eq. 13'));
}

export function explainConcrete(trace: Trace, slab: PlainSlab, loadCase: LoadCase): void {
  const { reported, critical, demand, face, load, u0 } = loadCase;
  explainInputs(trace, slab.perimeters.site, load);
  explainStrength(trace, slab, u0);
  if (slab.perimeters.site.isFoundation) explainShearSpan(trace, slab);
  const last = demand?.section ?? critical;
  for (const section of new Set([last === reported ? critical : reported, last])) {
    explainSection(trace, slab, section, loadCase);
    if (face && section === critical) explainFace(trace, face);
  }
}
