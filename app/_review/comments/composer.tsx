import { Button, Group, Textarea } from '@mantine/core';
import { getHotkeyHandler } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useErrorText } from '../../_shell/errors';
import { MAX_NOTE_LENGTH } from '../types';

interface ComposerProps {
  readonly label: string;
  readonly action: string;
  send(text: string): Promise<unknown>;
  onClose(): void;
}

/** Keeps its text until the server has it. */
export function Composer({ label, action, send, onClose }: ComposerProps): ReactNode {
  const t = useTranslations('shell');
  const textOf = useErrorText();
  const [text, setText] = useState('');
  const { mutate, isPending, error } = useMutation({ mutationFn: send, onSuccess: onClose });
  const isEmpty = text.trim() === '';
  const submit = (): void => void (!isEmpty && !isPending && mutate(text));
  return (
    <div>
      <Textarea
        size="xs"
        label={label}
        autoFocus
        autosize
        minRows={2}
        maxRows={8}
        maxLength={MAX_NOTE_LENGTH}
        value={text}
        error={error && textOf(error)}
        onChange={(event) => setText(event.currentTarget.value)}
        onKeyDown={getHotkeyHandler([['mod+Enter', submit]])}
      />
      <Group justify="flex-end" gap={6} mt={6}>
        <Button variant="default" size="compact-sm" fz="xs" onClick={onClose}>
          {t('cancel')}
        </Button>
        <Button size="compact-sm" fz="xs" disabled={isEmpty} loading={isPending} onClick={submit}>
          {action}
        </Button>
      </Group>
    </div>
  );
}
