import { NativeSelect } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '../_shell/api';

export type Role = Outputs['projects']['get']['role'];

const ROLES: readonly Role[] = ['owner', 'editor', 'reviewer', 'viewer'];

interface RoleSelectProps {
  readonly label: string;
  readonly value: Role;
  onChange(role: Role): void;
}

export function RoleSelect({ label, value, onChange }: RoleSelectProps): ReactNode {
  const t = useTranslations('roles');
  return (
    <NativeSelect
      size="xs"
      w={110}
      aria-label={label}
      value={value}
      data={ROLES.map((role) => ({ value: role, label: t(role) }))}
      onChange={(event) => onChange(event.currentTarget.value as Role)}
    />
  );
}
