import { ActionIcon, Button, Tooltip } from '@mantine/core';
import { type Icon, IconChevronRight, IconPlus } from '@tabler/icons-react';
import { type ReactNode, useId, useState } from 'react';
import { useEditorState } from './editor-context';
import classes from './panels.module.css';

interface SectionProps {
  readonly title: string;
  /** Stays visible while the section is folded. */
  readonly note?: ReactNode;
  readonly folded?: boolean;
  readonly children: ReactNode;
}

export function Section({ title, note, folded = false, children }: SectionProps): ReactNode {
  const [open, setOpen] = useState(!folded);
  const id = useId();
  return (
    <section className={classes.section} aria-labelledby={id}>
      <h3>
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <IconChevronRight size={12} aria-hidden />
          <span id={id}>{title}</span>
          <small>{note}</small>
        </button>
      </h3>
      {open && <div className={classes.sectionBody}>{children}</div>}
    </section>
  );
}

interface ActionProps {
  readonly label: string;
  readonly icon?: Icon;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

/** A button that edits, so a reader does not get it. */
export function EditButton({ label, icon: Symbol = IconPlus, ...button }: ActionProps): ReactNode {
  if (useEditorState((state) => state.readOnly)) return null;
  return (
    <Button variant="subtle" size="compact-xs" leftSection={<Symbol size={13} />} {...button}>
      {label}
    </Button>
  );
}

export function EditIcon({ label, icon: Symbol = IconPlus, ...button }: ActionProps): ReactNode {
  if (useEditorState((state) => state.readOnly)) return null;
  return (
    <Tooltip label={label}>
      <ActionIcon variant="subtle" color="gray" size="sm" aria-label={label} {...button}>
        <Symbol size={14} />
      </ActionIcon>
    </Tooltip>
  );
}
