import { ActionIcon, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import classes from './plan.module.css';

interface ButtonProps {
  readonly icon: Icon;
  readonly label: string;
  readonly keys?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function ToolbarButton({ icon: Symbol, label, keys, pressed, ...button }: ButtonProps): ReactNode {
  const t = useTranslations('workspace.toolbar');
  return (
    <Tooltip label={keys ? t('withKeys', { label, keys }) : label}>
      <ActionIcon
        variant={pressed ? 'light' : 'subtle'}
        color={pressed ? undefined : 'gray.7'}
        className={classes.button}
        aria-label={label}
        aria-pressed={pressed}
        {...button}
      >
        <Symbol size={18} stroke={1.7} />
      </ActionIcon>
    </Tooltip>
  );
}
