import { LIMITS } from '@punchline/core';
import { Textarea, TextInput } from '@mantine/core';
import { isEmail, isNotEmpty, useForm } from '@mantine/form';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '../_shell/api';
import { useLanguage } from '../_shell/language';
import { FormDialog } from './form-dialog';
import { LanguageSelect } from './language-select';
import type { Supplier } from './use-prices';

interface SupplierDialogProps {
  /** Absent: a new one. */
  readonly supplier?: Supplier;
  onSaved?(id: string): void;
  onClose(): void;
}

export function SupplierDialog({ supplier, onSaved, onClose }: SupplierDialogProps): ReactNode {
  const t = useTranslations('prices');
  const language = useLanguage();
  const { name = '', email, address = '', locale = language } = supplier ?? {};
  const form = useForm({
    initialValues: { name, email: email ?? '', address, locale },
    validate: {
      name: isNotEmpty(t('required')),
      email: (text) => (text.trim() === '' ? null : isEmail(t('emailInvalid'))(text.trim())),
    },
  });
  async function submit(): Promise<void> {
    const fields = { ...form.values, email: form.values.email.trim() || null };
    const { id } = await api.prices.saveSupplier.mutate({ id: supplier?.id, ...fields });
    onSaved?.(id);
  }
  return (
    <FormDialog
      title={t(supplier ? 'editSupplier' : 'addSupplier')}
      action={t('save')}
      isValid={() => !form.validate().hasErrors}
      submit={submit}
      onClose={onClose}
    >
      <TextInput
        size="xs"
        label={t('name')}
        maxLength={LIMITS.labelLength}
        data-autofocus
        {...form.getInputProps('name')}
      />
      <TextInput size="xs" type="email" label={t('email')} {...form.getInputProps('email')} />
      <Textarea size="xs" rows={3} maxLength={2000} label={t('address')} {...form.getInputProps('address')} />
      <LanguageSelect {...form.getInputProps('locale')} />
    </FormDialog>
  );
}
