import { Alert } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Utilisation } from '../../_design/status';
import type { Drift } from '../types';
import { DriftReasons } from './drift-card';

/** What the present core gives for the selected part, under its stored verdict. */
export function PresentResult({ drift }: { drift: Drift }): ReactNode {
  const t = useTranslations('review.drift');
  const { status = 'out-of-scope', utilisation } = drift.result.after ?? {};
  return (
    <Alert
      color={drift.isLost ? 'red' : 'yellow'}
      role="note"
      radius={0}
      px="sm"
      py={6}
      mah={140}
      flex="none"
      style={{ overflowY: 'auto' }}
      data-testid="present-result"
    >
      <b>
        {t('present', { status })}
        {typeof utilisation === 'number' && (
          <>
            {' · '}
            <Utilisation value={utilisation} />
          </>
        )}
      </b>
      <DriftReasons drift={drift} />
    </Alert>
  );
}
