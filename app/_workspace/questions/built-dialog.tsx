import { List, Text } from '@mantine/core';
import type { BuiltConcern } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../../_design/editor-context';
import { YesOrNo } from './yes-or-no';

const MOST_LABELS = 12;

/** One sentence for the supports to which the same would happen. */
function grouped(concerns: readonly BuiltConcern[]): (BuiltConcern & { labels: string[] })[] {
  const groups = new Map<string, BuiltConcern & { labels: string[] }>();
  for (const concern of concerns) {
    const key = concern.kind === 'leavesType' ? `type ${concern.type}` : concern.kind;
    groups.set(key, { ...concern, labels: [...(groups.get(key)?.labels ?? []), concern.label] });
  }
  return [...groups.values()];
}

/** Asks before an edit changes a built support, or takes it out of its type. */
export function BuiltDialog(): ReactNode {
  const t = useTranslations('questions.built');
  const editor = useEditor();
  const held = useEditorState((state) => state.held);
  if (!held) return null;
  return (
    <YesOrNo title={t('title')} yes={t('confirm')} onAnswer={(isYes) => editor.decideHeld(isYes)}>
      <Text>{t('intro')}</Text>
      <List size="sm">
        {grouped(held.concerns).map(({ kind, type, labels }) => (
          <List.Item key={kind + type}>
            {t(kind, {
              type,
              count: labels.length,
              labels: labels
                .toSpliced(MOST_LABELS, Infinity, ...(labels.length > MOST_LABELS ? ['…'] : []))
                .join(', '),
            })}
          </List.Item>
        ))}
      </List>
    </YesOrNo>
  );
}
