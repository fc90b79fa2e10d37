import { problemsOf } from '@punchline/document';
import type { ReactNode } from 'react';
import { type Scope, ScopeContext } from '../fields/scope';
import { ProblemList } from './problem-list';

type FormScopeProps = Pick<Scope, 'entry' | 'schema'> & Partial<Scope> & { readonly children: ReactNode };

/** The form of one entity, below what is wrong with it. */
export function FormScope({ entry, schema, children, ...own }: FormScopeProps): ReactNode {
  const validate = own.validate ?? ((fields) => problemsOf(schema, fields));
  return (
    <ScopeContext value={{ entry, schema, validate }}>
      <ProblemList entry={entry} schema={schema} />
      {children}
    </ScopeContext>
  );
}
