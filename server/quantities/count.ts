import { type Bill, billOf, checkDesign, withPositions } from '@punchline/core';
import { type SealedRevision, unseal } from '../review/content';
import { designOfDraft } from '../workers/draft';

export interface Counted {
  readonly bill: Bill;
  /** The positions that the design file came with. */
  readonly imported: readonly string[];
}

/** A worker's task. A revision is counted from its stored results. */
export function countBill({
  source,
  positions,
}: {
  source: SealedRevision | Uint8Array;
  positions: readonly string[];
}): Counted {
  const { design, result } =
    'hash' in source ? unseal(source) : { design: designOfDraft(source), result: undefined };
  return {
    bill: billOf(withPositions(design, positions), result ?? checkDesign(design)),
    imported: design.bill?.positions ?? [],
  };
}
