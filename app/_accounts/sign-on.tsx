import { Button, Divider } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { useAccountStatus } from './account-gate';
import { signOn, type SignOnIntent } from './session';

/** Why the sign-on that led back to this page failed, if it did. */
export function SignOnError(): ReactNode {
  const t = useTranslations('refusals');
  const reason = useSearchParams().get('error');
  // Anyone can write the address, so it only chooses among our texts.
  const isKnown = reason && t.has(reason) && typeof t.raw(reason) === 'string';
  return <ErrorAlert>{reason && t(isKnown ? reason : 'ssoFailed')}</ErrorAlert>;
}

/** The other way in, above a password form, on a server that has a provider. */
export function SignOnChoice({ intent, returnTo }: { intent: SignOnIntent; returnTo: string }): ReactNode {
  const t = useTranslations('accounts.sso');
  const textOf = useErrorText();
  const sso = useAccountStatus().data?.sso;
  const start = useMutation({ mutationFn: () => signOn(intent, returnTo) });
  if (!sso) return null;
  return (
    <>
      <SignOnError />
      <ErrorAlert>{start.error && textOf(start.error)}</ErrorAlert>
      <Button
        size="sm"
        variant="default"
        leftSection={<IconKey size={16} />}
        loading={start.isPending}
        onClick={() => start.mutate()}
      >
        {sso.name ? t('continueWith', { name: sso.name }) : t('continue')}
      </Button>
      <Divider label={t('or')} />
    </>
  );
}
