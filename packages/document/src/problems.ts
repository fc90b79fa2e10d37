import { inEnglish, issueMessage, type Message, message, pathText } from '@punchline/core';
import type { z } from 'zod';
import type { FieldPath } from './keys';

/** Why an entity is invalid. The path starts at the entity. */
export interface Problem {
  readonly kind: 'value' | 'unknown-field' | 'duplicate' | 'version';
  readonly path: FieldPath;
  /** From the core's catalogue. */
  readonly message: Message;
}

export const NO_PROBLEMS: readonly Problem[] = [];

export function problemsOf(schema: z.ZodType, value: unknown): readonly Problem[] {
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues;
  if (!issues) return NO_PROBLEMS;
  return issues.flatMap((issue): Problem[] => {
    const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
    if (issue.code !== 'unrecognized_keys') return [{ kind: 'value', path, message: issueMessage(issue) }];
    return issue.keys.map((key) => strayField([...path, key]));
  });
}

export function strayField(path: FieldPath): Problem {
  return { kind: 'unknown-field', path, message: message('problem.strayField') };
}

export function duplicate(path: FieldPath, id: unknown): Problem {
  return { kind: 'duplicate', path, message: message('problem.repeatedId', { id: JSON.stringify(id) }) };
}

export function repeatedIds(items: readonly { readonly id?: unknown }[]): Set<unknown> {
  const seen = new Set<unknown>();
  const repeated = new Set<unknown>();
  for (const { id } of items) (seen.has(id) ? repeated : seen).add(id);
  repeated.delete(undefined);
  return repeated;
}

/** In English. */
export function problemText({ path, message: text }: Problem): string {
  return path.length > 0 ? `${pathText(path)}: ${inEnglish(text)}` : inEnglish(text);
}
