'use client';

import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { languageTag, type Locale, type MessageTree } from '@punchline/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { NextIntlClientProvider } from 'next-intl';
import type { ReactNode } from 'react';
import { queryClient } from './api';
import { cssVariables, theme } from './theme';

const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

interface ProvidersProps {
  readonly locale: Locale;
  readonly messages: MessageTree;
  readonly children: ReactNode;
}

export function Providers({ locale, messages, children }: ProvidersProps): ReactNode {
  return (
    <NextIntlClientProvider locale={languageTag(locale)} messages={messages} timeZone={timeZone}>
      <MantineProvider theme={theme} cssVariablesResolver={cssVariables} forceColorScheme="light">
        <Notifications position="bottom-left" />
        <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
      </MantineProvider>
    </NextIntlClientProvider>
  );
}
