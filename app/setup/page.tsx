'use client';

import { TextInput } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { AccountGate } from '../_accounts/account-gate';
import { useLinkToken } from '../_accounts/link-token';
import { NewAccountForm } from '../_accounts/new-account-form';
import { api } from '../_shell/api';
import { CardPage } from '../_shell/card-page';

export default function SetupPage(): ReactNode {
  const t = useTranslations('accounts.setup');
  const [typed, setTyped] = useState<string>();
  const linked = useLinkToken();
  const token = typed ?? linked ?? '';
  return (
    <AccountGate redirect={({ needsSetup }) => (needsSetup ? undefined : '/')}>
      {({ needsSetupToken }) => (
        <CardPage title={t('title')} text={t('text')}>
          {needsSetupToken && (
            <TextInput
              label={t('token')}
              description={t('tokenHint')}
              autoComplete="off"
              maxLength={100}
              value={token}
              onChange={(event) => setTyped(event.currentTarget.value)}
            />
          )}
          <NewAccountForm
            create={(account) => api.accounts.createFirst.mutate({ ...account, token }).then(() => '/')}
          />
        </CardPage>
      )}
    </AccountGate>
  );
}
