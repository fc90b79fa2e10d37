import { Button, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type FormEvent, type ReactNode, useState } from 'react';
import { api } from '../_shell/api';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { goTo } from '../_shell/navigation';
import { ConfirmIdentity, type Proof } from './confirm-identity';
import { signOn } from './session';
import { SignOnError } from './sign-on';

/** Connects an account that has a password to single sign-on, or disconnects it. */
export function SignOnLink({ isLinked }: { isLinked: boolean }): ReactNode {
  const t = useTranslations('accounts.sso');
  const textOf = useErrorText();
  const [proof, setProof] = useState<Proof>();
  const change = useMutation({
    mutationFn: (given: Proof) =>
      isLinked
        ? api.accounts.sso.unlink.mutate({ proof: given }).then(() => goTo('/account'))
        : api.accounts.sso.allowLink.mutate({ proof: given }).then(() => signOn('link')),
    onError: () => setProof(undefined),
  });
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (proof) change.mutate(proof);
  }

  return (
    <form onSubmit={submit}>
      <Stack gap="sm">
        <Text>{t(isLinked ? 'linked' : 'notLinked')}</Text>
        <ConfirmIdentity value={proof} onChange={setProof} />
        {change.error ? <ErrorAlert>{textOf(change.error)}</ErrorAlert> : <SignOnError />}
        <Group justify="flex-end">
          <Button type="submit" variant="default" disabled={!proof} loading={change.isPending}>
            {t(isLinked ? 'unlink' : 'link')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
