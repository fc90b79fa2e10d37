import { Alert } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconAlertCircle } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { errorData } from './api';

function keyOf(error: unknown): string {
  const data = errorData(error);
  if (!data) return 'unreachable';
  if (data.code === 'BAD_REQUEST') return 'badInput';
  if (data.code === 'PAYLOAD_TOO_LARGE') return 'tooLarge';
  return data.reason ?? 'unexpected';
}

/** Puts a failed call into words. */
export function useErrorText(): (error: unknown) => string {
  const t = useTranslations('refusals');
  return (error) => t(keyOf(error));
}

/** Reports a failed call that has no form to show it in. */
export function useErrorNotice(): (error: unknown) => void {
  const textOf = useErrorText();
  return (error) =>
    notifications.show({ color: 'red', icon: <IconAlertCircle size={18} />, message: textOf(error) });
}

export function ErrorAlert({ children }: { children: ReactNode }): ReactNode {
  return (
    children && (
      <Alert color="red" p="xs" icon={<IconAlertCircle size={18} />}>
        {children}
      </Alert>
    )
  );
}
