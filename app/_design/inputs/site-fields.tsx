import { Group } from '@mantine/core';
import { avoidBars, barGridOf, LIMITS, type SupportResult } from '@punchline/core';
import { findSupport, readDesign, setField, type SlabEntry, type SupportEntry } from '@punchline/document';
import { IconArrowsRandom } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { NumberInput } from '../fields/inputs';
import { type Column, ListTable } from '../fields/list-table';
import { useList } from '../fields/scope';
import { EditButton, Section } from '../section';
import { Tex } from '../../_shell/typeset';
import classes from '../panels.module.css';
import { BarFields, STARTER_BARS } from './bar-fields';
import { RodRecords } from './rod-records';

const HOLES = ['reinforcement', 'abandonedHoles'];

function Holes({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('editor.site');
  const holes = useList(HOLES);
  const columns = ['x', 'y'].map((axis, place): Column => ({
    head: <Tex>{axis}</Tex>,
    unit: 'mm',
    cell: (item, number) => (
      <NumberInput bare unit="mm" path={[...item, place]} label={t('hole', { axis, number })} />
    ),
  }));
  return (
    <>
      <h4 className={classes.subhead}>{t('holes')}</h4>
      <ListTable
        numbered
        path={HOLES}
        columns={columns}
        removeLabel={(number) => t('removeHole', { number })}
      />
      <Group>
        <EditButton
          label={t('addHole')}
          disabled={!entry.support || holes.items.length >= LIMITS.elementsPerRow}
          onClick={() => holes.set([...holes.items, entry.support?.at])}
        />
      </Group>
    </>
  );
}

interface SiteProps {
  readonly slab: SlabEntry;
  readonly entry: SupportEntry;
  readonly result?: SupportResult;
}

/** What belongs to this one place: the bars in the slab, and where rods were moved, measured or given up. */
export function SiteFields({ slab, entry, result }: SiteProps): ReactNode {
  const t = useTranslations('editor.site');
  const editor = useEditor();
  const rows = useList(['reinforcement', 'rows']);
  const holes = useList(HOLES);
  const { support, fields } = entry;
  const hasRods = useList(['reinforcement', 'system']).value === 'hit-punching';
  if (rows.value === undefined && fields.existingBars === undefined) return null;
  const grid = slab.slab && support && barGridOf(slab.slab, support);

  function avoid(): void {
    const [{ slab: written } = {}, { support: own } = {}] = findSupport(
      readDesign(editor.doc).slabs,
      entry.ref,
    );
    if (!written || !own) return;
    const { reinforcement, moved, stuck } = avoidBars(written, own);
    editor.edit((doc) => setField(doc, entry.ref, ['reinforcement'], reinforcement));
    editor.notify({ key: 'avoided', values: { moved, stuck } });
  }

  return (
    <Section title={t('title')}>
      {(hasRods || fields.existingBars !== undefined) && (
        <BarFields
          label={t(slab.fields.existingBars ? 'ownBars' : 'bars')}
          starter={grid ?? { ...STARTER_BARS, at: support?.at ?? [0, 0] }}
        />
      )}
      {hasRods && (
        <Group>
          <EditButton
            icon={IconArrowsRandom}
            label={t('avoid')}
            disabled={(!grid && holes.items.length === 0) || !result?.elements.length}
            onClick={avoid}
          />
        </Group>
      )}
      {rows.value !== undefined && <RodRecords entry={entry} result={result} />}
      {hasRods && <Holes entry={entry} />}
    </Section>
  );
}
