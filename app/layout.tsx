import '@fontsource-variable/inter';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './globals.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import english from './_messages/en/shell.json';
import { Providers } from './_shell/providers';

export const metadata: Metadata = { title: english.shell.product, description: english.shell.description };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" data-mantine-color-scheme="light">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
