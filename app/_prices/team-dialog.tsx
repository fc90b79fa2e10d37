import { Checkbox, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { trpc } from '../_shell/api';
import { Dialog } from '../_shell/dialog';
import { ErrorAlert, useErrorText } from '../_shell/errors';

export function TeamDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations('prices');
  const textOf = useErrorText();
  const accounts = useQuery(trpc.prices.candidates.queryOptions());
  const change = useMutation(trpc.prices.setInTeam.mutationOptions());
  const error = change.error ?? accounts.error;
  return (
    <Dialog title={t('team')} onClose={onClose}>
      <Stack gap="xs">
        <Text c="dimmed">{t('teamHint')}</Text>
        {accounts.data?.map(({ id, name, email, isAdmin, inTeam }) => (
          <Checkbox
            key={id}
            size="xs"
            label={name}
            description={email}
            checked={isAdmin || inTeam}
            disabled={isAdmin}
            onChange={() => change.mutate({ userId: id, inTeam: !inTeam })}
          />
        ))}
        <ErrorAlert>{error && textOf(error)}</ErrorAlert>
      </Stack>
    </Dialog>
  );
}
