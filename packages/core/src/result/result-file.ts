import { inEnglish } from '../messages/catalogue';
import type { DesignResult, Status, SupportResult, Violation } from './types';
import { describeViolation } from './describe';

export const RESULT_FORMAT = 'punchline-result/1';

type ViolationEntry = Omit<Violation, 'message'> & { readonly message: string };

interface Entry {
  readonly slab: string;
  readonly id: string;
  readonly status: Status;
  readonly utilisation: number | null;
  readonly values: Readonly<Record<string, number>>;
  readonly violations: readonly ViolationEntry[];
  readonly notices: readonly string[];
}

/** The public result, as `punchline check --json` prints it. */
export interface ResultFile {
  readonly format: typeof RESULT_FORMAT;
  readonly supports: readonly (Entry & { readonly elements: readonly { x: number; y: number }[] })[];
  readonly joints: readonly Entry[];
}

function entryOf(result: Pick<SupportResult, keyof Entry>): Entry {
  const { slab, id, status, utilisation, values } = result;
  const violations = result.violations.map((violation) => ({
    ...violation,
    message: describeViolation(violation),
  }));
  return { slab, id, status, utilisation, values, violations, notices: result.notices.map(inEnglish) };
}

export function toResultFile(result: DesignResult): ResultFile {
  return {
    format: RESULT_FORMAT,
    supports: result.supports.map((support) => ({
      ...entryOf(support),
      elements: support.elements.map(({ x, y }) => ({ x, y })),
    })),
    joints: result.joints.map(entryOf),
  };
}
