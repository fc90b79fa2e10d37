import type { Millimetres } from '../design/fields';
import { OutOfScope } from '../messages/message';
import { crackFriction, largestCotTheta, leverArm, linkResistance, strutResistance } from './equations';
import type { WriteStep } from '../result/trace';
import { cisa, jointCheck } from './steps';
import type { Findings, JointCase } from './types';

/** f_yk of B500B. A stronger steel counts no more. */
export const LINK_STEEL = 500;

/** The joint may run in any direction, so the smaller depth counts. */
export const depthOf = ({ properties }: JointCase): Millimetres => Math.min(properties.dx, properties.dy);

export function leverArmOf(jointCase: JointCase, step?: WriteStep): Millimetres {
  const { cover } = jointCase.properties;
  const z = leverArm(depthOf(jointCase), cover);
  if (z <= 0) throw new OutOfScope('joint.scope.depth');
  step?.('d', depthOf(jointCase), 'd', 'mm', undefined, cisa('Figure 5', 'choice'));
  step?.('cover', cover, 'c_{v,l}', 'mm');
  step?.('z', z, 'z', 'mm', '\\min(0.9 \\cdot [d]; [d] - [cover] - 30)', cisa('Figure 5'));
  return z;
}

/** Equations K to N for the slab's links. Where none are given, the area that they would need. */
export function assessSlabLinks(
  jointCase: JointCase,
  vEd: number,
  z: Millimetres,
  step?: WriteStep,
): Findings {
  const { joint, grade, properties } = jointCase;
  const vRdc = crackFriction(grade, z);
  step?.('vRdc', vRdc, 'v_{Rd,c}', 'kN/m', '0.5 \\cdot 0.48 \\cdot [fck]^{1/3} \\cdot [z]', cisa('Eq. K'));
  const cotThetaMax = largestCotTheta(vRdc, vEd);
  const limit = vEd > vRdc ? '\\min(3; \\frac{1.2}{1 - \\frac{[vRdc]}{[vEdPerpendicular]}})' : undefined;
  step?.('cotThetaMax', cotThetaMax, '\\cot\\theta_{max}', '', limit, cisa('Eq. N'));
  const cotTheta = joint.slabLinks?.cotTheta ?? 1;
  step?.('cotTheta', cotTheta, '\\cot\\theta', '', undefined, cotTheta === 1 ? cisa('Table 2') : undefined);

  const fyk = Math.min(properties.fyk, LINK_STEEL);
  const fyd = fyk / 1.15;
  step?.('fyk', fyk, 'f_{yk}', 'MPa');
  step?.('fyd', fyd, 'f_{yd}', 'MPa', '\\frac{[fyk]}{1.15}', cisa('Eq. L'));
  const aswRequired = vEd / linkResistance(1, fyd, z, cotTheta);
  step?.(
    'aswRequired',
    aswRequired,
    'a_{sw,req}',
    'mm²',
    '\\frac{[vEdPerpendicular] \\cdot 10^{6}}{[fyd] \\cdot [z] \\cdot [cotTheta]}',
    cisa('Eq. L'),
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
    '\\frac{10^{6} \\cdot \\pi \\cdot [ds]^{2}}{4 \\cdot [sw] \\cdot [st]}',
    cisa('Eq. L'),
  );
  const vRdSy = linkResistance(asw, fyd, z, cotTheta);
  step?.(
    'vRdSy',
    vRdSy,
    'v_{Rd,sy}',
    'kN/m',
    '\\frac{[asw] \\cdot [fyd] \\cdot [z] \\cdot [cotTheta]}{10^{6}}',
    cisa('Eq. L'),
  );
  const vRdMax = strutResistance(grade, z, cotTheta);
  step?.(
    'vRdMax',
    vRdMax,
    'v_{Rd,max}',
    'kN/m',
    '\\frac{[z] \\cdot 0.75 \\cdot [fcd]}{[cotTheta] + \\frac{1}{[cotTheta]}}',
    cisa('Eq. M'),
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
