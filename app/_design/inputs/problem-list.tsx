import { type Entry, type Problem, setField } from '@punchline/document';
import { IconX } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { useProblemText } from '../fields/problem-text';
import { EditIcon } from '../section';
import classes from '../panels.module.css';

const MOST_SHOWN = 8;

/** The field's name in the design file, with items counted from 1 as in the tables. */
const placeOf = ({ path }: Problem): string =>
  path.map((step) => (typeof step === 'number' ? step + 1 : step)).join(' › ');

/** Why an entity is invalid. A field that has no input here can be removed. */
export function ProblemList({ entry }: { entry: Pick<Entry, 'ref' | 'problems'> }): ReactNode {
  const t = useTranslations('workspace.problem');
  const editor = useEditor();
  const explain = useProblemText();
  if (entry.problems.length === 0) return null;
  return (
    <div role="alert" className={classes.problems}>
      <strong>{t('title')}</strong>
      {entry.problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <div key={index}>
          <span>
            <code>{placeOf(problem)}</code> {explain(problem)}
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
