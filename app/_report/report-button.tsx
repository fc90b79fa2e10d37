import { Button } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ReportDialog, type ReportDialogProps } from './report-dialog';

export function ReportButton(props: Omit<ReportDialogProps, 'onClose'>): ReactNode {
  const t = useTranslations('report');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" leftSection={<IconFileTypePdf size={14} />} onClick={() => setOpen(true)}>
        {t(props.revisionId ? 'openRevision' : 'open')}
      </Button>
      {isOpen && <ReportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
