import { Popover, TextInput } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import classes from './fields.module.css';

/** A survey coordinate has more, and takes the unit's room. */
const DIGITS_BESIDE_UNIT = 8;

export interface DraftInputProps {
  readonly label: string;
  readonly stored: string;
  /** What is wrong with the stored value. */
  readonly problem?: string;
  readonly placeholder?: string;
  readonly unit?: string;
  readonly numeric?: boolean;
  readonly readOnly: boolean;
  /** Stores the text, or returns why not. */
  readonly onCommit: (text: string) => string | undefined;
  /** The text after an arrow key. */
  readonly stepped?: (text: string, direction: 1 | -1) => string | undefined;
}

/**
 * An input that keeps what is typed to itself until Enter or blur. So a colleague's edit does not replace
 * it, nobody sees a result for half a number, and one entry is one undo step.
 */
export function DraftInput(props: DraftInputProps): ReactNode {
  const { label, stored, problem, placeholder, unit, numeric, readOnly, onCommit, stepped } = props;
  const t = useTranslations('workspace.field');
  const errorId = useId();
  const [draft, setDraft] = useState<{ text: string; refusal?: string }>();
  const isLong = stored.length > DIGITS_BESIDE_UNIT;
  const shownUnit = isLong ? undefined : unit;
  const error = draft ? draft.refusal : problem;

  function commit(text: string | undefined): void {
    if (text === undefined) return;
    const refusal = text === stored ? undefined : onCommit(text);
    setDraft(refusal === undefined ? undefined : { text, refusal });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit(draft?.text);
    else if (event.key === 'Escape') setDraft(undefined);
    else if (stepped && !readOnly && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      event.preventDefault();
      commit(stepped(draft?.text ?? (stored || placeholder) ?? '', event.key === 'ArrowUp' ? 1 : -1));
    }
  }

  return (
    <Popover
      opened={draft?.refusal !== undefined}
      position="bottom-end"
      offset={4}
      zIndex={150}
      withRoles={false}
      withArrow
    >
      <Popover.Target>
        <TextInput
          size="xs"
          classNames={{ input: numeric ? classes.number : classes.input, section: classes.unit }}
          aria-label={label}
          aria-errormessage={draft?.refusal && errorId}
          title={error ?? (isLong ? [stored, unit].join(' ').trim() : undefined)}
          autoComplete="off"
          spellCheck={false}
          data-stored={draft ? undefined : ''}
          value={draft?.text ?? stored}
          placeholder={placeholder}
          readOnly={readOnly}
          error={error !== undefined}
          rightSection={shownUnit}
          rightSectionWidth={shownUnit === undefined ? undefined : 40}
          rightSectionPointerEvents="none"
          onChange={(event) => setDraft({ text: event.currentTarget.value })}
          onFocus={(event) => event.currentTarget.select()}
          onBlur={() => draft?.refusal === undefined && commit(draft?.text)}
          onKeyDown={onKeyDown}
        />
      </Popover.Target>
      <Popover.Dropdown id={errorId} role="alert" className={classes.refusal}>
        <strong>{draft?.refusal}</strong>
        <div>{stored === '' ? t('notApplied') : t('keeps', { value: stored })}</div>
      </Popover.Dropdown>
    </Popover>
  );
}
