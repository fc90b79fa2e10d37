import { Button, Group, type ModalProps, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { queryClient } from '../_shell/api';
import { Dialog } from '../_shell/dialog';
import { ErrorAlert, useErrorText } from '../_shell/errors';

interface FormDialogProps {
  readonly title: string;
  readonly action: string;
  readonly size?: ModalProps['size'];
  readonly isDangerous?: boolean;
  readonly disabled?: boolean;
  readonly children: ReactNode;
  /** Marks what is wrong in the fields, and says whether all is right. */
  isValid?(): boolean;
  submit(): Promise<unknown>;
  onClose(): void;
}

/** A dialog with one call to the server. It stays open with what was typed when the call fails. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const {
    title,
    action,
    size,
    isDangerous,
    disabled,
    children,
    isValid = () => true,
    submit,
    onClose,
  } = props;
  const t = useTranslations('prices');
  const textOf = useErrorText();
  const call = useMutation({
    // The page behind must be current before its next step can be taken.
    mutationFn: () => submit().then(() => queryClient.invalidateQueries()),
    onSuccess: onClose,
  });
  return (
    <Dialog title={title} size={size} onClose={onClose} closeOnClickOutside={false}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (!call.isPending && isValid()) call.mutate();
        }}
      >
        <Stack gap="sm">
          {children}
          <ErrorAlert>{call.error && textOf(call.error)}</ErrorAlert>
          <Group gap="xs" justify="flex-end">
            <Button variant="default" onClick={onClose}>
              {t('back')}
            </Button>
            <Button
              type="submit"
              color={isDangerous ? 'red.9' : undefined}
              disabled={disabled}
              loading={call.isPending}
            >
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
