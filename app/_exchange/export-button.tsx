import { IconFileExport } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useEditorState } from '../_design/editor-context';
import { ActionButton } from '../_design/plan/action-button';
import { ExportDialog } from './export-dialog';

export function ExportButton({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations('exporting');
  const slab = useEditorState((state) => state.slab?.label);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <ActionButton icon={IconFileExport} label={t('open')} onClick={() => setOpen(true)} />
      {isOpen && <ExportDialog projectId={projectId} slab={slab} onClose={() => setOpen(false)} />}
    </>
  );
}
