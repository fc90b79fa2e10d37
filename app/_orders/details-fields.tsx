import { LIMITS } from '@punchline/core';
import { Group, Stack, Textarea, TextInput } from '@mantine/core';
import { isNotEmpty, useForm, type UseFormReturnType } from '@mantine/form';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LanguageSelect } from '../_prices/language-select';
import { isDay, today } from './order';

export interface Details {
  address: string;
  wantedOn: string;
  contact: string;
  note: string;
  locale: string;
}

export function useDetailsForm(initialValues: Details): UseFormReturnType<Details> {
  const t = useTranslations();
  const required = isNotEmpty(t('prices.required'));
  const wantedOn = (day: string): string | null =>
    isDay(day) && day >= today() ? null : t('orders.dayAhead');
  return useForm<Details>({ initialValues, validate: { address: required, contact: required, wantedOn } });
}

export function DetailsFields({
  form,
  blankLanguage,
}: {
  form: UseFormReturnType<Details>;
  blankLanguage?: string;
}): ReactNode {
  const t = useTranslations('ordering.fact');
  const field = (name: keyof Details): object => ({
    size: 'xs',
    label: t(name),
    ...form.getInputProps(name),
  });
  return (
    <Group grow align="flex-start">
      <Stack gap="xs">
        <Textarea {...field('address')} rows={3} maxLength={2000} />
        <TextInput {...field('contact')} maxLength={LIMITS.labelLength} />
      </Stack>
      <Stack gap="xs">
        <Textarea {...field('note')} rows={3} maxLength={2000} />
        <Group grow align="flex-start">
          <TextInput {...field('wantedOn')} type="date" min={today()} />
          <LanguageSelect blank={blankLanguage} {...form.getInputProps('locale')} />
        </Group>
      </Stack>
    </Group>
  );
}
