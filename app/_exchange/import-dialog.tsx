import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { applySlab } from '@punchline/document';
import type { Answers, Underlay } from '@punchline/exchange';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Dialog } from '../_shell/dialog';
import { ErrorAlert } from '../_shell/errors';
import { useEditor, useEditorState } from '../_design/editor-context';
import { type Answering, withAnswer } from './answers';
import { ChangeTable } from './change-table';
import { ColumnTable } from './column-table';
import classes from './exchange.module.css';
import { Pictures } from './pictures';
import { Remarks } from './remarks';
import { SettingsForm } from './settings-form';
import { usePreview } from './use-preview';
import { useExchangeText } from './words';

interface Props {
  readonly file: File;
  onImported(underlay: Underlay | undefined): void;
  onClose(): void;
}

export default function ImportDialog({ file, onImported, onClose }: Props): ReactNode {
  const t = useTranslations('importing');
  const text = useExchangeText();
  const editor = useEditor();
  const entry = useEditorState((state) => state.slab);
  const readOnly = useEditorState((state) => state.readOnly);
  // An invalid support is missing from `slab`, and the file's would then be added beside it.
  const slab = entry?.supports.every(({ support }) => support) ? entry.slab : undefined;
  const [answers, setAnswers] = useState<Answers>({});
  const reading = usePreview(file, slab, answers);
  const answering: Answering = {
    answers,
    answer: (option, values) => setAnswers((given) => withAnswer(given, option, values)),
  };
  const shown = reading.stage === 'open' && slab ? reading.shown : undefined;
  const preview = shown?.preview;
  const isCurrent = shown !== undefined && shown.answers === answers && shown.slab === slab;

  function apply(): void {
    const after = preview?.slab;
    if (!after || !slab) return;
    const relabelled = preview.changes.flatMap(({ id, formerId = id }) =>
      formerId === id ? [] : [[formerId, id] as const],
    );
    editor.edit(
      (doc) => applySlab(doc, after, slab, new Map(relabelled)),
      () => {
        editor.fit('all');
        onImported(preview.underlay);
      },
    );
    onClose();
  }

  function status(): string {
    if (!preview) return '';
    if (!isCurrent) return t('working');
    if (!preview.slab)
      return t('blocked', {
        count: preview.faults.length + preview.settings.filter(({ question }) => question).length,
      });
    const count = (kind: string): [string, number] => [
      kind,
      preview.changes.filter((change) => change.kind === kind).length,
    ];
    return text({
      key: 'change.summary',
      values: Object.fromEntries(['added', 'changed', 'unchanged', 'removed'].map(count)),
    });
  }

  const fraction = reading.stage === 'reading' ? reading.fraction : 1;
  return (
    <Dialog
      title={t('title', { file: file.name, slab: entry?.label ?? '' })}
      size={preview ? 1280 : 'md'}
      yOffset="3dvh"
      xOffset="2vw"
      closeOnClickOutside={false}
      closeOnEscape={!preview}
      onClose={onClose}
    >
      {preview ? (
        <div className={classes.layout} aria-busy={!isCurrent}>
          <div className={classes.settings}>
            <SettingsForm settings={preview.settings} {...answering} />
          </div>
          <div className={classes.findings}>
            {preview.table && <ColumnTable table={preview.table} {...answering} />}
            {preview.format !== 'table' && <Pictures preview={preview} {...answering} />}
            <div className={classes.lists}>
              <Remarks preview={preview} kinds={['faults', 'warnings', 'skipped', 'notes']} {...answering} />
              {preview.format === 'table' && <Pictures preview={preview} {...answering} />}
              <ChangeTable changes={preview.changes} {...answering} />
            </div>
          </div>
        </div>
      ) : reading.stage === 'refused' || !slab ? (
        <ErrorAlert>
          {reading.stage !== 'refused'
            ? t('invalidSlab')
            : reading.reason
              ? text(reading.reason)
              : t('failed')}
        </ErrorAlert>
      ) : (
        <Stack gap="xs">
          <Text>{t('reading')}</Text>
          <Progress value={Math.max(5, 100 * fraction)} animated aria-label={t('reading')} />
        </Stack>
      )}
      <Group justify="flex-end" gap="xs" mt="sm">
        <Text role="status" mr="auto">
          {status()}
        </Text>
        <Button variant="default" onClick={onClose}>
          {t('cancel')}
        </Button>
        {preview && (
          <Button disabled={!isCurrent || !preview.slab || readOnly} onClick={apply}>
            {t('apply')}
          </Button>
        )}
      </Group>
    </Dialog>
  );
}
