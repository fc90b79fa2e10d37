'use client';

import { Anchor, Button, Stack, TextInput } from '@mantine/core';
import { isEmail, useForm } from '@mantine/form';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AccountGate } from '../_accounts/account-gate';
import { useLinkToken } from '../_accounts/link-token';
import { NewPassword, usePasswordRule } from '../_accounts/password-input';
import { openSession } from '../_accounts/session';
import { api, trpc } from '../_shell/api';
import { CardPage, Loading } from '../_shell/card-page';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { goTo } from '../_shell/navigation';

export default function ResetPage(): ReactNode {
  const token = useLinkToken();
  return (
    <AccountGate>
      {({ resetsByMail }) =>
        token ? <SetPassword key={token} token={token} /> : <AskForLink canMail={resetsByMail} />
      }
    </AccountGate>
  );
}

function AskForLink({ canMail }: { canMail: boolean }): ReactNode {
  const t = useTranslations('accounts');
  const refusal = useTranslations('refusals');
  const textOf = useErrorText();
  const form = useForm({ initialValues: { email: '' }, validate: { email: isEmail(t('emailInvalid')) } });
  const ask = useMutation(trpc.accounts.password.requestReset.mutationOptions());
  const text = ask.isSuccess ? t('reset.sent', ask.variables) : t('reset.ask');
  return (
    <CardPage title={t('reset.title')} text={canMail ? text : refusal('resetUnavailable')}>
      {canMail && !ask.isSuccess && (
        <form noValidate onSubmit={form.onSubmit((values) => ask.mutate(values))}>
          <Stack gap="sm">
            <TextInput
              label={t('email')}
              type="email"
              autoComplete="username"
              autoFocus
              {...form.getInputProps('email')}
            />
            <ErrorAlert>{ask.error && textOf(ask.error)}</ErrorAlert>
            <Button type="submit" size="sm" mt="xs" loading={ask.isPending}>
              {t('reset.send')}
            </Button>
          </Stack>
        </form>
      )}
      <Anchor href="/sign-in">{t('reset.back')}</Anchor>
    </CardPage>
  );
}

function SetPassword({ token }: { token: string }): ReactNode {
  const t = useTranslations('accounts');
  const textOf = useErrorText();
  const form = useForm({ initialValues: { password: '' }, validate: { password: usePasswordRule() } });
  const { data: account, error } = useQuery({
    queryKey: ['reset', token],
    queryFn: () => api.accounts.password.describeReset.mutate({ token }),
    staleTime: 'static',
  });
  const reset = useMutation({
    async mutationFn({ email, password }: { email: string; password: string }) {
      await api.accounts.password.reset.mutate({ token, password });
      // Should this fail, the next page asks to sign in.
      await openSession({ email, password });
      goTo('/');
    },
  });
  if (error) {
    return (
      <CardPage title={t('reset.title')} text={textOf(error)}>
        <Anchor href="/reset">{t('reset.again')}</Anchor>
      </CardPage>
    );
  }
  if (!account) return <Loading />;

  return (
    <CardPage title={t('reset.title')} text={t('reset.for', account)}>
      <form noValidate onSubmit={form.onSubmit((values) => reset.mutate({ ...account, ...values }))}>
        <Stack gap="sm">
          <input hidden readOnly autoComplete="username" value={account.email} />
          <NewPassword label={t('change.new')} autoFocus {...form.getInputProps('password')} />
          <ErrorAlert>{reset.error && textOf(reset.error)}</ErrorAlert>
          <Button type="submit" size="sm" mt="xs" loading={reset.isPending || reset.isSuccess}>
            {t('reset.submit')}
          </Button>
        </Stack>
      </form>
    </CardPage>
  );
}
