'use client';

import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { NextIntlClientProvider } from 'next-intl';
import type { ReactNode } from 'react';
import { messages } from '../_messages';
import { cssVariables, theme } from './theme';

const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <NextIntlClientProvider locale="en" messages={messages.en} timeZone={timeZone}>
      <MantineProvider theme={theme} cssVariablesResolver={cssVariables} forceColorScheme="light">
        <Notifications position="bottom-left" />
        {children}
      </MantineProvider>
    </NextIntlClientProvider>
  );
}
