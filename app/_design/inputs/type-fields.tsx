import { Anchor, Group } from '@mantine/core';
import { sameLayout, setField, type SupportEntry, supportIn } from '@punchline/document';
import { IconUnlink } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import { TextField } from '../fields/form';
import { EditButton } from '../section';
import classes from '../panels.module.css';

/** Says whom an edit of the layout reaches, before it is made. */
export function TypeFields({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('editor.type');
  const editor = useEditor();
  const { type } = entry.fields;
  const slab = useEditorState((state) => state.settled.slab);
  const own = supportIn(slab, entry.ref)?.fields;
  const members = useMemo(
    () => (slab?.supports ?? []).filter(({ fields }) => type !== undefined && fields.type === type),
    [slab, type],
  );
  // Edits that were made at the same time can leave members unlike.
  const differing = useMemo(
    () => members.filter(({ fields }) => own && !sameLayout(fields, own)),
    [members, own],
  );
  return (
    <>
      <TextField path={['type']} />
      {type !== undefined && (
        <Group justify="space-between" gap={0}>
          <Anchor component="button" fz="xs" onClick={() => editor.select(members.map(({ ref }) => ref))}>
            {t('shared', { count: members.length })}
          </Anchor>
          <EditButton
            icon={IconUnlink}
            label={t('leave')}
            onClick={() => editor.edit((doc) => setField(doc, entry.ref, ['type'], undefined))}
          />
        </Group>
      )}
      {differing.length > 0 && <p className={classes.help}>{t('differing', { count: differing.length })}</p>}
    </>
  );
}
