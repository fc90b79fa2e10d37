'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DeadEnd } from './_shell/card-page';

export default function ErrorPage({ reset }: { reset: () => void }): ReactNode {
  const t = useTranslations('shell.error');
  return <DeadEnd title={t('title')} text={t('text')} onRetry={reset} />;
}
