import { Button, type ButtonProps } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';
import classes from './plan.module.css';

type ActionButtonProps = ButtonProps & ComponentProps<'button'> & { icon: Icon; label: string };

/** A button above the plan, which shrinks to its icon where the plan is narrow. */
export function ActionButton({ icon: Symbol, label, ...button }: ActionButtonProps): ReactNode {
  return (
    <Button variant="default" size="compact-sm" fz="xs" aria-label={label} title={label} {...button}>
      <Symbol size={14} aria-hidden />
      <span className={classes.actionLabel}>{label}</span>
    </Button>
  );
}
