import { expect, test } from 'vitest';
import { box, expectValues, load, rectangle, rows } from './helpers/designs';
import {
  ancoplus,
  CAGES,
  checkSwiss,
  CORNER,
  dura,
  EDGE,
  HEAD,
  ROUND,
  S_ELEMENTS,
  studs,
} from './helpers/rotation';
import { expectExplained } from './helpers/tex';

const LINKS = { system: 'links', diameter: 12, rows: rows([100, 12], [250, 12], [430, 12], [610, 16]) };

// The expected values come from validation/separate/rotation.py, with closed-form perimeters and a scan for V_Rd.
test.each([
  ['level 1', { properties: { level: 1 } }, { u: 2016.8, psi: 0.020189, VRdc: 370.63, VRd: 370.64 }],
  [
    'level 3',
    { properties: { level: 3, rsX: 1500, rsY: 1800 }, loads: load(900, { mSdX: 130, mSdY: 100 }) },
    { u: 2016.8, psi: 0.0051913, VRdc: 746.05, VRd: 793.84 },
  ],
  [
    'm_Rd from ρ in C50, unequal directions',
    {
      properties: {
        fck: 50,
        dg: 16,
        spanY: 6000,
        dx: 270,
        dy: 250,
        rhoX: 0.012,
        rhoY: 0.008,
        mRdX: undefined,
        mRdY: undefined,
      },
    },
    { u: 2016.8, psi: 0.0066172, VRdc: 729.79, VRd: 797.18 },
  ],
  ['RC-M', { properties: { concrete: 'rc-m' } }, { u: 2016.8, psi: 0.0057463, VRdc: 669.04, VRd: 745.64 }],
  [
    'no aggregate above C70',
    { properties: { fck: 80 } },
    { u: 2016.8, psi: 0.0057463, VRdc: 671.73, VRd: 773.0 },
  ],
  ['Model Code', { code: 'mc2010' }, { u: 2016.8, psi: 0.00589, VRdc: 680.14, VRd: 752.46 }],
  [
    'Model Code from ρ, 16 mm aggregate',
    { code: 'mc2010', properties: { dg: 16, rhoX: 0.01, rhoY: 0.01, mRdX: undefined, mRdY: undefined } },
    { u: 2016.8, psi: 0.0058238, VRdc: 601.96, VRd: 704.92 },
  ],
  ['a given d_v', { properties: { dv: 220 } }, { u: 1891.2, psi: 0.0057463, VRdc: 570.55, VRd: 661.98 }],
  [
    'the flexural limit',
    { loads: load(300), properties: { mRdX: 35, mRdY: 35 } },
    { u: 2016.8, psi: 0.022391, VRdc: 345.14, VRd: 280.0 },
  ],
  [
    'a side longer than 3 d_v',
    { shape: rectangle(1400, 300) },
    { u: 2976.8, psi: 0.0057463, VRdc: 1061.4, VRd: 998.46 },
  ],
  [
    'a wall end',
    { shape: { type: 'wall-end', thickness: 250 }, properties: { level: 1 } },
    { u: 1438.4, ke: 0.75, psi: 0.020189, VRdc: 220.28, VRd: 220.3 },
  ],
  [
    'two moments',
    { loads: load(900, { Mx: 90, My: 60 }) },
    { u: 2016.8, ke: 0.83699, psi: 0.0071942, VRdc: 611.15, VRd: 704.02 },
  ],
  [
    'an edge with a moment',
    { outline: EDGE, loads: load(400, { My: -80 }), properties: { mRdX: 120 } },
    { u: 1308.4, ke: 0.89622, psi: 0.010593, VRdc: 353.13, VRd: 372.75 },
  ],
  [
    'an edge along x, the column turned',
    {
      outline: box(-9000, -150, 9000, 9000),
      shape: rectangle(300, 300, 90),
      loads: load(400),
      properties: { mRdX: 120 },
    },
    { u: 1308.4, ke: 0.7, psi: 0.015358, VRdc: 223.19, VRd: 291.08 },
  ],
  [
    'a corner',
    { outline: CORNER, loads: load(200) },
    { u: 804.2, ke: 0.65, psi: 0.0048157, VRdc: 220.44, VRd: 213.26 },
  ],
  [
    'an opening',
    { openings: [box(600, -150, 900, 150)] },
    { u: 1876.8, psi: 0.0060397, VRdc: 656.64, VRd: 731.94 },
  ],
  [
    'a raft',
    { kind: 'foundation', properties: { soilPressure: 300 } },
    { u: 2016.8, psi: 0.0049363, VRdc: 759.12, VRd: 776.72, Vd: 813.3 },
  ],
  [
    'links',
    { shape: ROUND, loads: load(1000), reinforcement: LINKS },
    { VRds: 637.41, VRdcs: 1279.6, VRdmax: 1284.3, VRdOut: 1707.9, VRd: 1162.8 },
  ],
  [
    'Model Code links',
    { code: 'mc2010', shape: ROUND, loads: load(1000), reinforcement: LINKS },
    { VRds: 645.72, VRdcs: 1249.8, VRdmax: 1208.1, VRdOut: 1606.6, VRd: 1117.6 },
  ],
  [
    'well-anchored links',
    { code: 'mc2010', shape: ROUND, loads: load(1000), reinforcement: { ...LINKS, wellAnchored: true } },
    { VRds: 645.72, VRdcs: 1249.8, VRdmax: 1449.8, VRdOut: 1606.6, VRd: 1239.5 },
  ],
  [
    'studs with gaps over 3 d_v',
    { shape: ROUND, loads: load(1000), reinforcement: studs() },
    { VRds: 568.58, VRdcs: 1210.7, VRdmax: 1284.3, VRdOut: 2113.5, VRd: 1162.8 },
  ],
  [
    'Model Code studs',
    { code: 'mc2010', shape: ROUND, loads: load(1000), reinforcement: studs() },
    { VRds: 575.04, VRdcs: 1179.1, VRdmax: 1637.4, VRdOut: 1988.2, VRd: 1349.4 },
  ],
  [
    'cages in RC-M',
    { loads: load(1000), properties: { concrete: 'rc-m' }, reinforcement: dura({ cages: CAGES }) },
    { VRds: 817.76, VRdsMin: 1450.4, VRdcs: 1450.4, VRdmax: 1248.8, VRdOut: 2109.4, VRd: 1137.8 },
  ],
  [
    'cages at an edge',
    { outline: EDGE, loads: load(500), reinforcement: dura({ cages: CAGES }) },
    { ke: 0.7, VRds: 471.26, VRdsMin: 731.84, VRdcs: 790.36, VRdmax: 797.76, VRdOut: 896.99, VRd: 653.09 },
  ],
  [
    'S-elements',
    { shape: ROUND, reinforcement: dura({ sElements: S_ELEMENTS }) },
    { VRds: 229.69, VRdcs: 912.97, VRdmax: 1708.2, VRdOut: 1175.2, VRd: 912.48 },
  ],
  [
    'S-elements in RC-M',
    { shape: ROUND, properties: { concrete: 'rc-m' }, reinforcement: dura({ sElements: S_ELEMENTS }) },
    { VRds: 229.69, VRdcs: 865.41, VRdmax: 953.59, VRdOut: 1093.4, VRd: 867.66 },
  ],
  [
    'cages with S-elements',
    { shape: ROUND, loads: load(1300), reinforcement: dura({ cages: CAGES, sElements: S_ELEMENTS }) },
    { VRds: 1556.0, VRdcs: 2091.8, VRdmax: 1607.3, VRdcs2: 2811.3, VRdOut: 1955.4, VRd: 1463.0 },
  ],
  ['a head', { loads: load(1000), reinforcement: dura({ head: HEAD }) }, { VRdOut: 1216.7, VRd: 1126.2 }],
  [
    'a head with cages',
    { loads: load(1400), reinforcement: dura({ head: HEAD, cages: { ...CAGES, extent: 900 } }) },
    { VRdcs2: 3221.4, VRdmax: 1809.4, VRdOut: 2178.8, VRd: 1773.4 },
  ],
  [
    '2003 with a moment',
    { code: 'sia262-2003', properties: { dg: 16 }, loads: load(700, { Mx: 70 }) },
    { ke: 0.77196, kr: 1.3396, VRdc: 594.0, VRd: 630.42 },
  ],
  [
    '2003 at an edge',
    { code: 'sia262-2003', outline: EDGE, loads: load(300) },
    { ke: 0.7, kr: 1.6478, VRdc: 429.85, VRd: 384.82 },
  ],
  [
    '2003 at the floor of k_r',
    { code: 'sia262-2003', properties: { dg: 8 }, loads: load(1900) },
    { kr: 0.63613, VRdc: 328.87, VRd: 645.9 },
  ],
  [
    'ancoPLUS',
    { code: 'sia262-2003', shape: ROUND, loads: load(1100), reinforcement: ancoplus() },
    { kr: 1.1913, VRds: 1136.4, VRdmax: 1719.3, VRdOut: 2191.1, VRd: 1136.4 },
  ],
  [
    'ancoPLUS with gaps over 4d',
    {
      code: 'sia262-2003',
      shape: ROUND,
      loads: load(700),
      reinforcement: ancoplus({ rails: 8, spacings: [160, 180, 190, 190, 190, 190, 190, 190] }),
    },
    { kr: 1.544, VRds: 861.3, VRdmax: 1719.3, VRdOut: 3148.0, VRd: 861.3 },
  ],
])('%s', (_, changes, expected) => {
  const result = checkSwiss(changes);
  expectValues(result.values, expected);
  expect(result.utilisation).toBeCloseTo(result.values.Vd / expected.VRd, 2);
  expectExplained(result);
});

test.each([0, 90, 180, 270])('an edge column gives the same values with its edge turned by %d°', (angle) => {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.round(of((angle * Math.PI) / 180)));
  for (const rotation of [0, 90, 180, 270]) {
    const { values } = checkSwiss({
      outline: EDGE.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]),
      shape: rectangle(300, 300, rotation),
      loads: load(400, { My: -80 * cos, Mx: 80 * sin }),
      properties: cos ? { mRdX: 120 } : { mRdY: 120 },
    });
    expectValues(values, { ke: 0.89622, psi: 0.010593, VRd: 372.75 });
  }
});
