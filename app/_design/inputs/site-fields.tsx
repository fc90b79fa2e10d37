import { Group } from '@mantine/core';
import { avoidBars, barGridOf, fieldsOf, findSystem, LIMITS, type SupportResult } from '@punchline/core';
import {
  type FieldPath,
  findSupport,
  getAt,
  readDesign,
  setField,
  type SlabEntry,
  type SupportEntry,
} from '@punchline/document';
import { IconArrowsRandom } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { useColumn } from '../fields/columns';
import { useFieldWords } from '../fields/field-text';
import { ListTable } from '../fields/list-table';
import { useDescription, useList } from '../fields/scope';
import { EditButton, Section } from '../section';
import classes from '../panels.module.css';
import { BarFields, STARTER_BARS } from './bar-fields';
import { RodRecords } from './rod-records';

function Holes({ entry, path }: { entry: SupportEntry; path: FieldPath }): ReactNode {
  const t = useTranslations('editor.site');
  const [holes, column] = [useList(path), useColumn(path)];
  const title = useFieldWords().label(useDescription(path));
  const columns = ['x', 'y'].map((axis, place) =>
    column(place, { label: (number) => t('hole', { axis, number }) }),
  );
  return (
    <>
      <h4 className={classes.subhead}>{title}</h4>
      <ListTable
        numbered
        path={path}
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
  const { support, fields } = entry;
  const system = getAt(fields, ['reinforcement', 'system']);
  const hasRods = findSystem(system)?.postInstalled ?? false;
  const holes = fieldsOf(useDescription(['reinforcement']), system ?? '').find(
    ({ role }) => role === 'holes',
  );
  const holesPath = holes && ['reinforcement', holes.name];
  const hasHoles = holesPath !== undefined && getAt(fields, [...holesPath, 0]) !== undefined;
  if (rows.value === undefined && fields.existingBars === undefined && !hasRods && !holes) return null;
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
      {hasRods && rows.value !== undefined && (
        <Group>
          <EditButton
            icon={IconArrowsRandom}
            label={t('avoid')}
            disabled={(!grid && !hasHoles) || !result?.elements.length}
            onClick={avoid}
          />
        </Group>
      )}
      {rows.value !== undefined && <RodRecords entry={entry} result={result} />}
      {holesPath && <Holes entry={entry} path={holesPath} />}
    </Section>
  );
}
