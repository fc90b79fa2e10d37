import { createContext, use } from 'react';
import type { Acceptance, Project, Revision, RevisionView, Thread } from './types';

/** What the Review tab shows. `revision` and `view` are absent for the draft. */
export interface Review {
  readonly project: Project;
  /** The newest first. */
  readonly revisions: readonly Revision[];
  readonly revision: Revision | undefined;
  readonly view: RevisionView | undefined;
  readonly threads: readonly Thread[];
  /** Both by `keyOf`. */
  readonly accepted: ReadonlyMap<string, Acceptance>;
  readonly queried: ReadonlySet<string>;
  /** The user is this revision's reviewer, and it waits for their decision. */
  readonly isJudging: boolean;
}

export const ReviewContext = createContext<Review | undefined>(undefined);

export function useReview(): Review {
  const review = use(ReviewContext);
  if (!review) throw new Error('This component belongs inside the Review tab.');
  return review;
}
