import { Text } from '@mantine/core';
import { isBuilt, type SlabEntry } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../../_design/editor-context';
import { YesOrNo } from './yes-or-no';

export function RemoveSlabDialog({ slab, onClose }: { slab: SlabEntry; onClose(): void }): ReactNode {
  const t = useTranslations('questions.removeSlab');
  const editor = useEditor();
  const { ref, label, supports, joints } = slab;
  const built = supports.filter(({ fields }) => isBuilt(fields.reinforcement)).length;

  function answer(isYes: boolean): void {
    onClose();
    if (!isYes) return;
    editor.remove([ref]);
    editor.notify({ key: 'slabDeleted', values: { label } });
  }

  return (
    <YesOrNo title={t('title', { label })} yes={t('confirm')} onAnswer={answer}>
      <Text>{t('text', { supports: supports.length, joints: joints.length })}</Text>
      {built > 0 && <Text fw={600}>{t('built', { count: built })}</Text>}
    </YesOrNo>
  );
}
