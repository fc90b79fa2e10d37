import type { ComponentType, ReactNode } from 'react';
import { ExportButton } from '../../_exchange/export-button';
import { ImportMenu } from '../../_exchange/import-menu';
import { CommentsAction } from '../../_review/comments/comments-action';
import { DesignButton } from '../automatic/design-button';

/** The buttons above the plan of a project's draft, from left to right. */
const ACTIONS: readonly ComponentType<{ projectId: string }>[] = [
  ImportMenu,
  DesignButton,
  ExportButton,
  CommentsAction,
];

export function PlanActions({ projectId }: { projectId: string }): ReactNode {
  return ACTIONS.map((Action, index) => <Action key={index} projectId={projectId} />);
}
