import { Button, Group, Textarea } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Dialog } from '../_shell/dialog';

/** A field to paste into, since a browser may not let a page read the clipboard. */
export function PasteDialog({ onTable, onClose }: { onTable(file: File): void; onClose(): void }): ReactNode {
  const t = useTranslations('importing');
  const [text, setText] = useState('');
  return (
    <Dialog title={t('paste.title')} size="lg" onClose={onClose}>
      <Textarea
        data-autofocus
        size="xs"
        rows={10}
        wrap="off"
        label={t('paste.label')}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Group justify="flex-end" gap="xs" mt="sm">
        <Button variant="default" onClick={onClose}>
          {t('cancel')}
        </Button>
        <Button
          disabled={text.trim() === ''}
          onClick={() => onTable(new File([text, '\n'], t('paste.name')))}
        >
          {t('paste.preview')}
        </Button>
      </Group>
    </Dialog>
  );
}
