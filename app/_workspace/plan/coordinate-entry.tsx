import { Button, NativeSelect, TextInput } from '@mantine/core';
import { LIMITS } from '@punchline/core';
import { add, advance, direction, ORIGIN, type Point, point, toRadians } from '@punchline/geometry';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useEditor, useEditorState } from '../../_design/editor-context';
import fields from '../../_design/fields/fields.module.css';
import { useNumberReader } from '../../_design/fields/read-number';
import { focusCoordinates, focusPlan } from './focus';
import classes from '../../_design/plan/plan.module.css';

const MODES = {
  absolute: { names: ['x', 'y'], point: (_: Point, x: number, y: number) => point(x, y) },
  relative: { names: ['dx', 'dy'], point: (from: Point, x: number, y: number) => add(from, point(x, y)) },
  polar: {
    names: ['length', 'angle'],
    point: (from: Point, length: number, angle: number) => advance(from, direction(toRadians(angle)), length),
  },
};
type Mode = keyof typeof MODES;

/** These tools mean a displacement, so an offset is what one expects to type. */
const RELATIVE_TOOLS: readonly unknown[] = ['move', 'paste', 'rod'];

/** Takes the exact point or angle that the tool waits for. Typing a digit anywhere comes here. */
export function CoordinateEntry(): ReactNode {
  const t = useTranslations('editor.entry');
  const editor = useEditor();
  const read = useNumberReader();
  const prompt = useEditorState((state) => state.prompt);
  const [chosen, setMode] = useState<Mode>(
    RELATIVE_TOOLS.includes(editor.state.tool) ? 'relative' : 'absolute',
  );
  const [texts, setTexts] = useState(['', '']);
  if (!prompt?.takes) return null;
  const mode = prompt.from ? chosen : 'absolute';
  const names = prompt.takes === 'angle' ? ['angle'] : MODES[mode].names;

  function submit(): void {
    if (texts.every((text) => text.trim() === '')) return editor.tell((tool) => tool.finish?.());
    // An offset may leave a part out. A position may not, since 0 would be a guess.
    const values = names.map((name, index) =>
      read(texts[index] || (mode === 'absolute' ? '' : '0'), name !== 'angle'),
    );
    const reason = values.find((value) => typeof value === 'string');
    if (reason !== undefined) return editor.notify({ key: 'refused', values: { reason } });
    const [a = 0, b = 0] = values.map(Number);
    const at = MODES[mode].point(prompt?.from ?? ORIGIN, a, b);
    if (Math.max(Math.abs(at.x), Math.abs(at.y)) > LIMITS.coordinate) return editor.notify({ key: 'tooFar' });
    setTexts(['', '']);
    editor.notify(undefined);
    editor.tell((tool) => (prompt?.takes === 'angle' ? tool.turn?.(a) : tool.place?.(at)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Backspace' && !event.repeat && texts.join('') === '')
      editor.tell((tool) => tool.back?.());
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Escape') editor.setTool('select');
    else submit();
    if (editor.state.prompt?.takes) focusCoordinates();
    else focusPlan();
  }

  return (
    <div role="group" aria-label={t('title')} className={classes.entry} data-coordinates>
      {prompt.takes === 'point' && (
        <NativeSelect
          size="xs"
          classNames={{ input: fields.input }}
          aria-label={t('mode')}
          disabled={!prompt.from}
          value={mode}
          data={Object.keys(MODES).map((value) => ({ value, label: t(`modes.${value}`) }))}
          onChange={(event) => setMode(event.currentTarget.value as Mode)}
        />
      )}
      {names.map((name, index) => (
        <TextInput
          key={index}
          size="xs"
          w={92}
          classNames={{ input: fields.number }}
          aria-label={t(`${name}.name`)}
          placeholder={t(`${name}.short`)}
          autoComplete="off"
          value={texts[index]}
          onChange={(event) => setTexts(texts.with(index, event.currentTarget.value))}
          onKeyDown={onKeyDown}
        />
      ))}
      {prompt.canFinish && (
        <Button size="compact-xs" onClick={() => editor.tell((tool) => tool.finish?.())}>
          {t('finish')}
        </Button>
      )}
    </div>
  );
}
