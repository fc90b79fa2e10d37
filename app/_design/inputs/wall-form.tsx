import { Group } from '@mantine/core';
import { wallSchema } from '@punchline/core';
import type { Ref, SlabEntry } from '@punchline/document';
import { supportWalls } from '@punchline/editor';
import { IconPencil } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { NumberField } from '../fields/form';
import { useList } from '../fields/scope';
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
      {['from', 'to'].flatMap((end) =>
        ['x', 'y'].map((axis, place) => (
          <NumberField
            key={end + axis}
            path={[end, place]}
            label={t(end, { axis })}
            symbol={axis}
            unit="mm"
            step={50}
          />
        )),
      )}
      <NumberField path={['thickness']} label={t('thickness')} symbol="t" unit="mm" step={10} />
      <WallSupportsOffer />
    </ItemForm>
  );
}

/** A section of the slab's form. */
export function Walls(): ReactNode {
  const t = useTranslations('editor.wall');
  const editor = useEditor();
  const { items } = useList(['walls']);
  return (
    <Section title={t('list')} note={items.length || undefined}>
      <Group gap={4}>
        <ItemLinks items={items} />
        <EditButton icon={IconPencil} label={t('draw')} onClick={() => editor.setTool('wall')} />
      </Group>
      {items.length > 0 && <WallSupportsOffer />}
    </Section>
  );
}
