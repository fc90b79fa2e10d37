import type { Account } from './accounts/sessions';
import type { Admission } from './accounts/settings';
import type { Background } from './background';
import type { Collaboration } from './collab/collaboration';
import type { Database } from './database/client';
import type { Visitor } from './gate/visitor';

export interface Services extends Background {
  /** Where browsers reach this server, for links in mails. */
  readonly origin: string;
  readonly db: Database;
  readonly root: string;
  readonly collaboration: Collaboration;
}

/** What a use case gets for a signed-in caller. */
export interface Caller extends Services {
  readonly user: Account;
}

/** What a use case gets that serves visitors too, or needs the session. */
export interface Context extends Services {
  readonly admission: Admission;
  readonly visitor: Visitor;
  readonly user: Account | undefined;
  readonly sessionId: string | undefined;
}

export interface SignedInContext extends Context {
  readonly user: Account;
  readonly sessionId: string;
}
