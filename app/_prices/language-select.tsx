import { LOCALES } from '@punchline/core';
import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** An order's language. With `blank`, the empty value is offered under that label. */
export function LanguageSelect({ blank, ...props }: NativeSelectProps & { blank?: string }): ReactNode {
  const t = useTranslations('prices');
  const names = new Intl.DisplayNames(useLocale(), { type: 'language' });
  const data = LOCALES.map((value) => ({ value, label: names.of(value) ?? value }));
  return (
    <NativeSelect
      size="xs"
      label={t('language')}
      data={blank ? [{ value: '', label: blank }, ...data] : data}
      {...props}
    />
  );
}
