import { Group } from '@mantine/core';
import { CODE_IDS, type Position, slabSchema } from '@punchline/core';
import { addOpening, type Fields, problemsOf, type SlabEntry } from '@punchline/document';
import { extentOf, snap } from '@punchline/editor';
import { type Box, boxAround } from '@punchline/geometry';
import { isRead } from '@punchline/inputs';
import { IconTrash } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { SelectField, TextField } from '../fields/form';
import { ScopeContext, useField, useList } from '../fields/scope';
import { EditButton, Section } from '../section';
import { Subscripted } from '../../_shell/typeset';
import classes from '../panels.module.css';
import { CodeNotes } from './code-notes';
import { BarFields } from './bar-fields';
import { ItemLinks } from './item-form';
import { PointTable } from './point-table';
import { ProblemList } from './problem-list';
import { PropertyFields } from './property-fields';
import { Walls } from './wall-form';
import { useCodeName } from './code-name';

const validate = (fields: Fields) => problemsOf(slabSchema, { ...fields, supports: [], joints: [] });

/** Grown by `margin`, on round coordinates. */
function rectangle(box: Box, margin: number): Position[] {
  const [left, right] = [snap(box.minX - margin, 100), snap(box.maxX + margin, 100)];
  const [bottom, top] = [snap(box.minY - margin, 100), snap(box.maxY + margin, 100)];
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

function Outline(): ReactNode {
  const t = useTranslations('workspace.slab');
  const editor = useEditor();
  const outline = useField(['outline']);

  function add(): void {
    outline.set(rectangle(extentOf(editor.state.scene), 2000));
    editor.fit('all');
  }

  return (
    <Section title={t('outline')}>
      {outline.value === undefined && <p className={classes.help}>{t('noOutline')}</p>}
      <PointTable path={['outline']} />
      <Group>
        {outline.value === undefined ? (
          <EditButton label={t('addOutline')} onClick={add} />
        ) : (
          <EditButton icon={IconTrash} label={t('removeOutline')} onClick={() => outline.set(undefined)} />
        )}
      </Group>
    </Section>
  );
}

function Openings({ slab }: { slab: SlabEntry }): ReactNode {
  const t = useTranslations('workspace.slab');
  const editor = useEditor();
  const { items } = useList(['openings']);

  function add(): void {
    // Beside the middle of the view, where a support usually is.
    const { centre, width, scale } = editor.state.view;
    const outline = rectangle(boxAround([{ x: centre.x - width / scale / 3, y: centre.y }]), 200);
    const ref = editor.edit((doc) => addOpening(doc, slab.ref, outline));
    if (ref !== undefined) editor.select([ref]);
  }

  return (
    <Section title={t('openings')} note={items.length || undefined}>
      <Group gap={4}>
        <ItemLinks items={items} />
        <EditButton label={t('addOpening')} onClick={add} />
      </Group>
    </Section>
  );
}

export function SlabForm({ slab }: { slab: SlabEntry }): ReactNode {
  const t = useTranslations('workspace');
  const codeName = useCodeName();
  const editor = useEditor();
  const isTaken = (text: string): boolean => editor.state.reading.slabs.some(({ label }) => label === text);
  const kinds = slabSchema.shape.kind
    .unwrap()
    .options.map((value) => ({ value, label: t(`slab.kinds.${value}`) }));
  const spansGiveShearSpan =
    isRead('spanX', slab.fields) && !isRead('spanX', { ...slab.fields, kind: 'slab' });
  return (
    <ScopeContext value={{ entry: slab, validate }}>
      <ProblemList entry={slab} />
      <Section title={t('slab.title')}>
        <TextField path={['id']} label={t('field.label')} isTaken={isTaken} />
        <TextField path={['name']} label={t('slab.name')} />
        <SelectField
          path={['kind']}
          label={t('slab.kind')}
          value={slab.fields.kind ?? 'slab'}
          options={kinds}
        />
        <SelectField
          path={['code']}
          label={t('slab.code')}
          options={CODE_IDS.map((value) => ({ value, label: codeName(value) }))}
        />
        {slab.slab && <CodeNotes slab={slab.slab} />}
      </Section>
      <Section title={t('slab.properties')}>
        <PropertyFields slab={slab.fields} />
        {spansGiveShearSpan && (
          <p className={classes.help}>
            <Subscripted>{t('slab.raftSpans')}</Subscripted>
          </p>
        )}
      </Section>
      <Outline />
      <Openings slab={slab} />
      <Walls />
      <Section folded={slab.fields.existingBars === undefined} title={t('slab.bars')}>
        <BarFields label={t('slab.hasBars')} />
      </Section>
    </ScopeContext>
  );
}
