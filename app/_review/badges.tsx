import { Badge } from '@mantine/core';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Revision } from './types';

const COLOURS = {
  inReview: 'steel.8',
  changesRequested: '#9a4f00',
  approved: '#2b7a3d',
  withdrawn: 'gray.7',
  superseded: 'gray.7',
} satisfies Record<Revision['state'], string>;

const LOOK = { radius: 'sm', tt: 'none', fw: 600, flex: 'none' } as const;

export function StateBadges({ revision }: { revision: Pick<Revision, 'state' | 'selfChecked'> }): ReactNode {
  const t = useTranslations('review');
  const { state, selfChecked } = revision;
  return (
    <>
      <Badge {...LOOK} color={COLOURS[state]} data-testid="revision-state">
        {t(selfChecked && state === 'approved' ? 'issued' : `states.${state}`)}
      </Badge>
      {selfChecked && (
        <Badge {...LOOK} variant="outline" color="#9a4f00">
          {t('selfChecked')}
        </Badge>
      )}
    </>
  );
}

/** A revision in one line, for a list of choices. */
export function useRevisionLabel(): (revision: Revision) => string {
  const t = useTranslations('review');
  return ({ number, state, selfChecked }) =>
    t(selfChecked ? 'selfCheckedChoice' : 'choice', {
      number,
      state: t(selfChecked && state === 'approved' ? 'issued' : `states.${state}`),
    });
}

export function useTimeText(): (time: string) => string {
  const format = useFormatter();
  return (time) => format.dateTime(new Date(time), { dateStyle: 'medium', timeStyle: 'short' });
}
