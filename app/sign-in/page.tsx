'use client';

import { Anchor, Button, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AccountGate, type AccountStatus } from '../_accounts/account-gate';
import { Password } from '../_accounts/password-input';
import { openSession } from '../_accounts/session';
import { SignOnChoice } from '../_accounts/sign-on';
import { CardPage } from '../_shell/card-page';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { goTo, returnAddress } from '../_shell/navigation';

function elsewhere({ user, needsSetup }: AccountStatus): string | undefined {
  if (needsSetup) return '/setup';
  return user ? returnAddress(window.location.href) : undefined;
}

export default function SignInPage(): ReactNode {
  return <AccountGate redirect={elsewhere}>{() => <SignInForm />}</AccountGate>;
}

function SignInForm(): ReactNode {
  const t = useTranslations('accounts');
  const refusal = useTranslations('refusals');
  const textOf = useErrorText();
  const form = useForm({ initialValues: { email: '', password: '' } });
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: openSession,
    onSuccess: (outcome) => outcome === 'ok' && goTo(returnAddress(window.location.href)),
  });
  const failure = data && data !== 'ok' && refusal(refusal.has(data) ? data : 'unexpected');

  return (
    <CardPage title={t('signIn.title')}>
      <SignOnChoice intent="signIn" returnTo={returnAddress(window.location.href)} />
      <form onSubmit={form.onSubmit((credentials) => mutate(credentials))}>
        <Stack gap="sm">
          <TextInput
            label={t('email')}
            type="email"
            autoComplete="username"
            autoFocus
            {...form.getInputProps('email')}
          />
          <Password label={t('password')} {...form.getInputProps('password')} />
          <ErrorAlert>{error ? textOf(error) : failure}</ErrorAlert>
          <Button type="submit" size="sm" mt="xs" loading={isPending || data === 'ok'}>
            {t('signIn.submit')}
          </Button>
        </Stack>
      </form>
      <Anchor href="/reset">{t('signIn.forgot')}</Anchor>
      <Text size="xs" c="dimmed">
        {t('signIn.noAccount')}
      </Text>
    </CardPage>
  );
}
