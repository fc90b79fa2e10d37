import { Button, Group } from '@mantine/core';
import { openingSchema } from '@punchline/core';
import {
  type Fields,
  getAt,
  isFields,
  problemsOf,
  type Ref,
  refOf,
  type SlabEntry,
} from '@punchline/document';
import { IconTrash } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor } from '../editor-context';
import { TextField } from '../fields/form';
import { ScopeContext } from '../fields/scope';
import { EditButton, Section } from '../section';
import { PointTable } from './point-table';
import { ProblemList } from './problem-list';

const validate = (fields: Fields) => problemsOf(openingSchema, fields);

function labelOf(opening: unknown): string {
  const id = getAt(opening, ['id']);
  return typeof id === 'string' ? id : '?';
}

export function OpeningLinks({ openings }: { openings: readonly unknown[] }): ReactNode {
  const editor = useEditor();
  return openings.map((opening) => {
    const ref = refOf(opening);
    return (
      ref && (
        <Button key={ref} variant="default" size="compact-xs" onClick={() => editor.select([ref])}>
          {labelOf(opening)}
        </Button>
      )
    );
  });
}

export function OpeningForm({ slab, entity }: { slab: SlabEntry; entity: Ref }): ReactNode {
  const t = useTranslations('workspace');
  const editor = useEditor();
  const openings = Array.isArray(slab.fields.openings) ? slab.fields.openings.filter(isFields) : [];
  const fields = openings.find((opening) => refOf(opening) === entity);
  if (!fields) return null;
  const entry = { ref: entity, label: labelOf(fields), fields, problems: validate(fields) };
  return (
    <ScopeContext value={{ entry, validate }}>
      <ProblemList entry={entry} />
      <Section title={t('opening.title')}>
        <TextField
          path={['id']}
          label={t('field.label')}
          isTaken={(text) => openings.some(({ id }) => id === text)}
        />
        <PointTable path={['outline']} />
      </Section>
      <Group p="xs">
        <EditButton icon={IconTrash} label={t('opening.remove')} onClick={() => editor.remove([entity])} />
      </Group>
    </ScopeContext>
  );
}
