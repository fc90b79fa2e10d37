'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AccountGate } from '../_accounts/account-gate';
import { NewAccountForm } from '../_accounts/new-account-form';
import { api } from '../_shell/api';
import { CardPage } from '../_shell/card-page';

export default function SetupPage(): ReactNode {
  const t = useTranslations('accounts.setup');
  return (
    <AccountGate redirect={({ needsSetup }) => (needsSetup ? undefined : '/')}>
      {({ minPasswordLength }) => (
        <CardPage title={t('title')} text={t('text')}>
          <NewAccountForm
            minPasswordLength={minPasswordLength}
            create={(account) => api.accounts.createFirst.mutate(account).then(() => '/')}
          />
        </CardPage>
      )}
    </AccountGate>
  );
}
