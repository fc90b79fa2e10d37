import { IconFileTypePdf } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { BarButton } from '../_shell/bar-button';
import { ReportDialog, type ReportDialogProps } from './report-dialog';

export function ReportButton(props: Omit<ReportDialogProps, 'onClose'>): ReactNode {
  const t = useTranslations('report');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <BarButton
        icon={IconFileTypePdf}
        label={t(props.revisionId ? 'openRevision' : 'open')}
        onClick={() => setOpen(true)}
      />
      {isOpen && <ReportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
