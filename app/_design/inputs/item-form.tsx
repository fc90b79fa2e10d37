import { Button, Group } from '@mantine/core';
import { getAt, itemsOf, problemsOf, type Ref, refOf, type SlabEntry } from '@punchline/document';
import { IconTrash } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { useEditor } from '../editor-context';
import { TextField } from '../fields/form';
import { EditButton, Section } from '../section';
import { FormScope } from './form-scope';

const MOST_LINKS = 200;

function labelOf(item: unknown): string {
  const id = getAt(item, ['id']);
  return typeof id === 'string' ? id : '?';
}

/** Selects an opening or a wall from the keyboard. */
export function ItemLinks({ items }: { items: readonly unknown[] }): ReactNode {
  const editor = useEditor();
  return items.slice(0, MOST_LINKS).map((item) => {
    const ref = refOf(item);
    return (
      ref && (
        <Button key={ref} variant="default" size="compact-xs" onClick={() => editor.select([ref])}>
          {labelOf(item)}
        </Button>
      )
    );
  });
}

interface ItemFormProps {
  readonly slab: SlabEntry;
  readonly entity: Ref;
  readonly list: string;
  readonly schema: z.ZodType;
  readonly removeLabel: string;
  readonly children: ReactNode;
}

/** The frame of an opening's or a wall's form. */
export function ItemForm({ slab, entity, list, schema, removeLabel, children }: ItemFormProps): ReactNode {
  const t = useTranslations('workspace');
  const editor = useEditor();
  const items = itemsOf(slab.fields[list]);
  const fields = items.find((item) => refOf(item) === entity);
  if (!fields) return null;
  const entry = { ref: entity, label: labelOf(fields), fields, problems: problemsOf(schema, fields) };
  return (
    <FormScope entry={entry} schema={schema}>
      <Section title={t('opening.title')}>
        <TextField path={['id']} isTaken={(text) => items.some(({ id }) => id === text)} />
        {children}
      </Section>
      <Group p="xs">
        <EditButton icon={IconTrash} label={removeLabel} onClick={() => editor.remove([entity])} />
      </Group>
    </FormScope>
  );
}
