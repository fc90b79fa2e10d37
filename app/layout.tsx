import '@fontsource-variable/inter';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './globals.css';
import { languageTag, type Locale, localeOf } from '@punchline/core';
import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { appCatalogue, loadMessages } from './_messages';
import { Providers } from './_shell/providers';

/** The server names the language: the account's, else the one chosen in this browser, else the browser's own. */
async function requestedLocale(): Promise<Locale> {
  return localeOf((await headers()).get('x-punchline-locale') ?? undefined) ?? 'en';
}

export async function generateMetadata(): Promise<Metadata> {
  const { shell } = await appCatalogue.load(await requestedLocale());
  return { title: shell.product, description: shell.description };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const locale = await requestedLocale();
  return (
    <html lang={languageTag(locale)} data-mantine-color-scheme="light">
      <body>
        <Providers locale={locale} messages={await loadMessages(locale)}>
          {children}
        </Providers>
      </body>
    </html>
  );
}
