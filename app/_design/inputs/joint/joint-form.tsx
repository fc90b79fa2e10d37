import { Group } from '@mantine/core';
import { fieldAt, jointLength, jointSchema } from '@punchline/core';
import type { JointEntry, Ref, SlabEntry } from '@punchline/document';
import { IconTrash } from '@tabler/icons-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../../editor-context';
import { useFieldWords } from '../../fields/field-text';
import { FormFields, TextField } from '../../fields/form';
import { EditButton, Section } from '../../section';
import { useNumberText } from '../../../_shell/typeset';
import classes from '../../panels.module.css';
import { FormScope } from '../form-scope';
import { JointLoads } from './joint-loads';
import { JointLinks, JointProduct } from './joint-product';

const CONDITIONS = ['supportHeight', 'supportFck', 'surface', 'angle', 'cantilever', 'lightweight'];

/** The length, and the boxes that fill it. */
function Filling({ entry }: { entry: JointEntry }): ReactNode {
  const t = useTranslations('swiss.joint');
  const format = useFormatter();
  const text = useNumberText();
  const boxes = useEditorState((state) => state.settled.jointResults.get(entry.ref))?.boxes ?? [];
  if (!entry.joint) return null;
  const lengths = boxes.map(({ length }) => length);
  const counted = [...new Set(lengths)].map((length) =>
    t('boxes', { count: lengths.filter((each) => each === length).length, length: text(length) }),
  );
  const length = text(Math.round(jointLength(entry.joint)));
  return (
    <p className={classes.help}>
      {boxes.length > 0 ? t('filled', { length, boxes: format.list(counted) }) : t('unfilled', { length })}
    </p>
  );
}

export function JointForm({ slab, entity }: { slab: SlabEntry; entity: Ref }): ReactNode {
  const t = useTranslations('swiss.joint');
  const editor = useEditor();
  const words = useFieldWords();
  const entry = slab.joints.find(({ ref }) => ref === entity);
  if (!entry) return null;
  const { links, edgeLinks, slabLinks } = entry.fields;
  return (
    <FormScope entry={entry} schema={jointSchema}>
      <Section title={t('geometry')}>
        <TextField path={['id']} isTaken={(text) => slab.joints.some(({ label }) => label === text)} />
        <FormFields names={['from', 'to']} />
        <Filling entry={entry} />
      </Section>
      <Section title={words.label(fieldAt(jointSchema, ['loads']))}>
        <JointLoads />
      </Section>
      <Section title={t('product')}>
        <JointProduct slab={slab} entry={entry} />
        {Boolean(links || edgeLinks || slabLinks) && <JointLinks entry={entry} />}
      </Section>
      <Section title={t('conditions')}>
        <FormFields names={CONDITIONS} />
      </Section>
      <Group p="xs">
        <EditButton icon={IconTrash} label={t('remove')} onClick={() => editor.remove([entity])} />
      </Group>
    </FormScope>
  );
}
