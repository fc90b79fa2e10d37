import { Menu } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { type ReactNode, useRef, useState } from 'react';
import { useErrorNotice } from '../_shell/errors';
import { downloadFile } from '../_shell/files';
import { useLanguage } from '../_shell/language';
import { useEditorState } from '../_design/editor-context';
import { ActionButton } from '../_design/plan/action-button';
import { PasteDialog } from './paste-dialog';
import { useUnderlay } from './use-underlay';

const ImportDialog = dynamic(() => import('./import-dialog'), { ssr: false });
const CSV_OF = { en: 'en', de: 'ch', fr: 'de' } as const;

export function ImportMenu({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations('importing.menu');
  const locale = useLanguage();
  const report = useErrorNotice();
  const cannotEdit = useEditorState((state) => state.readOnly || !state.slab);
  const needsSlab = useEditorState((state) => !state.readOnly && !state.slab);
  const underlay = useUnderlay(projectId);
  const picker = useRef<HTMLInputElement>(null);
  const [source, setSource] = useState<File | 'clipboard'>();
  const close = (): void => setSource(undefined);
  return (
    <>
      <Menu position="bottom-start">
        <Menu.Target>
          <ActionButton icon={IconFileImport} label={t('open')} />
        </Menu.Target>
        <Menu.Dropdown>
          {needsSlab && <Menu.Label>{t('needsSlab')}</Menu.Label>}
          <Menu.Item disabled={cannotEdit} onClick={() => picker.current?.click()}>
            {t('file')}
          </Menu.Item>
          <Menu.Item disabled={cannotEdit} onClick={() => setSource('clipboard')}>
            {t('paste')}
          </Menu.Item>
          <Menu.Divider />
          <Menu.Item onClick={() => downloadFile('exchange.template', { locale }).catch(report)}>
            {t('templateXlsx')}
          </Menu.Item>
          <Menu.Item
            onClick={() => downloadFile('exchange.template', { locale, csv: CSV_OF[locale] }).catch(report)}
          >
            {t('templateCsv')}
          </Menu.Item>
          {underlay.exists && (
            <>
              <Menu.Divider />
              <Menu.Item onClick={() => underlay.setShown(!underlay.isShown)}>
                {t(underlay.isShown ? 'hideUnderlay' : 'showUnderlay')}
              </Menu.Item>
              <Menu.Item disabled={cannotEdit} onClick={() => underlay.replace()}>
                {t('removeUnderlay')}
              </Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.dxf,.dwg,.ifc"
        onChange={({ target }) => {
          setSource(target.files?.[0]);
          target.value = '';
        }}
      />
      {source === 'clipboard' && <PasteDialog onTable={setSource} onClose={close} />}
      {typeof source === 'object' && (
        <ImportDialog
          file={source}
          onImported={(lines) => lines && underlay.replace(lines)}
          onClose={close}
        />
      )}
    </>
  );
}
