import { Alert, List } from '@mantine/core';
import { decimalMark, fieldAt, loadSchema } from '@punchline/core';
import { enteredMoment, type Fields, itemsOf, refOf, ROOT } from '@punchline/document';
import { numberText } from '@punchline/exchange';
import { forcesOf, sameForces, STRIP_MOMENTS } from '@punchline/inputs';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguage } from '../../_shell/language';
import { useEditor } from '../editor-context';
import { Subscripted } from '../../_shell/typeset';

/** Says which strip moments were entered for other forces than their load has now, and what became of them. */
export function StripMomentNotes({ loads }: { loads: readonly unknown[] }): ReactNode {
  const t = useTranslations('swiss.moments');
  const { doc } = useEditor();
  const mark = decimalMark(useLanguage());

  function quantity(name: string, value: number): string {
    const { symbol, unit } = fieldAt(loadSchema, [name]);
    return `${symbol}\u00a0=\u00a0${numberText(value, true, mark)}\u00a0${unit}`;
  }

  function notesOf(load: Fields): string[] {
    const groups = new Map<string, { key: string; forces: string; moments: string[] }>();
    for (const name of STRIP_MOMENTS) {
      const entered = enteredMoment(doc, refOf(load) ?? ROOT, name);
      if (!entered || sameForces(entered, forcesOf(load))) continue;
      const key = load[name] === undefined ? 'void' : load[name] === entered.value ? 'kept' : 'scaled';
      const forces = [
        quantity('V', entered.V),
        ...(entered.Mx ? [quantity('Mx', entered.Mx)] : []),
        ...(entered.My ? [quantity('My', entered.My)] : []),
      ].join(' · ');
      const group = groups.get(forces) ?? { key, forces, moments: [] };
      group.moments.push(quantity(name, entered.value));
      groups.set(forces, group);
    }
    return [...groups.values()].map(({ key, forces, moments }) =>
      t(key, { forces, moments: moments.join(' · ') }),
    );
  }

  const notes = itemsOf(loads).flatMap((load) => notesOf(load).map((text) => ({ load, text })));
  if (notes.length === 0) return null;
  return (
    <Alert role="status" color="yellow" p="xs" my={4} data-testid="strip-moment-notes">
      <List fz="xs" spacing={4} listStyleType="none" p={0}>
        {notes.map(({ load, text }, index) => (
          <List.Item key={index}>
            <b>{String(load.name)}</b> – <Subscripted>{text}</Subscripted>
          </List.Item>
        ))}
      </List>
    </Alert>
  );
}
