import { designSchema } from '@punchline/core';
import type { ReactNode } from 'react';
import { useFieldWords } from '../../_design/fields/field-text';
import type { Comparison } from '../types';
import classes from './changes.module.css';
import { InputRows } from './input-rows';

export function AssumptionsCard({ assumptions }: Pick<Comparison, 'assumptions'>): ReactNode {
  const title = useFieldWords().steps(designSchema, ['bill', 'assumptions']).join(' › ');
  if (assumptions.length === 0) return null;
  return (
    <article className={classes.difference} aria-label={title}>
      <header>
        <b>{title}</b>
      </header>
      <table className={classes.rows}>
        <tbody>
          <InputRows part="assumptions" inputs={assumptions} />
        </tbody>
      </table>
    </article>
  );
}
