import { describeViolation, type Status, type Violation } from '@punchline/core';
import type { Ref } from '@punchline/document';
import { type EditorState, ownersOf } from '@punchline/editor';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useRef } from 'react';
import classes from './dock.module.css';
import { useEditor, useEditorState } from '../_design/editor-context';
import { StatusIcon, Utilisation } from '../_design/status';
import { Subscripted, useCoreText } from '../_shell/typeset';
import shared from '../_design/panels.module.css';

const LINE_HEIGHT = 26;

interface Finding {
  readonly ref: Ref;
  readonly place: string;
  readonly status: Status;
  readonly utilisation?: number | null;
  /** None for a slab that is itself invalid. */
  readonly violations: readonly Violation[];
}

/** Invalid slabs, then failures from the worst down, then what is out of scope. */
function findingsOf({ reading, results, jointResults }: EditorState['settled']): Finding[] {
  const rank = ({ status, utilisation }: Finding): number => (status === 'fail' ? 1 + (utilisation ?? 0) : 0);
  const slabs = reading.slabs
    .filter(({ problems }) => problems.length > 0)
    .map(({ ref, label }): Finding => ({ ref, place: label, status: 'out-of-scope', violations: [] }));
  const members = reading.slabs.flatMap((slab) =>
    [...slab.supports, ...slab.joints].flatMap(({ ref, label }): Finding[] => {
      const result = results.get(ref) ?? jointResults.get(ref);
      if (!result || result.status === 'pass') return [];
      const { status, utilisation, violations } = result;
      return [{ ref, place: `${slab.label} · ${label}`, status, utilisation, violations }];
    }),
  );
  return [...slabs, ...members.sort((a, b) => rank(b) - rank(a))];
}

/** Everything in the project that does not pass. A line jumps to its place. */
export function ProjectProblems(): ReactNode {
  const t = useTranslations('editor.problems');
  const translate = useCoreText();
  const editor = useEditor();
  const settled = useEditorState((state) => state.settled);
  const selected = ownersOf(useEditorState((state) => state.selection));
  const findings = useMemo(() => findingsOf(settled), [settled]);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the virtualiser is not handed to a memoised child
  const virtual = useVirtualizer({
    count: findings.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 8,
  });

  function jump(ref: Ref): void {
    editor.select([ref]);
    editor.fit('selection');
  }

  return (
    <div ref={scroller} className={shared.scroll}>
      {findings.length === 0 && <p className={classes.nothing}>{t('none')}</p>}
      <ul className={classes.problems} style={{ height: virtual.getTotalSize() }}>
        {virtual.getVirtualItems().map(({ index, start }) => {
          const finding = findings[index];
          if (!finding) return null;
          const { ref, place, status, utilisation, violations } = finding;
          const text = violations[0] ? describeViolation(violations[0], translate) : t('invalidSlab');
          return (
            <li key={ref} style={{ top: start, height: LINE_HEIGHT }}>
              <button
                type="button"
                className={shared.supportLine}
                aria-pressed={selected.has(ref)}
                onClick={() => jump(ref)}
              >
                <StatusIcon status={status} /> <b title={place}>{place}</b>{' '}
                <span title={text}>
                  <Subscripted>{text}</Subscripted>{' '}
                  {violations.length > 1 && <small>{t('more', { count: violations.length - 1 })}</small>}
                </span>{' '}
                <Utilisation value={utilisation} />
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
