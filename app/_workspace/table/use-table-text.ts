import { fieldAt, roundUtilisation, supportSchema } from '@punchline/core';
import { numberText } from '@punchline/exchange';
import { useTranslations } from 'next-intl';
import { useFieldWords } from '../../_design/fields/field-text';
import { useProblemText } from '../../_design/fields/problem-text';
import { useNumberText } from '../../_shell/typeset';
import { type ColumnId, COLUMNS, type Line, valueIn } from './columns';
import type { Reason } from './edits';

export interface TableText {
  titleOf(id: ColumnId): string;
  nameOf(id: ColumnId, choice: string): string;
  /** A text that the table reads back as the same value. */
  cell(line: Line, id: ColumnId): string;
  /** The same with at most two decimals, since an imported load has more than a cell holds. */
  brief(line: Line, id: ColumnId): string;
  reason(reason: Reason): string;
}

export function useTableText(): TableText {
  const t = useTranslations('editor.table');
  const any = useTranslations();
  const explain = useProblemText();
  const words = useFieldWords();
  const number = useNumberText();

  function nameOf(id: ColumnId, choice: string): string {
    const { field } = COLUMNS[id];
    if (choice === '') return words.absence(fieldAt(supportSchema, ['reinforcement'])) ?? '';
    return field ? words.choice(field, choice) : choice;
  }

  function textOf(line: Line, id: ColumnId, round: (value: number) => number): string {
    const value = valueIn(line, id);
    if (value === undefined) return '';
    if (typeof value === 'string') return COLUMNS[id].choices ? nameOf(id, value) : value;
    if (id === 'status' || id === 'caseUtilisation') return number(roundUtilisation(value), 2);
    return numberText(round(value), true).replace('.', number(0.5).charAt(1));
  }

  return {
    // A result has no label, and a field's may be too long for its column.
    titleOf: (id) => (t.has(`columns.${id}`) ? t(`columns.${id}`) : words.label(COLUMNS[id].field)),
    nameOf,
    cell: (line, id) => textOf(line, id, (value) => value),
    brief: (line, id) => textOf(line, id, (value) => Number(value.toFixed(2))),
    reason(reason) {
      if (typeof reason === 'string') return t(`refusals.${reason}`);
      if ('message' in reason) return explain(reason);
      if (reason.kind === 'ambiguous') return any('workspace.problem.ambiguous', reason);
      return any(`workspace.problem.${reason.kind === 'empty' ? 'required' : 'unreadable'}`);
    },
  };
}
