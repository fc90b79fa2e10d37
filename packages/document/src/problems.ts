import type { z } from 'zod';
import type { FieldPath } from './keys';

/** Why an entity is invalid. The path starts at the entity, and `text` is English, for logs and exports. */
export type Problem = { readonly path: FieldPath; readonly text: string } & (
  | { readonly kind: 'schema'; readonly issue: z.core.$ZodIssue }
  | { readonly kind: 'unknown-field' | 'duplicate' | 'version' }
);

export const NO_PROBLEMS: readonly Problem[] = [];

export function problemsOf(schema: z.ZodType, value: unknown): readonly Problem[] {
  const issues = schema.safeParse(value).error?.issues;
  if (!issues) return NO_PROBLEMS;
  return issues.flatMap((issue): Problem[] => {
    const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
    if (issue.code !== 'unrecognized_keys') return [{ kind: 'schema', path, issue, text: issue.message }];
    return issue.keys.map((key) => ({ kind: 'unknown-field', path: [...path, key], text: 'Unknown field' }));
  });
}

export const DUPLICATE: Problem = { kind: 'duplicate', path: ['id'], text: 'The label is used twice' };

export function repeatedIds(items: readonly { readonly id?: unknown }[]): Set<unknown> {
  const seen = new Set<unknown>();
  const repeated = new Set<unknown>();
  for (const { id } of items) (seen.has(id) ? repeated : seen).add(id);
  repeated.delete(undefined);
  return repeated;
}

export function problemText({ path, text }: Problem): string {
  return path.length > 0 ? `${path.join('.')}: ${text}` : text;
}
