import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useAccountStatus } from './account-gate';

export function Password(props: PasswordInputProps): ReactNode {
  const t = useTranslations('accounts');
  return (
    <PasswordInput
      autoComplete="current-password"
      visibilityToggleButtonProps={{ 'aria-label': t('showPassword') }}
      {...props}
    />
  );
}

export function NewPassword(props: PasswordInputProps): ReactNode {
  const t = useTranslations('accounts');
  const length = useAccountStatus().data?.minPasswordLength ?? 0;
  return <Password autoComplete="new-password" description={t('passwordHint', { length })} {...props} />;
}

/** A form's validator for a new password. */
export function usePasswordRule(): (password: string) => string | null {
  const t = useTranslations('accounts');
  const length = useAccountStatus().data?.minPasswordLength ?? 0;
  return (password) => (password.length < length ? t('passwordShort', { length }) : null);
}
