import type { CheckedSupport } from '../quantities/spec';
import { systemOf } from '../systems/registry';
import type { Installation } from './facts';

export type { FactValue, Installation, InstallationTable, Quantity } from './facts';

/** Undefined without reinforcement. */
export function installationOf(checked: CheckedSupport): Installation | undefined {
  const input = checked.support.reinforcement;
  return input && systemOf(input.system).installation(input, checked);
}
