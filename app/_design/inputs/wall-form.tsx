import { Group } from '@mantine/core';
import { wallSchema } from '@punchline/core';
import type { Ref, SlabEntry } from '@punchline/document';
import { supportWalls } from '@punchline/editor';
import { IconPencil } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { useFieldWords } from '../fields/field-text';
import { FormFields } from '../fields/form';
import { useDescription, useList } from '../fields/scope';
import { EditButton, Section } from '../section';
import classes from '../panels.module.css';
import { ItemForm, ItemLinks } from './item-form';

export function WallSupportsOffer(): ReactNode {
  const t = useTranslations('editor.wall');
  const editor = useEditor();
  return (
    <>
      <p className={classes.help}>{t('drawnOnly')}</p>
      <Group>
        <EditButton label={t('addSupports')} onClick={() => supportWalls(editor)} />
      </Group>
    </>
  );
}

export function WallForm(props: { slab: SlabEntry; entity: Ref }): ReactNode {
  const t = useTranslations('editor.wall');
  return (
    <ItemForm {...props} list="walls" schema={wallSchema} removeLabel={t('remove')}>
      <FormFields names={['from', 'to', 'thickness']} />
      <WallSupportsOffer />
    </ItemForm>
  );
}

/** A section of the slab's form. */
export function Walls(): ReactNode {
  const t = useTranslations('editor.wall');
  const editor = useEditor();
  const { items } = useList(['walls']);
  const title = useFieldWords().label(useDescription(['walls']));
  return (
    <Section title={title} note={items.length || undefined}>
      <Group gap={4}>
        <ItemLinks items={items} />
        <EditButton icon={IconPencil} label={t('draw')} onClick={() => editor.setTool('wall')} />
      </Group>
      {items.length > 0 && <WallSupportsOffer />}
    </Section>
  );
}
