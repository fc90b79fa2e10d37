import { ActionIcon, Button, Group, Stack, Table, Text, Title, Tooltip } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { ProjectTabProps } from '../_project/tabs';
import { api, type Outputs, trpc } from '../_shell/api';
import { Loading } from '../_shell/card-page';
import { Dialog } from '../_shell/dialog';
import { downloadDesign } from '../_shell/download';
import { ErrorAlert, useErrorNotice, useErrorText } from '../_shell/errors';
import { ChangeList } from './change-list';

type Edit = Outputs['history']['edits'][number];

interface EditListProps extends Pick<ProjectTabProps, 'project'> {
  readonly period: { readonly from: number; readonly to: number };
  /** The position of the present state. */
  readonly latest: number | undefined;
  readonly canRestore: boolean;
  onRestored(): void;
}

export function EditList({
  project,
  period: { from, to },
  latest,
  canRestore,
  onRestored,
}: EditListProps): ReactNode {
  const t = useTranslations('history');
  const format = useFormatter();
  const [textOf, report] = [useErrorText(), useErrorNotice()];
  const [restoring, setRestoring] = useState<Edit>();
  const projectId = project.id;
  const { data: edits, error } = useQuery(
    trpc.history.edits.queryOptions(
      { projectId, from, to },
      { placeholderData: keepPreviousData, staleTime: 'static' },
    ),
  );
  if (!edits) return error ? <ErrorAlert>{textOf(error)}</ErrorAlert> : <Loading />;

  const download = async (position: number): Promise<void> =>
    downloadDesign(
      t('fileName', { project: project.name, position }),
      await api.history.design.query({ projectId, position }),
    );
  const row = (edit: Edit): ReactNode => {
    const { position } = edit;
    return (
      <Table.Tr key={position} style={{ verticalAlign: 'baseline' }}>
        <Table.Td c="dimmed">{position}</Table.Td>
        <Table.Td>{format.dateTime(new Date(edit.madeAt), { timeStyle: 'medium' })}</Table.Td>
        <Table.Td>{edit.author}</Table.Td>
        <Table.Td>
          <ChangeList {...edit} />
        </Table.Td>
        <Table.Td>
          <Group gap={4} wrap="nowrap" justify="end">
            {position === latest && (
              <Text c="dimmed" px="xs">
                {t('present')}
              </Text>
            )}
            {position !== latest && canRestore && (
              <Button
                variant="default"
                size="compact-xs"
                aria-label={t('restoreState', { position })}
                onClick={() => setRestoring(edit)}
              >
                {t('restore')}
              </Button>
            )}
            <Tooltip label={t('download', { position })}>
              <ActionIcon
                variant="subtle"
                color="gray"
                size="sm"
                aria-label={t('download', { position })}
                onClick={() => download(position).catch(report)}
              >
                <IconDownload size={14} />
              </ActionIcon>
            </Tooltip>
          </Group>
        </Table.Td>
      </Table.Tr>
    );
  };

  return (
    <Stack gap="xs" maw={1100}>
      <Title order={2}>{t('title')}</Title>
      <Text c="dimmed">{t('hint')}</Text>
      <Table layout="fixed" style={{ overflowWrap: 'anywhere' }}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={48}>{t('columns.number')}</Table.Th>
            <Table.Th w={80}>{t('columns.time')}</Table.Th>
            <Table.Th w="16%">{t('columns.author')}</Table.Th>
            <Table.Th>{t('columns.changes')}</Table.Th>
            <Table.Th w={150} ta="end">
              {t('columns.state')}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>{edits.map(row)}</Table.Tbody>
      </Table>
      {restoring && (
        <RestoreDialog
          projectId={projectId}
          edit={restoring}
          onClose={() => setRestoring(undefined)}
          onRestored={onRestored}
        />
      )}
    </Stack>
  );
}

interface RestoreDialogProps {
  readonly projectId: string;
  readonly edit: Edit;
  onClose(): void;
  onRestored(): void;
}

function RestoreDialog({
  projectId,
  edit: { position, madeAt },
  onClose,
  onRestored,
}: RestoreDialogProps): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const textOf = useErrorText();
  const { mutate, isPending, error } = useMutation(
    trpc.history.restore.mutationOptions({
      onSuccess() {
        onClose();
        onRestored();
      },
    }),
  );
  const time = format.dateTime(new Date(madeAt), { dateStyle: 'long', timeStyle: 'medium' });
  return (
    <Dialog title={t('history.restoreState', { position })} onClose={onClose}>
      <Stack>
        <Text>{t('history.restoreWarning', { time })}</Text>
        <ErrorAlert>{error && textOf(error)}</ErrorAlert>
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('shell.cancel')}
          </Button>
          <Button loading={isPending} onClick={() => mutate({ projectId, position })}>
            {t('history.restore')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
