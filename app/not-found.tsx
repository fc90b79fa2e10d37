'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DeadEnd } from './_shell/card-page';

export default function NotFound(): ReactNode {
  const t = useTranslations('shell.notFound');
  return <DeadEnd title={t('title')} text={t('text')} />;
}
