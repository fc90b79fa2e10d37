import { createContext, use } from 'react';

/** Which parts of the workspace are open. */
export interface Layout {
  readonly inputs: boolean;
  readonly checks: boolean;
  readonly dock?: 'table' | 'problems';
  /** The dock covers most of the plan. */
  readonly tallDock?: boolean;
  readonly help?: boolean;
}

export interface LayoutControl extends Layout {
  change(changes: Partial<Layout>): void;
}

/** Pixels. A tablet has room for the plan and one panel. Held upright, it has the checks below the plan. */
const ROOM_FOR_BOTH = 1100;

export const startLayout = (): Layout => ({
  inputs: true,
  checks: Math.max(window.innerWidth, window.innerHeight) >= ROOM_FOR_BOTH,
});

export const LayoutContext = createContext<LayoutControl | undefined>(undefined);

export function useLayout(): LayoutControl {
  const layout = use(LayoutContext);
  if (!layout) throw new Error('This component belongs inside a workspace.');
  return layout;
}
