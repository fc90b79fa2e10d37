import { Group } from '@mantine/core';
import { findJointModel, type Joint, JOINT_MODELS, suggestJointModel } from '@punchline/core';
import type { JointEntry, SlabEntry } from '@punchline/document';
import { IconWand } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FormFields, SelectField } from '../../fields/form';
import { OptionalPart } from '../../fields/optional-part';
import { useField } from '../../fields/scope';
import { EditButton } from '../../section';
import classes from '../../panels.module.css';

const MODELS = JOINT_MODELS.map(({ name }) => ({ value: name, label: name }));

interface Answer {
  /** What it is true of. It is shown until the joint or its slab's properties change. */
  readonly about: string;
  readonly finding: 'chosen' | 'already' | 'none';
}

function Suggestion({ slab: { slab }, entry: { joint } }: { slab: SlabEntry; entry: JointEntry }): ReactNode {
  const t = useTranslations('swiss.joint.suggest');
  const field = useField(['model']);
  const [answer, setAnswer] = useState<Answer>();
  const about = (of: Joint | undefined): string => JSON.stringify([of, slab?.code, slab?.properties]);

  function suggest(): void {
    if (!slab || !joint) return;
    const model = suggestJointModel(slab, joint);
    const finding = model === undefined ? 'none' : model === joint.model ? 'already' : 'chosen';
    if (finding === 'chosen') field.set(model);
    setAnswer({ about: about({ ...joint, model: model ?? joint.model }), finding });
  }

  return (
    <>
      <Group>
        <EditButton icon={IconWand} label={t('run')} disabled={!slab || !joint} onClick={suggest} />
      </Group>
      <div aria-live="polite">
        {answer?.about === about(joint) && (
          <p className={classes.help}>{t(answer.finding, { model: joint?.model ?? '' })}</p>
        )}
      </div>
    </>
  );
}

export function JointProduct({ slab, entry }: { slab: SlabEntry; entry: JointEntry }): ReactNode {
  return (
    <>
      <SelectField path={['model']} options={MODELS} />
      <FormFields names={['anchorage', 'links']} />
      <Suggestion slab={slab} entry={entry} />
    </>
  );
}

const STARTER_LINKS = { diameter: 10, spacing: 150, legSpacing: 150 };

export function JointLinks({ entry }: { entry: JointEntry }): ReactNode {
  const t = useTranslations('swiss.joint');
  const prescribed = findJointModel(String(entry.fields.model))?.size.edgeLinks;
  return (
    <>
      <OptionalPart path={['edgeLinks']} starter={prescribed} />
      <OptionalPart path={['slabLinks']} label={t('checkSlabLinks')} starter={STARTER_LINKS} />
    </>
  );
}
