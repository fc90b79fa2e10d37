import { describe, expect, test } from 'vitest';
import { DIN_ANNEX } from '../src/codes/eurocode/annexes/din';
import { RECOMMENDED_VALUES } from '../src/codes/eurocode/annexes/recommended';
import { eurocodeWith } from '../src/codes/eurocode/description';
import { byRotation } from '../src/codes/load-rotation/description';
import { CRITICAL_CRACK } from '../src/codes/load-rotation/family';
import { MODEL_CODE_2010, modelCode2010 } from '../src/codes/model-code-2010/code';
import { sia2013Code } from '../src/codes/sia262-2013/code';
import { SIA_262_2013 } from '../src/codes/sia262-2013/parameters';
import { stated } from '../src/codes/term';
import { Trace } from '../src/result/trace';
import { Site } from '../src/site/site';
import { steelSource } from '../src/systems/registry';
import { box, expectValues, load, rows, slabWith } from './helpers/designs';
import { expectExplained } from './helpers/tex';

// The column of `slabWith`: u0 = 1600, u1 = 1600 + 800π = 4113.27, k = 2, √30 = 5.47723 and ∛30 = 3.10723.

const OWN = { clause: 'Test annex' };
const LINKS = { system: 'links', diameter: 10, rows: rows([100, 12], [250, 12], [400, 16]) };

const underAnnex = (annex) => eurocodeWith('test', { name: 'Test annex' }, annex);

/** Every traced formula must recompute to its value. `approval` amends the annex, as a product does. */
function assessed(code, changes, approval?) {
  const slab = slabWith(changes);
  const [support] = slab.supports;
  const steelOf = steelSource(code, support.reinforcement);
  const assessment = code.assess(
    new Site(slab, support),
    approval ? (...asked) => ({ ...steelOf(...asked), amend: () => approval }) : steelOf,
  );
  const trace = new Trace();
  const { checks, values } = assessment.checkLoad(support.loads[0], trace);
  const { rules = [] } = assessment;
  expectExplained({ trace: trace.sections, checks, rules, notices: [] });
  const steps = Object.fromEntries(
    trace.sections.flatMap(({ steps }) => steps).map((step) => [step.id, step]),
  );
  return {
    values,
    steps,
    traced: Object.fromEntries(Object.entries(steps).map(([id, { value }]) => [id, value])),
    named: (name) => [...checks, ...rules].find(({ rule }) => rule === name),
  };
}

describe('an annex of other numbers', () => {
  const code = underAnnex({
    ...RECOMMENDED_VALUES,
    factors: { gammaC: 1.2, gammaS: 1 },
    cRdc: 0.15,
    kMax: stated(2, OWN),
  });

  test('gives the concrete its γ_c and C_Rd,c', () => {
    const { values, steps, traced } = assessed(code, {});
    // 0.15/1.2 · 2 · 3.10723, and 0.4 · 0.528 · 30/1.2.
    expectValues(values, { vRdc: 0.77681, vRdmax0: 5.28 });
    // 0.0525/1.2 · 2.82843 · 5.47723.
    expectValues(traced, { vMin: 0.67777 });
    expect(steps.CRdc.formula).toBe('\\frac{0.15}{{\\gamma_c}}');
    expect(steps.CRdc.substitution).toBe('\\frac{0.15}{1.2}');
  });

  test('gives the reinforced slab its k_max and γ_s', () => {
    const { values, steps, traced, named } = assessed(code, { loads: load(800), reinforcement: LINKS });
    // v_Ed = 1.15 · 800,000/(4113.27 · 200) = 1.11833. A_sw = (1.11833 − 0.75 · 0.77681)/450 · 150 · 4113.27.
    expectValues(values, { vRdmax: 1.55362, AswCrit: 734.5, uOut: 5921.7 });
    // 0.08 · 5.47723/(1.5 · 500) · 150 · 300.
    expectValues(traced, { fywd: 500, AswMin: 26.291 });
    expect(steps.vRdmax).toMatchObject({ formula: '2 \\cdot {v_{Rd,c}}', ...OWN });
    expect(named('strut')).toMatchObject(OWN);
    expect(named('strut').utilisation).toBeCloseTo(1.11833 / 1.55362, 4);
  });
});

test('other partial factors reach each rule of the DIN annex', () => {
  const code = underAnnex({ ...DIN_ANNEX, factors: { gammaC: 1.3, gammaS: 1 } });
  const properties = { fck: 20, rhoX: 0.018, rhoY: 0.018 };
  const { traced } = assessed(code, { properties, loads: load(800), reinforcement: LINKS });
  // f_cd = 17/1.3 and ρ = f_cd/1000, so ∛(100·ρ·f_ck) = 2.96832. The bars pull 1800 kN/m at a lever of 131.18 mm.
  expectValues(traced, {
    fcd: 13.0769,
    rho: 0.0130769,
    vMin: 0.51083,
    vRdc: 0.822,
    vOut: 0.685,
    mRdx: 236.12,
  });
});

test('an annex’s least β also holds for the reduced perimeter at an edge', () => {
  const inwards = { outline: box(-9e3, -9e3, 200, 9e3), loads: load(200, { My: 40 }) };
  // u1/u1* = (1200 + 400π)/(800 + 400π).
  expectValues(assessed(underAnnex(RECOMMENDED_VALUES), inwards).values, { beta: 1.19449 });
  const { values, steps } = assessed(
    underAnnex({ ...RECOMMENDED_VALUES, leastBeta: stated(1.3, OWN) }),
    inwards,
  );
  expect(values.beta).toBe(1.3);
  expect(steps.beta).toMatchObject({ value: 1.3, ...OWN });
});

test('an approval sets its own k_max, spacing and outer perimeter', () => {
  const { spacing } = DIN_ANNEX;
  const approval = {
    kMax: stated(1.96, OWN),
    outerDistance: stated(1, OWN),
    spacing: { ...spacing, slab: { ...spacing.slab, srMax: stated(0.7, OWN) } },
  };
  const changes = { loads: load(800), reinforcement: LINKS };
  const { traced, named } = assessed(underAnnex(DIN_ANNEX), changes, approval);
  // 1.96 · 0.12 · 2 · 3.10723, and 1600 + 2π · (400 + 200).
  expectValues(traced, { vRdmax: 1.46164, uOut: 5369.9 });
  expect(named('strut').resistance.value).toBeCloseTo(1.46164, 4);
  expect(named('srMax')).toMatchObject({ allowed: 140, holds: false, ...OWN });
  expect(assessed(underAnnex(DIN_ANNEX), changes).named('srMax')).toMatchObject({
    allowed: 150,
    holds: true,
  });
});

test('a tension that uses up the outer strength of an approval is out of scope', () => {
  const outerStrength = ({ v0, sigmaCp }) => stated(v0.value + 0.3 * sigmaCp, OWN);
  const under = (sigmaCp) =>
    assessed(underAnnex(DIN_ANNEX), { properties: { sigmaCp }, reinforcement: LINKS }, { outerStrength });
  // 0.12 · 2 · 3.10723 = 0.74574, less 0.6 and less 0.9. The annex itself would leave 0.62145 − 0.36.
  expect(under(-2).named('outer').utilisation).toBeGreaterThan(1);
  expect(() => under(-3)).toThrow(expect.objectContaining({ reason: { key: 'scope.tooMuchTension' } }));
});

// At level 1, ψ = 1.5 · 1540/200 · 500/E_s, and V_Rd,c = k · τ · 0.9 · (1600 + 200π) · 200.
test.each([
  // k_r = 1/(0.45 + 36ψ) = 0.68299.
  ['SIA 262:2013', SIA_262_2013, sia2013Code, { rotation: 0.028171, tau: 1.36931, VRdc: 375.12 }],
  // k_ψ = 1/(1.5 + 135ψ) = 0.18525.
  ['the Model Code', MODEL_CODE_2010, modelCode2010, { rotation: 0.028875, tau: 4.56435, VRdc: 339.15 }],
])('other partial factors reach %s', (_, parameters, rulesOf, expected) => {
  const code = byRotation(CRITICAL_CRACK, { ...parameters, factors: { gammaC: 1.2, gammaS: 1 } }, rulesOf);
  const properties = { level: 1, spanX: 7000, spanY: 7000 };
  const { traced } = assessed(code, { code: 'sia262-2013', properties, reinforcement: LINKS });
  expectValues(traced, { ...expected, fcd: 25, fsd: 500, fywd: 500 });
});
