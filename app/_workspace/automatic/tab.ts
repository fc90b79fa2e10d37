import type { Reveal } from './outcome';
import type { Scope } from './scope';
import type { Job } from './use-job';

/** What the dialog gives each of its tabs. */
export interface TabProps {
  readonly scope: Scope;
  /** Undefined while its field holds something else. */
  readonly target: number | undefined;
  readonly job: Job;
  readonly onReveal: Reveal;
}
