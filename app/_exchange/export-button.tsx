import { Button } from '@mantine/core';
import { IconFileExport } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useEditorState } from '../_workspace/editor-context';
import { ExportDialog } from './export-dialog';

export function ExportButton({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations('exporting');
  const slab = useEditorState((state) => state.slab?.label);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="default"
        size="compact-sm"
        fz="xs"
        leftSection={<IconFileExport size={14} />}
        onClick={() => setOpen(true)}
      >
        {t('open')}
      </Button>
      {isOpen && <ExportDialog projectId={projectId} slab={slab} onClose={() => setOpen(false)} />}
    </>
  );
}
