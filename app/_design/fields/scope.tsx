import { type Field as Description, fieldAt } from '@punchline/core';
import {
  type Entry,
  type FieldPath,
  type Fields,
  getAt,
  type Problem,
  setAt,
  setField,
} from '@punchline/document';
import { createContext, use } from 'react';
import type { z } from 'zod';
import { useEditor, useEditorState } from '../editor-context';

/** The entity that a form edits. Fields name their value by a path from it. */
export interface Scope {
  readonly entry: Entry;
  readonly schema: z.ZodType;
  /** The problems that the entity would have with these fields. */
  readonly validate: (fields: Fields) => readonly Problem[];
}

export const ScopeContext = createContext<Scope | undefined>(undefined);

export interface Field {
  /** Of any type, since a merge or a foreign client can leave anything. */
  readonly value: unknown;
  readonly problem?: Problem;
  readonly readOnly: boolean;
  /** Stores a value unless the schema refuses it, and then returns why. */
  offer(value: unknown): Problem | undefined;
  /** Stores a value as one undo step. `undefined` removes the field. */
  set(value: unknown): void;
}

const isUnder = (path: FieldPath, { path: own }: Problem): boolean =>
  path.every((step, at) => own[at] === step);

function useScope(): Scope {
  const scope = use(ScopeContext);
  if (!scope) throw new Error('A field belongs inside a scope.');
  return scope;
}

export function useDescription(path: FieldPath): Description {
  const { entry, schema } = useScope();
  return fieldAt(schema, path, getAt(entry.fields, ['reinforcement', 'system']));
}

export function useField(path: FieldPath): Field {
  const editor = useEditor();
  const readOnly = useEditorState((state) => state.readOnly);
  const { entry, validate } = useScope();
  const set = (value: unknown): void => void editor.edit((doc) => setField(doc, entry.ref, path, value));
  return {
    value: getAt(entry.fields, path),
    problem: entry.problems.find((problem) => isUnder(path, problem)),
    readOnly,
    set,
    offer(value) {
      const refusal = validate(setAt(entry.fields, path, value)).find((problem) => isUnder(path, problem));
      if (!refusal) set(value);
      return refusal;
    },
  };
}

export function useList(path: FieldPath): Field & { readonly items: readonly unknown[] } {
  const field = useField(path);
  return { ...field, items: Array.isArray(field.value) ? field.value : [] };
}
