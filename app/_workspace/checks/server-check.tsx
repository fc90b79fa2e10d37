import { api } from '@app/_shell/api';
import { Anchor, Button, Popover, Table } from '@mantine/core';
import { checkReading, readDesign } from '@punchline/document';
import { IconServer } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useEditor, useEditorState } from '../../_design/editor-context';
import { StatusIcon, Utilisation } from '../../_design/status';
import classes from '../../_design/checks/checks.module.css';
import { compareResults, type Outcome, type Pair } from './compare-results';

const MOST_LISTED = 12;

function OutcomeCell({ outcome }: { outcome?: Outcome }): ReactNode {
  const t = useTranslations('workspace.server');
  if (!outcome) return <Table.Td>{t('missing')}</Table.Td>;
  return (
    <Table.Td>
      <StatusIcon status={outcome.status} size={11} /> <Utilisation value={outcome.utilisation} />
    </Table.Td>
  );
}

function Comparison({ pairs, stale }: { pairs: readonly Pair[]; stale: boolean }): ReactNode {
  const t = useTranslations('workspace.server');
  const differing = pairs.filter((pair) => !pair.agrees).length;
  const finding = stale ? 'stale' : differing > 0 ? 'differs' : 'agrees';
  return (
    <Popover position="top-end" width={320} shadow="md" withinPortal={false}>
      {!stale && <StatusIcon status={differing > 0 ? 'out-of-scope' : 'pass'} size={13} />}
      <Popover.Target>
        <Anchor component="button" fz="inherit" c="inherit" underline="always">
          {t(finding)}
        </Anchor>
      </Popover.Target>
      <Popover.Dropdown fz="xs">
        {t(`${finding}Long`, { count: differing || pairs.length })}
        <Table fz="xs" mt="xs" verticalSpacing={3}>
          <Table.Thead>
            <Table.Tr>
              {['support', 'server', 'browser'].map((head) => (
                <Table.Th key={head}>{t(head)}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {pairs.slice(0, MOST_LISTED).map(({ server, browser }, index) => (
              <Table.Tr key={index}>
                <Table.Td>
                  {(server ?? browser)?.slab} · {(server ?? browser)?.id}
                </Table.Td>
                <OutcomeCell outcome={server} />
                <OutcomeCell outcome={browser} />
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
        {pairs.length > MOST_LISTED && t('more', { count: pairs.length - MOST_LISTED })}
      </Popover.Dropdown>
    </Popover>
  );
}

type Run = 'running' | 'failed' | { readonly pairs: readonly Pair[]; readonly file: unknown };

/** Asks the server to check the saved design, and compares that with this browser's own check. */
export function ServerCheck({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations('workspace.server');
  const editor = useEditor();
  const file = useEditorState(() => readDesign(editor.doc).file);
  const [run, setRun] = useState<Run>();

  async function check(): Promise<void> {
    const reading = readDesign(editor.doc);
    setRun('running');
    try {
      const theirs = await api.projects.check.query({ projectId });
      const ours = checkReading(reading);
      const pairs = [
        ...compareResults(theirs.supports, ours.supports),
        ...compareResults(theirs.joints, ours.joints),
      ];
      setRun({ pairs, file: reading.file });
    } catch {
      setRun('failed');
    }
  }

  return (
    <footer className={classes.server} aria-live="polite">
      <Button
        variant="subtle"
        size="compact-xs"
        mr="auto"
        leftSection={<IconServer size={14} />}
        loading={run === 'running'}
        onClick={() => void check()}
      >
        {t('run')}
      </Button>
      {run === 'failed' && t('failed')}
      {typeof run === 'object' && <Comparison pairs={run.pairs} stale={run.file !== file} />}
    </footer>
  );
}
