import { createContext, type ReactNode, use } from 'react';
import { createPortal } from 'react-dom';

export const OverlayContext = createContext<HTMLElement | null>(null);

/** Puts its children over the plan. Their positions are those of `toScreen`. */
export function PlanOverlay({ children }: { children: ReactNode }): ReactNode {
  const overlay = use(OverlayContext);
  return overlay && createPortal(children, overlay);
}
