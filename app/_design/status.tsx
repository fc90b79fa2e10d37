import { roundUtilisation, type Status } from '@punchline/core';
import { IconAlertTriangleFilled, IconCircleCheckFilled, IconSquareXFilled } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useNumberText } from '../_shell/typeset';
import classes from './panels.module.css';

const ICONS = {
  pass: IconCircleCheckFilled,
  fail: IconSquareXFilled,
  'out-of-scope': IconAlertTriangleFilled,
};

/** Each status has a shape of its own, besides its colour. */
export function StatusIcon({ status, size = 15 }: { status: Status; size?: number }): ReactNode {
  const t = useTranslations('workspace.status');
  const Icon = ICONS[status];
  return (
    <Icon size={size} className={classes.statusIcon} data-status={status} role="img" aria-label={t(status)} />
  );
}

export function Utilisation({ value }: { value: number | null | undefined }): ReactNode {
  const text = useNumberText();
  return typeof value === 'number' ? text(roundUtilisation(value), 2) : '–';
}
