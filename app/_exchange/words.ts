import type { Message } from '@punchline/core';
import { useTranslations } from 'next-intl';

/** Puts the importer's messages into words. */
export function useExchangeText(): (message: Message) => string {
  const t = useTranslations('exchange');
  const columns = useTranslations('importing.field');
  // A load table's messages name a column as the command's flags do.
  return ({ key, values }) => {
    const isColumn = values?.field !== undefined && values.part === undefined;
    return t(key, isColumn ? { ...values, field: columns(String(values.field)) } : values);
  };
}
