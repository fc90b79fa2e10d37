'use client';

import { Button, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { FindingView } from '../_report/finding';
import { trpc } from '../_shell/api';
import { CardPage } from '../_shell/card-page';
import { ErrorAlert, useErrorText } from '../_shell/errors';

/** As it was typed in groups, or copied from a PDF with the words around it. */
function hashIn(text: string): string | undefined {
  const lower = text.toLowerCase();
  return (/\b[\da-f]{64}\b/.exec(lower) ?? /^[\da-f]{64}$/.exec(lower.replace(/[\s\u200b-]/g, '')))?.[0];
}

/** Needs no account: the reader of a report may be an authority. */
export default function VerifyPage(): ReactNode {
  const t = useTranslations('verify');
  const textOf = useErrorText();
  const asked = useSearchParams().get('hash') ?? '';
  const hash = hashIn(asked);
  const form = useForm({
    initialValues: { text: asked },
    initialErrors: asked && !hash ? { text: t('invalid') } : {},
    validate: { text: (text) => (hashIn(text) ? null : t('invalid')) },
  });
  const { data, error, isFetching, refetch } = useQuery(
    trpc.reports.lookUp.queryOptions(hash ? { hash } : skipToken),
  );
  const submit = form.onSubmit(({ text }) => {
    if (hashIn(text) === hash) void refetch();
    else window.history.replaceState(null, '', `?hash=${hashIn(text)}`);
  });
  // An answer must not stand under a hash that it is not for.
  const isCurrent = hash !== undefined && hashIn(form.values.text) === hash;

  return (
    <CardPage title={t('title')} text={t('text')}>
      <form onSubmit={submit}>
        <Textarea
          label={t('hash')}
          rows={2}
          spellCheck={false}
          styles={{ input: { fontFamily: 'monospace', wordBreak: 'break-all' } }}
          {...form.getInputProps('text')}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            submit();
          }}
        />
        <Button type="submit" size="sm" fullWidth mt="sm" loading={isFetching}>
          {t('submit')}
        </Button>
      </form>
      <ErrorAlert>{isCurrent && error && textOf(error)}</ErrorAlert>
      {isCurrent && data && !error && <FindingView finding={data} />}
    </CardPage>
  );
}
