import { gunzipSync, gzipSync } from 'node:zlib';
import type { Bill, Design, DesignResult } from '@punchline/core';
import { Refusal } from '../refusal';
import { canonicalJson, sha256 } from '../audit/canonical';

export const REVISION_FORMAT = 'punchline-revision/1';

export interface Signatory {
  readonly id: string;
  readonly name: string;
}

/** All that a revision's hash covers. */
export interface RevisionContent {
  readonly format: typeof REVISION_FORMAT;
  readonly project: { readonly id: string; readonly name: string };
  readonly number: number;
  readonly note: string;
  /** ISO 8601. */
  readonly submittedAt: string;
  readonly submitter: Signatory;
  /** Whose edits it holds since the last approval. */
  readonly authors: readonly Signatory[];
  readonly selfChecked: boolean;
  readonly coreVersion: string;
  readonly design: Design;
  /** With traces and charts, as the core of that day gave them. */
  readonly result: DesignResult;
  /** With the project's position numbers. Absent from what 0.1.0 sealed, which stored it in `RevisionBill`. */
  readonly bill?: Bill;
}

/** A revision's content as it is stored. Opening it takes time, so that is done in a worker's task. */
export interface SealedRevision {
  readonly content: Uint8Array<ArrayBuffer>;
  readonly hash: string;
}

export function seal(revision: RevisionContent): SealedRevision {
  const text = canonicalJson(revision);
  return { content: new Uint8Array(gzipSync(text)), hash: sha256(text) };
}

/** The bytes that the hash was taken of. Refuses any others. */
export function sealedBytes({ content, hash }: SealedRevision): Uint8Array {
  try {
    const bytes = gunzipSync(content);
    if (sha256(bytes) === hash) return bytes;
  } catch {
    // What cannot be unpacked has been altered too.
  }
  throw new Refusal('revisionAltered');
}

export function unseal(sealed: SealedRevision): RevisionContent {
  return JSON.parse(new TextDecoder().decode(sealedBytes(sealed))) as RevisionContent;
}
