import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ExportDialog } from '../_exchange/export-dialog';
import { ReportButton } from '../_report/report-button';
import { useErrorNotice } from '../_shell/errors';
import { downloadFile } from '../_shell/files';
import type { Revision } from './types';

const FILES = ['design', 'record'] as const;

export function RevisionExports({
  projectId,
  revision,
}: {
  projectId: string;
  revision: Revision;
}): ReactNode {
  const t = useTranslations('review.exports');
  const exporting = useTranslations('exporting');
  const report = useErrorNotice();
  const [isExporting, setExporting] = useState(false);
  return (
    <>
      <ReportButton key={revision.id} projectId={projectId} revisionId={revision.id} />
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={14} />}>
            {t('title')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setExporting(true)}>{exporting('title')}</Menu.Item>
          {FILES.map((name) => (
            <Menu.Item
              key={name}
              onClick={() =>
                downloadFile(`revisions.${name}`, { projectId, revisionId: revision.id }).catch(report)
              }
            >
              {t(name)}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {isExporting && (
        <ExportDialog projectId={projectId} revisionId={revision.id} onClose={() => setExporting(false)} />
      )}
    </>
  );
}
