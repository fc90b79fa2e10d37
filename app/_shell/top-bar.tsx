import { Group } from '@mantine/core';
import type { ReactNode } from 'react';

export function TopBar({ start, end }: { start: ReactNode; end: ReactNode }): ReactNode {
  return (
    <Group
      component="header"
      h={44}
      px="sm"
      flex="none"
      justify="space-between"
      wrap="nowrap"
      bg="white"
      style={{ borderBottom: '1px solid var(--mantine-color-gray-3)' }}
    >
      <Group gap="xs" wrap="nowrap" miw={0}>
        {start}
      </Group>
      <Group gap="xs" wrap="nowrap" flex="none">
        {end}
      </Group>
    </Group>
  );
}
