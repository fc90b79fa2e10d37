import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { lostPasses } from '../review/recheck';
import type { RevisionRef } from '../review/transitions';

/** Nothing is ordered from a revision that was altered, or that a corrected core no longer passes. */
export async function requireSoundBasis(caller: Caller, ref: RevisionRef): Promise<void> {
  if ((await lostPasses(caller, ref)).length > 0) throw new Refusal('noLongerPasses');
}

export function requireInForce({ state }: { state: string }): void {
  if (state !== 'approved') throw new Refusal('revisionNotInForce');
}
