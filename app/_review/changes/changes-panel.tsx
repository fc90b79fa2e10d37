import { Button, Loader, NativeSelect } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type * as Y from 'yjs';
import { useLacksEdits } from '../../_report/unsaved-guard';
import { trpc } from '../../_shell/api';
import { ErrorAlert, useErrorText } from '../../_shell/errors';
import { usePainter } from '../../_design/editor-context';
import shared from '../../_design/panels.module.css';
import { useRevisionLabel } from '../badges';
import { FROZEN } from '../queries';
import { type Review, useReview } from '../review-context';
import own from '../review.module.css';
import { type Comparison, keyOf, type Revision } from '../types';
import { AssumptionsCard } from './assumptions-card';
import classes from './changes.module.css';
import { DifferenceCard } from './difference-card';
import { differencePainter } from './paint-differences';

const PAGE = 50;
const DRAFT = 'draft';
const DRAFT_SETTLES_MS = 1000;
/** The draft is later than any revision. */
const rank = (revision: Revision | undefined): number => revision?.number ?? Infinity;

function Differences({ comparison, showsLater }: { comparison: Comparison; showsLater: boolean }): ReactNode {
  const t = useTranslations('review.changes');
  const [shown, setShown] = useState(PAGE);
  const { differences, assumptions, unchanged, coreVersions } = comparison;
  const tagOf = useTranslations('review.changes.kinds');
  usePainter(
    useMemo(() => differencePainter(differences, showsLater, tagOf), [differences, showsLater, tagOf]),
    'over',
  );
  // What was edited comes before what is only affected by it.
  const sorted = differences.toSorted(
    (a, b) => Number(a.change === 'affected') - Number(b.change === 'affected'),
  );
  return (
    <div className={classes.differences}>
      <p role="status">
        {t('summary', { count: differences.length + Math.min(1, assumptions.length), unchanged })}
      </p>
      {coreVersions.before !== coreVersions.after && <p>{t('otherCore', coreVersions)}</p>}
      <AssumptionsCard assumptions={assumptions} />
      {sorted.slice(0, shown).map((difference) => (
        <DifferenceCard key={keyOf(difference)} difference={difference} />
      ))}
      {differences.length > shown && (
        <Button variant="default" onClick={() => setShown(shown + PAGE)}>
          {t('more', { count: differences.length - shown })}
        </Button>
      )}
      {differences.length > 0 && <p>{t('legend')}</p>}
    </div>
  );
}

/** What to compare with until the user chooses: a revision's id, the draft, or nothing. */
function firstChoice({ revision, revisions, baselines }: Review): string {
  if (!revision) return (revisions.find(({ approvedAt }) => approvedAt) ?? revisions[0])?.id ?? '';
  // "Nothing differs" from something that nobody has judged would only mislead its reviewer.
  return baselines?.[0]?.revisionId ?? (revision.state === 'inReview' ? '' : DRAFT);
}

/** Says why the comparison starts where it does, and warns of one that leaves changes out. */
function BaselineHint({ otherId }: { otherId: string }): ReactNode {
  const t = useTranslations('review.changes.baseline');
  const { revision, baselines: [baseline] = [] } = useReview();
  if (!baseline) return revision?.state === 'inReview' && <small>{t('none')}</small>;
  const { revisionId, kind, number } = baseline;
  return (
    <small>
      {t(kind, { number, name: revision?.reviewerName ?? '' })}{' '}
      {otherId !== revisionId && <b>{t('notShown')}</b>}
    </small>
  );
}

/** Compares what is on the plan with another revision or the draft, always from the earlier to the later. */
export function ChangesPanel({ draft }: { draft: Y.Doc }): ReactNode {
  const t = useTranslations('review');
  const [textOf, labelOf] = [useErrorText(), useRevisionLabel()];
  const review = useReview();
  const { project, revision, revisions } = review;
  const others = revisions.filter((each) => each !== revision);
  const [chosenId, setChosenId] = useState<string>();
  const otherId = chosenId ?? firstChoice(review);
  const other = others.find(({ id }) => id === otherId);
  const showsLater = rank(other) < rank(revision);
  const [before, after] = showsLater ? [other, revision] : [revision, other];

  const lacksEdits = useLacksEdits(after?.id);
  const enabled = otherId !== '' && !lacksEdits;
  const input = { projectId: project.id, before: before?.id ?? null, after: after?.id ?? null };
  const { data, error, refetch } = useQuery(
    trpc.revisions.compare.queryOptions(input, { enabled, ...(after && FROZEN) }),
  );
  const refresh = useDebouncedCallback(() => void (enabled && !after && refetch()), DRAFT_SETTLES_MS);
  useEffect(() => {
    draft.on('update', refresh);
    return () => draft.off('update', refresh);
  }, [draft, refresh]);

  if (revisions.length === 0) return <p className={own.empty}>{t('changes.nothing')}</p>;
  const nameOf = (side: Revision | undefined): string =>
    side ? t('revision', { number: side.number }) : t('draft');
  return (
    <>
      <div className={classes.choice}>
        <NativeSelect
          size="xs"
          label={t('changes.compareWith')}
          value={otherId}
          onChange={(event) => setChosenId(event.currentTarget.value)}
          data={[
            ...(otherId ? [] : [{ value: '', label: t('submit.choose') }]),
            ...(revision ? [{ value: DRAFT, label: t('draft') }] : []),
            ...others.map((each) => ({ value: each.id, label: labelOf(each) })),
          ]}
        />
        <BaselineHint otherId={otherId} />
        {otherId && <h3>{t('changes.direction', { before: nameOf(before), after: nameOf(after) })}</h3>}
      </div>
      <div className={shared.scroll}>
        {!enabled ? (
          otherId && <p className={own.empty}>{t('changes.unsaved')}</p>
        ) : error ? (
          <ErrorAlert>{textOf(error)}</ErrorAlert>
        ) : data ? (
          <Differences key={otherId} comparison={data} showsLater={showsLater} />
        ) : (
          <Loader size="sm" m="md" />
        )}
      </div>
    </>
  );
}
