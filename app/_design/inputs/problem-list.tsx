import { designSchema } from '@punchline/core';
import { type Entry, getAt, type Problem, setField } from '@punchline/document';
import { IconX } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { useEditor } from '../editor-context';
import { useFieldWords } from '../fields/field-text';
import { useProblemText } from '../fields/problem-text';
import { EditIcon } from '../section';
import classes from '../panels.module.css';

const MOST_SHOWN = 8;

interface ProblemListProps {
  readonly entry: Pick<Entry, 'ref' | 'problems'> & Partial<Entry>;
  /** The entity's. Absent: the whole design's. */
  readonly schema?: z.ZodType;
}

/** Why an entity is invalid. A field that has no input here can be removed. */
export function ProblemList({ entry, schema = designSchema }: ProblemListProps): ReactNode {
  const t = useTranslations('workspace.problem');
  const editor = useEditor();
  const explain = useProblemText();
  const words = useFieldWords();
  const system = getAt(entry.fields, ['reinforcement', 'system']);
  const placeOf = ({ path }: Problem): string => words.steps(schema, path, system).join(' › ');
  if (entry.problems.length === 0) return null;
  return (
    <div role="alert" className={classes.problems}>
      <strong>{t('title')}</strong>
      {entry.problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <div key={index}>
          <span>
            <b>{placeOf(problem)}</b> {explain(problem)}
          </span>
          {problem.kind === 'unknown-field' && (
            <EditIcon
              icon={IconX}
              label={t('removeField', { field: placeOf(problem) })}
              onClick={() => editor.edit((doc) => setField(doc, entry.ref, problem.path, undefined))}
            />
          )}
        </div>
      ))}
    </div>
  );
}
