import { toRadians } from '@punchline/geometry';
import { OutOfScope } from '../messages/message';
import type { ResistanceCheck } from '../result/types';
import { SHORT_BOX } from './catalogue';
import {
  compressiveStrength,
  concreteShare,
  crushingLimit,
  impliedBarForce,
  roughnessOf,
  steelShare,
  tensileStrength,
} from './equations';
import type { JointLoad } from './schema';
import { hasTableConditions } from './scope';
import type { WriteStep } from '../result/trace';
import { cisa, jointCheck, overJoint } from './steps';
import type { Findings, JointCase } from './types';

const V_RD = 'v_{Rd\\parallel}';

function table1Cell({ joint, model, grade, carrying }: JointCase): number | undefined {
  const { shortBox } = model;
  return (carrying === SHORT_BOX && typeof shortBox === 'object' ? shortBox : model[joint.anchorage])[grade];
}

function requireRange({ joint, model, grade }: JointCase, { name, parallel, normal = 0 }: JointLoad): void {
  // Against their lean the bars are pushed, as at an angle above 90°.
  if (parallel < 0 && (joint.angle ?? 90) < 90) throw new OutOfScope('joint.scope.againstBars', { name });
  if (parallel !== 0 && joint.surface === 'very-smooth') throw new OutOfScope('joint.scope.verySmooth');
  const most = 0.6 * compressiveStrength(grade) * model.size.width;
  if (-normal > most) throw new OutOfScope('joint.scope.compression', { name, most: Math.floor(most) });
}

/** Equations A to C with the bar force that the cell implies, and the tension that this force can hold. */
function adaptCell(
  jointCase: JointCase,
  normal: number,
  cell: number,
  step?: WriteStep,
): { perBox: number; nRd: number } {
  const { joint, model, grade, carrying, length } = jointCase;
  const { surface = 'indented', angle = 90 } = joint;
  const b = model.size.width;
  const roughness = roughnessOf(surface, normal > 0);
  step?.('b', b, 'b', 'mm', undefined, cisa('Table 3', 'choice'));
  step?.('alpha', angle, '\\alpha', '°');
  step?.('cj', roughness.cj, 'c_j', '', undefined, cisa('Table 4'));
  step?.('mu', roughness.mu, '\\mu', '', undefined, cisa('Table 4'));
  step?.('nu', roughness.nu, '\\nu', '', undefined, cisa('Table 4'));
  step?.(
    'fctd',
    tensileStrength(grade),
    'f_{ctd}',
    'MPa',
    '\\frac{0.7 \\cdot 0.3 \\cdot [fck]^{2/3}}{1.8}',
    cisa('Eq. A', 'unconfirmed'),
  );

  // Only the boxes take tension, whereas compression also passes through the unfilled remainder.
  const onBoxes = normal > 0 ? (normal * length) / carrying : normal;
  const stress = normal > 0 ? '\\frac{[nEd] \\cdot [length]}{[b] \\cdot [carrying]}' : '\\frac{[nEd]}{[b]}';
  step?.('nEd', normal, 'n_{Ed}', 'kN/m');
  step?.('sigmaNd', onBoxes / b, '\\sigma_{Nd}', 'MPa', stress, cisa('Eq. A'));

  const barForce = impliedBarForce(cell, grade, b);
  step?.(
    'barForce',
    barForce,
    'a_s f_{yd}',
    'kN/m',
    '\\frac{[table1] - 0.5 \\cdot [fctd] \\cdot [b]}{1.08}',
    cisa('Eq. A, B', 'choice'),
  );
  const steel = steelShare(roughness, barForce, angle);
  step?.(
    'vRdjSy',
    steel,
    'v_{Rdj,sy}',
    'kN/m',
    '[barForce] \\cdot (1.2 \\cdot [mu] \\cdot \\sin([alpha]) + \\cos([alpha]))',
    cisa('Eq. B'),
  );
  const sum = concreteShare(roughness, grade, b, onBoxes) + steel;
  step?.(
    'vRdj',
    sum,
    'v_{Rdj}',
    'kN/m',
    '([cj] \\cdot [fctd] - [mu] \\cdot [sigmaNd]) \\cdot [b] + [vRdjSy]',
    cisa('Eq. A'),
  );
  const limit = crushingLimit(roughness, grade, b);
  step?.('vRdjMax', limit, 'v_{Rdj,max}', 'kN/m', '0.5 \\cdot [nu] \\cdot [fcd] \\cdot [b]', cisa('Eq. C'));
  const perBox = Math.max(0, Math.min(sum, limit, cell));
  step?.(
    'perBox',
    perBox,
    'v_{Rd,box}',
    'kN/m',
    '\\max(0; \\min([vRdj]; [vRdjMax]; [table1]))',
    cisa('Eq. A', 'choice'),
  );

  const nRd = (barForce * Math.sin(toRadians(angle)) * carrying) / length;
  if (normal > 0)
    step?.(
      'nRd',
      nRd,
      'n_{Rd}',
      'kN/m',
      overJoint('[barForce] \\cdot \\sin([alpha])'),
      cisa('Eq. B', 'choice'),
    );
  return { perBox, nRd };
}

/** Shear along the joint: Table 1, adapted where the surface, the angle or the normal force is not the table's. */
export function assessAlong(jointCase: JointCase, load: JointLoad, step?: WriteStep): Findings {
  const { joint, carrying, length } = jointCase;
  const { parallel, normal = 0 } = load;
  const cell = table1Cell(jointCase);
  if (cell === undefined) {
    if (parallel === 0 && normal === 0) return { values: {}, checks: [] };
    throw new OutOfScope('joint.scope.gradeOfTable', { table: 1 });
  }
  requireRange(jointCase, load);

  const vEd = Math.abs(parallel);
  step?.('vEdParallel', vEd, 'v_{Ed\\parallel}', 'kN/m');
  step?.('table1', cell, 'v_{T1}', 'kN/m', undefined, cisa('Table 1'));
  const adapted =
    hasTableConditions(joint, load) || carrying === 0 ? undefined : adaptCell(jointCase, normal, cell, step);
  const vRd = ((adapted?.perBox ?? cell) * carrying) / length;
  step?.(
    'vRdParallel',
    vRd,
    V_RD,
    'kN/m',
    overJoint(adapted ? '[perBox]' : '[table1]'),
    cisa('Table 1', 'choice'),
  );

  const checks: ResistanceCheck[] = [];
  if (vEd > 0) {
    checks.push(
      jointCheck(
        'parallel',
        ['v_{Ed\\parallel}', vEd],
        [V_RD, vRd],
        cisa(adapted ? 'Eq. A to C' : 'Table 1'),
      ),
    );
  }
  const tension = adapted && normal > 0 ? { nEd: normal, nRd: adapted.nRd } : undefined;
  if (tension)
    checks.push(jointCheck('tension', ['n_{Ed}', normal], ['n_{Rd}', tension.nRd], cisa('Eq. B', 'choice')));
  return { values: { vEdParallel: vEd, vRdParallel: vRd, ...tension }, checks };
}
