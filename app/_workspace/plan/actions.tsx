import type { ComponentType, ReactNode } from 'react';
import { DesignButton } from '../automatic/design-button';

/** The buttons above the plan of a project's draft, from left to right. */
const ACTIONS: readonly ComponentType<{ projectId: string }>[] = [DesignButton];

export function PlanActions({ projectId }: { projectId: string }): ReactNode {
  return ACTIONS.map((Action, index) => <Action key={index} projectId={projectId} />);
}
