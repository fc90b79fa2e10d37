'use client';

import { Button } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { announceConfirmed, signOn } from '../_accounts/session';
import { SignOnError } from '../_accounts/sign-on';
import { CardPage, Loading } from '../_shell/card-page';

/** The window that `ConfirmIdentity` opens. It leaves for the provider, who sends it back here. */
export default function ConfirmPage(): ReactNode {
  const t = useTranslations();
  const parameters = useSearchParams();
  const [isDone, hasFailed] = [parameters.has('done'), parameters.has('error')];
  useEffect(() => {
    if (isDone) {
      announceConfirmed();
      window.close();
    } else if (!hasFailed) {
      void signOn('confirm');
    }
  }, [isDone, hasFailed]);

  if (!isDone && !hasFailed) return <Loading />;
  return (
    <CardPage title={t('accounts.confirm.title')} text={isDone ? t('accounts.confirm.close') : undefined}>
      <SignOnError />
      {hasFailed && (
        <Button size="sm" onClick={() => void signOn('confirm')}>
          {t('shell.retry')}
        </Button>
      )}
    </CardPage>
  );
}
