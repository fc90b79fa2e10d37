import { Modal, type ModalProps } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** A modal that is open for as long as it is mounted. */
export function Dialog(props: Omit<ModalProps, 'opened'>): ReactNode {
  const t = useTranslations('shell');
  return <Modal opened closeButtonProps={{ 'aria-label': t('close') }} {...props} />;
}
