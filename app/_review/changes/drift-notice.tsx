import { Alert, Anchor, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Dialog } from '../../_shell/dialog';
import shared from '../../_design/panels.module.css';
import { useReview } from '../review-context';
import { keyOf } from '../types';
import classes from './changes.module.css';
import { DriftCard } from './drift-card';

/** Says where this server's core disagrees with the results that a revision holds. */
export function DriftNotice(): ReactNode {
  const t = useTranslations('review');
  const { revision, view } = useReview();
  const [showsDetails, setShowsDetails] = useState(false);
  if (!revision || !view || view.drift.length === 0) return null;
  const { drift, presentCore } = view;
  const lost = drift.filter(({ isLost }) => isLost);
  return (
    <>
      <Alert
        color={lost.length > 0 ? 'red' : 'yellow'}
        radius={0}
        px="sm"
        py={6}
        flex="none"
        icon={<IconAlertTriangle size={18} />}
      >
        {t('drift.notice', { count: drift.length, lost: lost.length })}{' '}
        <Anchor component="button" onClick={() => setShowsDetails(true)}>
          {t('drift.show')}
        </Anchor>
      </Alert>
      {showsDetails && (
        <Dialog title={t('drift.title')} size="lg" onClose={() => setShowsDetails(false)}>
          <Text mb="xs">{t('drift.direction', { stored: revision.coreVersion, present: presentCore })}</Text>
          <div className={`${shared.workspace} ${classes.differences}`}>
            {[...lost, ...drift.filter(({ isLost }) => !isLost)].map((part) => (
              <DriftCard key={keyOf(part)} drift={part} />
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
