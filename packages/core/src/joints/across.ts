import { OutOfScope } from '../messages/message';
import { SHORT_BOX } from './catalogue';
import { COT_40, strutResistance } from './equations';
import { assessSlabLinks, leverArmOf } from './links';
import type { JointLoad } from './schema';
import { hasTableConditions } from './scope';
import type { WriteStep } from '../result/trace';
import { cisa, jointCheck, overJoint } from './steps';
import type { Findings, JointCase } from './types';

const V_ED = 'v_{Ed\\perp}';
const V_RD = 'v_{Rd\\perp}';

function withoutLinks(
  { carrying, length }: JointCase,
  vEd: number,
  cell: number,
  step?: WriteStep,
): Findings {
  const short = carrying === SHORT_BOX;
  const vRd = ((short ? 0.75 : 1) * cell * carrying) / length;
  step?.('table3', cell, 'v_{T3}', 'kN/m', undefined, cisa('Table 3'));
  step?.(
    'vRdPerpendicular',
    vRd,
    V_RD,
    'kN/m',
    overJoint(short ? '0.75 \\cdot [table3]' : '[table3]'),
    cisa('Table 3', 'choice'),
  );
  const checks = [jointCheck('perpendicular', [V_ED, vEd], [V_RD, vRd], cisa('Table 3'))];
  return { values: { vRdPerpendicular: vRd }, checks };
}

/** Table 2 names no slab depth, so the limit of the rebend zone is applied with the slab's own lever arm. */
function withLinks(jointCase: JointCase, vEd: number, cell: number, step?: WriteStep): Findings {
  const { grade, carrying, length } = jointCase;
  step?.('table2', cell, 'v_{T2}', 'kN/m', undefined, cisa('Table 2'));
  const z = leverArmOf(jointCase, step);
  const vRdRebend = 0.3 * strutResistance(grade, z, COT_40);
  step?.('cot40', COT_40, '\\cot 40^\\circ', '', undefined, cisa('Eq. M'));
  step?.(
    'vRdRebend',
    vRdRebend,
    '0.30\\,v_{Rd,max}',
    'kN/m',
    '0.3 \\cdot \\frac{[z] \\cdot 0.75 \\cdot [fcd]}{[cot40] + \\frac{1}{[cot40]}}',
    cisa('Eq. M'),
  );
  const vRd = (Math.min(cell, vRdRebend) * carrying) / length;
  step?.(
    'vRdPerpendicular',
    vRd,
    V_RD,
    'kN/m',
    overJoint('\\min([table2]; [vRdRebend])'),
    cisa('Table 2', 'choice'),
  );
  const check =
    vRdRebend < cell
      ? jointCheck('rebend', [V_ED, vEd], [V_RD, vRd], cisa('Eq. M', 'choice'))
      : jointCheck('perpendicular', [V_ED, vEd], [V_RD, vRd], cisa('Table 2'));
  const links = vEd > 0 ? assessSlabLinks(jointCase, vEd, z, step) : undefined;
  return {
    values: { vRdPerpendicular: vRd, z, vRdRebend, ...links?.values },
    checks: [check, ...(links?.checks ?? [])],
  };
}

/** Shear across the joint: Table 2 with links, Table 3 without. */
export function assessAcross(jointCase: JointCase, load: JointLoad, step?: WriteStep): Findings {
  const { joint, model, grade } = jointCase;
  const vEd = Math.abs(load.perpendicular);
  const cell = (joint.links ? model.withLinks : model.size.withoutLinks)[grade];
  if (cell === undefined || !hasTableConditions(joint, load)) {
    if (vEd === 0) return { values: {}, checks: [] };
    if (cell === undefined) throw new OutOfScope('joint.scope.gradeOfTable', { table: 2 });
    throw new OutOfScope('joint.scope.acrossConditions', { name: load.name });
  }
  if (vEd === 0 && joint.anchorage === 'partial') {
    // Neither table holds, so no value is offered. A load across breaks the rule on anchorage instead.
    return { values: { vEdPerpendicular: 0, vRdPerpendicular: 0 }, checks: [] };
  }
  step?.('vEdPerpendicular', vEd, V_ED, 'kN/m');
  const { values, checks } = (joint.links ? withLinks : withoutLinks)(jointCase, vEd, cell, step);
  return { values: { vEdPerpendicular: vEd, ...values }, checks: vEd > 0 ? checks : [] };
}
