import { Group, Menu, Text, UnstyledButton } from '@mantine/core';
import { languageTag, type Locale, LOCALES } from '@punchline/core';
import { IconCheck } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { api, errorData } from './api';
import { useErrorNotice } from './errors';
import { useLanguage } from './language';

/** Each in its own language, so that it is found from any other. */
export const LANGUAGE_NAMES: Readonly<Record<Locale, string>> = {
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
};
const YEAR_S = 365 * 24 * 60 * 60;

async function store(locale: Locale): Promise<void> {
  await api.accounts.setLocale.mutate({ locale }).catch((error: unknown) => {
    if (errorData(error)?.reason !== 'signedOut') throw error;
  });
  const secure = window.location.protocol === 'https:' ? '; secure' : '';
  document.cookie = `punchline.locale=${locale}; path=/; max-age=${YEAR_S}; samesite=lax${secure}`;
}

/** Stores the choice with the account, if there is one, and in this browser. The page keeps its state. */
function useSwitch(): (locale: Locale) => void {
  const router = useRouter();
  const report = useErrorNotice();
  return (locale) => void store(locale).then(() => router.refresh(), report);
}

export function LanguageMenuItems(): ReactNode {
  const t = useTranslations('shell');
  const [current, switchTo] = [useLanguage(), useSwitch()];
  return (
    <>
      <Menu.Label>{t('language')}</Menu.Label>
      {LOCALES.map((locale) => (
        <Menu.Item
          key={locale}
          lang={languageTag(locale)}
          aria-current={locale === current}
          leftSection={<IconCheck size={15} opacity={locale === current ? 1 : 0} />}
          onClick={() => switchTo(locale)}
        >
          {LANGUAGE_NAMES[locale]}
        </Menu.Item>
      ))}
    </>
  );
}

export function LanguageLinks(): ReactNode {
  const t = useTranslations('shell');
  const [current, switchTo] = [useLanguage(), useSwitch()];
  return (
    <Group gap="sm" role="group" aria-label={t('language')}>
      {LOCALES.map((locale) => (
        <UnstyledButton
          key={locale}
          py={4}
          lang={languageTag(locale)}
          aria-pressed={locale === current}
          onClick={() => switchTo(locale)}
        >
          <Text
            span
            size="xs"
            c={locale === current ? 'black' : 'steel.7'}
            fw={locale === current ? 600 : 400}
          >
            {LANGUAGE_NAMES[locale]}
          </Text>
        </UnstyledButton>
      ))}
    </Group>
  );
}
