import { Group } from '@mantine/core';
import { supportSchema } from '@punchline/core';
import { type Fields, isFields, problemsOf, type Ref, type SlabEntry } from '@punchline/document';
import { IconTrash } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import { NumberField, TextField } from '../fields/form';
import { ScopeContext } from '../fields/scope';
import { EditButton, Section } from '../section';
import { HeadFields } from './head-fields';
import { LoadEffects, LoadTable } from './load-fields';
import { ProblemList } from './problem-list';
import { PropertyFields } from './property-fields';
import { ReinforcementFields } from './reinforcement-fields';
import { ShapeFields } from './shape-fields';
import { SiteFields } from './site-fields';
import { TypeFields } from './type-fields';

const validate = (fields: Fields) => problemsOf(supportSchema, fields);

export function SupportForm({ slab, entity }: { slab: SlabEntry; entity: Ref }): ReactNode {
  const t = useTranslations('workspace');
  const editor = useEditor();
  const result = useEditorState((state) => state.settled.results.get(entity));
  const entry = slab.supports.find(({ ref }) => ref === entity);
  if (!entry) return null;
  const overrides = isFields(entry.fields.properties) ? Object.keys(entry.fields.properties).length : 0;
  return (
    <ScopeContext value={{ entry, validate }}>
      <ProblemList entry={entry} />
      <Section title={t('support.geometry')}>
        <TextField
          path={['id']}
          label={t('field.label')}
          isTaken={(text) => slab.supports.some(({ label }) => label === text)}
        />
        <NumberField path={['at', 0]} label={t('support.x')} symbol="x" unit="mm" step={50} />
        <NumberField path={['at', 1]} label={t('support.y')} symbol="y" unit="mm" step={50} />
        <ShapeFields />
        <HeadFields entry={entry} />
      </Section>
      <Section title={t('loads.title')}>
        <LoadTable />
        <LoadEffects slab={slab.fields} support={entry.fields} result={result} />
      </Section>
      <Section
        title={t('reinforcement.title')}
        note={
          result?.elements.length ? t('reinforcement.count', { count: result.elements.length }) : undefined
        }
      >
        <TypeFields entry={entry} />
        <ReinforcementFields slab={slab} entry={entry} />
      </Section>
      <SiteFields slab={slab} entry={entry} result={result} />
      <Section
        folded={overrides === 0}
        title={t('support.overrides')}
        note={t('support.overrideCount', { count: overrides })}
      >
        <PropertyFields slab={slab.fields} support={entry.fields} />
      </Section>
      <Group p="xs">
        <EditButton icon={IconTrash} label={t('support.remove')} onClick={() => editor.remove([entity])} />
      </Group>
    </ScopeContext>
  );
}
