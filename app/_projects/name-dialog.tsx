import { LIMITS } from '@punchline/core';
import { Button, Group, TextInput } from '@mantine/core';
import { isNotEmpty, useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '../_shell/api';
import { Dialog } from '../_shell/dialog';
import { useErrorText } from '../_shell/errors';

interface NameDialogProps {
  readonly title: string;
  readonly action?: string;
  readonly initialName?: string;
  save(name: string): Promise<unknown>;
  onClose(): void;
}

/** Asks for a project's name. */
export function NameDialog({
  title,
  action = title,
  initialName = '',
  save,
  onClose,
}: NameDialogProps): ReactNode {
  const t = useTranslations();
  const textOf = useErrorText();
  const form = useForm({
    initialValues: { name: initialName.slice(0, LIMITS.labelLength) },
    validate: { name: isNotEmpty(t('projects.nameMissing')) },
  });
  const { mutate, isPending } = useMutation({
    mutationFn: save,
    onSuccess: onClose,
    onError: (error) => form.setFieldError('name', textOf(error)),
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={form.onSubmit(({ name }) => mutate(name))}>
        <TextInput
          label={t('projects.name')}
          data-autofocus
          maxLength={LIMITS.labelLength}
          {...form.getInputProps('name')}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Group justify="flex-end" gap="xs" mt="md">
          <Button variant="default" onClick={onClose}>
            {t('shell.cancel')}
          </Button>
          <Button type="submit" loading={isPending}>
            {action}
          </Button>
        </Group>
      </form>
    </Dialog>
  );
}

export function RenameDialog({
  project,
  onClose,
}: {
  project: { id: string; name: string };
  onClose(): void;
}): ReactNode {
  const t = useTranslations('projects');
  return (
    <NameDialog
      title={t('rename')}
      initialName={project.name}
      save={(name) => api.projects.rename.mutate({ projectId: project.id, name })}
      onClose={onClose}
    />
  );
}
