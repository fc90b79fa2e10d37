import { citedAs, stated, tex } from '../../term';
import type { DesignCode } from '../../code';
import type { Annex, Spacing } from '../annex';
import { eurocodeWith } from '../description';
import { leastShearStrength, overGammaC, shearStrength } from '../formulas';
import { en, hilti } from '../sources';

const SLAB: Spacing = {
  s0Min: stated(0.3, hilti('Table 11')),
  s0Max: stated(0.5, hilti('Table 11')),
  srMax: stated(0.75, hilti('Table 11')),
  stInside: stated(1.5, hilti('Table 10')),
  stOutside: stated(2, hilti('Table 10')),
};

// The source has no least distances in a foundation, but rows at the face would miss the crack.
const SLENDER_FOUNDATION: Spacing = {
  ...SLAB,
  s0Min: stated(0.2, hilti('Table 11', 'choice')),
  s0Max: stated(0.3, hilti('Table 11')),
  secondRowMin: stated(0.5, hilti('Table 11', 'choice')),
  secondRowMax: stated(0.8, hilti('3.4.1')),
  srFirstMax: stated(0.5, hilti('Table 11')),
};

/** EN 1992-1-1:2004+A1 with its recommended values, in the order of its clauses. */
export const RECOMMENDED_VALUES: Annex = {
  // 2.4.2.4 Partial factors
  factors: { gammaC: 1.5, gammaS: 1.15 },

  // 3.1 Concrete
  largestFck: 90,
  alphaCc: 1,

  // 6.4.2 Loaded area and control perimeter
  countedSides: undefined,
  squatHeadRadius: (l1, l2) => ({
    value: Math.min(0.56 * Math.sqrt(l1 * l2), 0.69 * l1),
    formula: tex`\min\left(0.56 \cdot \sqrt{[l1Head] \cdot [l2Head]}; 0.69 \cdot [l1Head]\right)`,
    source: en('Eq. 6.34, 6.35', 'second-hand'),
  }),
  slenderHead: stated(2, hilti('3.2.3')),

  // 6.4.3 β
  refinedBetaSource: en('Eq. 6.39', 'choice'),
  leastBeta: undefined,
  reducesPerimeterAtEdges: true,
  approximateBeta: { interior: 1.15, edge: 1.4, corner: 1.5, source: hilti('Table 3') },

  // 6.4.4 Without shear reinforcement
  flexuralRatio: (mean) => ({
    value: Math.min(mean.value, 0.02),
    formula: tex`\min\left(${mean.formula}; 0.02\right)`,
    source: en('6.4.4 (1)', 'second-hand'),
  }),
  cRdc: 0.18,
  strengthFactor() {
    return citedAs(overGammaC(this.cRdc, this.factors), hilti('Table 5'));
  },
  leastStrength({ properties: { fck } }, k) {
    return citedAs(leastShearStrength(overGammaC(0.0525, this.factors), k, fck), hilti('Table 5'));
  },
  plainStrength: ({ CRdc, k, rho, fck, vMin }) =>
    shearStrength({ value: CRdc.value, formula: '[CRdc]' }, k.value, rho.value, fck, vMin.value),
  k1: 0.1,

  // 6.4.5 (1) With shear reinforcement
  effectiveYieldStrength: (d, fywd) => ({
    value: Math.min(250 + 0.25 * d, fywd),
    formula: tex`\min(250 + 0.25 \cdot [d]; [fywd])`,
    source: hilti('Eq. 3'),
  }),
  steelStress: (fywdEf) => ({ value: fywdEf, formula: '[fywdEf]' }),
  strengthBesideSteel: ({ vRdc }) => ({ value: vRdc.value, formula: '[vRdc]', source: hilti('Eq. 8') }),
  concreteShare(concrete) {
    const { value, formula, source } = this.strengthBesideSteel(concrete);
    return { value: 0.75 * value, formula: tex`0.75 \cdot ${formula}`, source };
  },
  rowSteelSources: { required: hilti('Eq. 10'), check: en('Eq. 6.52') },
  rowFactors: { values: [], source: hilti('3.4.1') },
  rowFactor(listed) {
    return stated(listed, this.rowFactors.source);
  },
  foundationRows: undefined,
  kMax: stated(1.5, hilti('Eq. 14')),
  strutResistance(vRdMax) {
    return { value: vRdMax, symbol: 'v_{Rd,max}', source: this.kMax.source };
  },

  // 6.4.5 (3) At the support's face
  loadedPerimeter: {
    atEdge: (position, c1, c2, d) =>
      position === 'edge' ? c2 + Math.min(3 * d, 2 * c1) : Math.min(3 * d, c1 + c2),
    source: en('6.4.5 (3)', 'second-hand'),
  },
  faceStrut: {
    efficiency: (fck) => ({
      value: 0.6 * (1 - fck / 250),
      formula: tex`0.6 \cdot \left(1 - \frac{[fck]}{250}\right)`,
      source: en('Eq. 6.6N'),
    }),
    factor: stated(0.4, hilti('Eq. 13')),
  },

  // 6.4.5 (4) Outer perimeter
  outerDistance: stated(1.5, hilti('3.4.3')),
  outerStrength: ({ vRdc }) => citedAs(vRdc, hilti('Eq. 16')),

  // 6.4.5 has no least moments
  leastMoments: undefined,

  // 9.3.2 and 9.4.3 Detailing
  leastThickness: stated(200, en('9.3.2', 'second-hand')),
  leastRows: stated(2, hilti('3.4.3')),
  spacing: {
    slab: SLAB,
    slenderFoundation: SLENDER_FOUNDATION,
    compactFoundation: { ...SLENDER_FOUNDATION, srMax: stated(0.5, hilti('Table 11')) },
  },
  positionTolerance: stated(0.2, hilti('6.3.4')),
  largestLinkDiameter: undefined,
  // With the largest s_t, as Hilti 2025, Eq. 9.
  leastElementArea({ d, properties: { fck } }, fywd, sr) {
    const st = this.spacing.slab.stInside.value;
    return {
      value: ((0.08 * Math.sqrt(fck)) / (1.5 * fywd * this.factors.gammaS)) * sr * st * d,
      formula: tex`\frac{0.08 \cdot \sqrt{[fck]}}{1.5 \cdot [fywd] \cdot [gammaS]} \cdot [sr] \cdot ${st} \cdot [d]`,
      source: en('Eq. 9.11'),
    };
  },
};

export const en1992: DesignCode<'en1992-2004'> = eurocodeWith(
  'en1992-2004',
  { name: 'EN 1992-1-1:2004' },
  RECOMMENDED_VALUES,
);
