import { LIMITS } from '@punchline/core';
import { Button, Stack, TextInput } from '@mantine/core';
import { isEmail, isNotEmpty, useForm } from '@mantine/form';
import type { NewAccount } from '@server/fields';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { goTo } from '../_shell/navigation';
import { NewPassword, usePasswordRule } from './password-input';
import { openSession } from './session';

interface NewAccountFormProps {
  /** Creates the account, and returns the page to open next. */
  create(account: NewAccount): Promise<string>;
}

export function NewAccountForm({ create }: NewAccountFormProps): ReactNode {
  const t = useTranslations('accounts');
  const textOf = useErrorText();
  const form = useForm({
    initialValues: { name: '', email: '', password: '' },
    validate: {
      name: isNotEmpty(t('nameMissing')),
      email: isEmail(t('emailInvalid')),
      password: usePasswordRule(),
    },
  });
  const submit = useMutation({
    async mutationFn(account: NewAccount) {
      const next = await create(account);
      // Should this fail, the next page asks to sign in.
      await openSession(account);
      goTo(next);
    },
  });

  return (
    <form noValidate onSubmit={form.onSubmit((account) => submit.mutate(account))}>
      <Stack gap="sm">
        <TextInput
          label={t('name')}
          description={t('nameHint')}
          autoComplete="name"
          autoFocus
          maxLength={LIMITS.labelLength}
          {...form.getInputProps('name')}
        />
        <TextInput label={t('email')} type="email" autoComplete="username" {...form.getInputProps('email')} />
        <NewPassword label={t('password')} {...form.getInputProps('password')} />
        <ErrorAlert>{submit.error && textOf(submit.error)}</ErrorAlert>
        <Button type="submit" size="sm" mt="xs" loading={submit.isPending || submit.isSuccess}>
          {t('create')}
        </Button>
      </Stack>
    </form>
  );
}
