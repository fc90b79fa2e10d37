import type { Message } from '@punchline/core';
import { useTranslations } from 'next-intl';

/** Puts the importer's messages into words. */
export function useExchangeText(): (message: Message) => string {
  const t = useTranslations('exchange');
  return ({ key, values }) => t(key, values);
}
