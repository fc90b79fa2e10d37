import type { Millimetres } from '../design/fields';
import { OutOfScope } from '../messages/message';
import { crackFriction, largestCotTheta, leverArm, linkResistance, strutResistance } from './equations';
import { cisa, jointCheck, type Step } from './steps';
import type { Findings, JointCase } from './types';

/** f_yk of B500B. A stronger steel counts no more. */
export const LINK_STEEL = 500;

/** The joint may run in any direction, so the smaller depth counts. */
export const depthOf = ({ properties }: JointCase): Millimetres => Math.min(properties.dx, properties.dy);

export function leverArmOf(jointCase: JointCase, step?: Step): Millimetres {
  const { cover } = jointCase.properties;
  const z = leverArm(depthOf(jointCase), cover);
  if (z <= 0) throw new OutOfScope('joint.scope.depth');
  step?.('d', depthOf(jointCase), 'd', 'mm', cisa('Figure 5', 'choice'));
  step?.('cover', cover, 'c_{v,l}', 'mm');
  step?.('z', z, 'z', 'mm', cisa('Figure 5'), '\\min(0.9 \\cdot [d], [d] - [cover] - 30)');
  return z;
}

/** Equations K to N for the slab's links. Where none are given, the area that they would need. */
export function assessSlabLinks(jointCase: JointCase, vEd: number, z: Millimetres, step?: Step): Findings {
  const { joint, grade, properties } = jointCase;
  const vRdc = crackFriction(grade, z);
  step?.('vRdc', vRdc, 'v_{Rd,c}', 'kN/m', cisa('Eq. K'), '0.5 \\cdot 0.48 \\cdot [fck]^{1/3} \\cdot [z]');
  const cotThetaMax = largestCotTheta(vRdc, vEd);
  const limit = vEd > vRdc ? '\\min(3, \\frac{1.2}{1 - \\frac{[vRdc]}{[vEdPerpendicular]}})' : undefined;
  step?.('cotThetaMax', cotThetaMax, '\\cot\\theta_{max}', '', cisa('Eq. N'), limit);
  const cotTheta = joint.slabLinks?.cotTheta ?? 1;
  step?.('cotTheta', cotTheta, '\\cot\\theta', '', cotTheta === 1 ? cisa('Table 2') : undefined);

  const fyk = Math.min(properties.fyk, LINK_STEEL);
  const fyd = fyk / 1.15;
  step?.('fyk', fyk, 'f_{yk}', 'MPa');
  step?.('fyd', fyd, 'f_{yd}', 'MPa', cisa('Eq. L'), '\\frac{[fyk]}{1.15}');
  const aswRequired = vEd / linkResistance(1, fyd, z, cotTheta);
  step?.(
    'aswRequired',
    aswRequired,
    'a_{sw,req}',
    'mm²',
    cisa('Eq. L'),
    '\\frac{[vEdPerpendicular] \\cdot 10^{6}}{[fyd] \\cdot [z] \\cdot [cotTheta]}',
  );
  const values = { vRdc, cotTheta, cotThetaMax, aswRequired };
  if (!joint.slabLinks) return { values, checks: [] };

  const { diameter, spacing, legSpacing } = joint.slabLinks;
  const asw = (1e6 * Math.PI * diameter ** 2) / (4 * spacing * legSpacing);
  step?.('ds', diameter, 'd_s', 'mm');
  step?.('sw', spacing, 's_w', 'mm');
  step?.('st', legSpacing, 's_t', 'mm');
  step?.(
    'asw',
    asw,
    'a_{sw}',
    'mm²',
    cisa('Eq. L'),
    '\\frac{10^{6} \\cdot \\pi \\cdot [ds]^{2}}{4 \\cdot [sw] \\cdot [st]}',
  );
  const vRdSy = linkResistance(asw, fyd, z, cotTheta);
  step?.(
    'vRdSy',
    vRdSy,
    'v_{Rd,sy}',
    'kN/m',
    cisa('Eq. L'),
    '\\frac{[asw] \\cdot [fyd] \\cdot [z] \\cdot [cotTheta]}{10^{6}}',
  );
  const vRdMax = strutResistance(grade, z, cotTheta);
  step?.(
    'vRdMax',
    vRdMax,
    'v_{Rd,max}',
    'kN/m',
    cisa('Eq. M'),
    '\\frac{[z] \\cdot 0.75 \\cdot [fcd]}{[cotTheta] + \\frac{1}{[cotTheta]}}',
  );
  const action = ['v_{Ed\\perp}', vEd] as const;
  return {
    values: { ...values, asw, vRdSy, vRdMax },
    checks: [
      jointCheck('links', action, ['v_{Rd,sy}', vRdSy], cisa('Eq. L')),
      jointCheck('strut', action, ['v_{Rd,max}', vRdMax], cisa('Eq. M')),
    ],
  };
}
