import { Group } from '@mantine/core';
import { JOINT_SURFACES, jointLength, jointSchema } from '@punchline/core';
import { type Fields, type JointEntry, problemsOf, type Ref, type SlabEntry } from '@punchline/document';
import { IconTrash } from '@tabler/icons-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../../editor-context';
import { FlagField, NumberField, SelectField, TextField } from '../../fields/form';
import { ScopeContext } from '../../fields/scope';
import { EditButton, Section } from '../../section';
import { useNumberText } from '../../../_shell/typeset';
import classes from '../../panels.module.css';
import { ProblemList } from '../problem-list';
import { JointLoads } from './joint-loads';
import { JointLinks, JointProduct } from './joint-product';

const validate = (fields: Fields) => problemsOf(jointSchema, fields);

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

function Conditions({ joint }: { joint: Fields }): ReactNode {
  const t = useTranslations('swiss.joint');
  const surfaces = JOINT_SURFACES.map((value) => ({ value, label: t(`surfaces.${value}`) }));
  return (
    <>
      <NumberField path={['supportHeight']} label={t('supportHeight')} symbol="h_a" unit="mm" step={10} />
      <NumberField
        path={['supportFck']}
        label={t('supportFck')}
        symbol="f_{ck}"
        unit="MPa"
        step={5}
        fallback={t('asSlab')}
      />
      <SelectField
        path={['surface']}
        label={t('surface')}
        value={joint.surface ?? 'indented'}
        options={surfaces}
      />
      <NumberField path={['angle']} label={t('angle')} symbol="\alpha" unit="°" step={5} fallback={90} />
      <FlagField path={['cantilever']} label={t('cantilever')} />
      <FlagField path={['lightweight']} label={t('lightweight')} />
    </>
  );
}

export function JointForm({ slab, entity }: { slab: SlabEntry; entity: Ref }): ReactNode {
  const t = useTranslations('swiss.joint');
  const editor = useEditor();
  const entry = slab.joints.find(({ ref }) => ref === entity);
  if (!entry) return null;
  const { links, edgeLinks, slabLinks } = entry.fields;
  return (
    <ScopeContext value={{ entry, validate }}>
      <ProblemList entry={entry} />
      <Section title={t('geometry')}>
        <TextField
          path={['id']}
          label={t('label')}
          isTaken={(text) => slab.joints.some(({ label }) => label === text)}
        />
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
        <Filling entry={entry} />
      </Section>
      <Section title={t('loads.title')}>
        <JointLoads />
      </Section>
      <Section title={t('product')}>
        <JointProduct slab={slab} entry={entry} />
        {Boolean(links || edgeLinks || slabLinks) && <JointLinks entry={entry} />}
      </Section>
      <Section title={t('conditions')}>
        <Conditions joint={entry.fields} />
      </Section>
      <Group p="xs">
        <EditButton icon={IconTrash} label={t('remove')} onClick={() => editor.remove([entity])} />
      </Group>
    </ScopeContext>
  );
}
