import type { Change, EditChanges, PathStep, Value } from '@server/history/changes';
import { Anchor, Stack, Text } from '@mantine/core';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';

const SHOWN_AT_FIRST = 4;
/** A field's name is the user's text, and may not be usable as a message's key. */
const isKey = (name: string): boolean => /^[\w-]+$/.test(name) && !(name in Object.prototype);

function useWording(): (change: Change) => ReactNode {
  const t = useTranslations('history');
  const format = useFormatter();
  const known = (group: string, name: string): boolean => isKey(name) && t.has(`${group}.${name}`);
  const number = (value: number): string =>
    format.number(value, { useGrouping: false, maximumSignificantDigits: 10 }).replace('-', '−');

  function valueText(value: Value): string {
    if (typeof value === 'number') return number(value);
    if (typeof value === 'object') return `(${value.map(number).join('; ')})`;
    return typeof value === 'boolean' ? t(value ? 'yes' : 'no') : value;
  }

  function stepText({ field, label }: PathStep): string {
    if (label === undefined) return known('field', field) ? t(`field.${field}`) : field;
    return known('item', field) ? t(`item.${field}`, { label }) : `${field} ${label}`;
  }

  return function wording({ kind, path, before, after }) {
    const values = {
      part: path.map(stepText).join(' › '),
      before: valueText(before ?? ''),
      after: valueText(after ?? ''),
      b: (text: ReactNode) => (
        <Text span inherit fw={600}>
          {text}
        </Text>
      ),
    };
    const hasValues =
      (kind === 'added' || before !== undefined) && (kind === 'removed' || after !== undefined);
    return t.rich(`${hasValues ? 'changeOfValue' : 'change'}.${kind}`, values);
  };
}

export function ChangeList({ changes, unlisted }: EditChanges): ReactNode {
  const t = useTranslations('history');
  const wording = useWording();
  const [isOpen, setOpen] = useState(false);
  const shown = isOpen ? changes : changes.slice(0, SHOWN_AT_FIRST);
  const more = t('more', { count: changes.length - shown.length + unlisted });
  if (changes.length === 0) return <Text c="dimmed">{t('noChange')}</Text>;
  return (
    <Stack gap={2} align="start">
      {shown.map((change, index) => (
        <Text key={index}>{wording(change)}</Text>
      ))}
      {shown.length < changes.length ? (
        <Anchor component="button" onClick={() => setOpen(true)}>
          {more}
        </Anchor>
      ) : (
        unlisted > 0 && <Text c="dimmed">{more}</Text>
      )}
    </Stack>
  );
}
