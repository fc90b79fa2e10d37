import { Box, Stack } from '@mantine/core';
import type { ReactNode } from 'react';

export function TabPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box mih="100%" bg="gray.0" p="md">
      <Stack gap="sm" maw={1300} mx="auto">
        {children}
      </Stack>
    </Box>
  );
}
