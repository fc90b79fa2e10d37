import type { Person } from '../helpers/people';
import type { startServer } from '../helpers/server';

const ROLES = ['owner', 'editor', 'reviewer', 'viewer'] as const;
/** The stranger and the administrator have accounts, but are no members. */
export const CALLERS = [...ROLES, 'stranger', 'admin', 'signedOut'] as const;

export type CallerName = (typeof CALLERS)[number];
/** What each caller gets: `ok`, or the reason of a refusal. */
export type Outcomes = Record<CallerName, string>;

export interface Scene {
  server: Awaited<ReturnType<typeof startServer>>;
  /** The colleague is a second owner and the newcomer no member. Neither calls a route. */
  people: Record<Exclude<CallerName, 'signedOut'> | 'colleague' | 'newcomer', Person>;
  projectId: string;
  caller: CallerName;
}

/** The outcomes, and the input beside `projectId`. A function makes the input anew for each caller. */
export type Rule = [Outcomes, (Record<string, unknown> | ((scene: Scene) => object | Promise<object>))?];

export interface Rules {
  routes?: Record<string, Rule>;
  /** An upload's input has its content as `body`. */
  files?: Record<string, Rule>;
}

export const defineRules = (rules: Rules) => rules;

export const everyone = (outcome: string) =>
  Object.fromEntries(CALLERS.map((name) => [name, outcome])) as Outcomes;

export const OUTSIDERS = { stranger: 'noSuchProject', admin: 'noSuchProject', signedOut: 'signedOut' };

export const only = (...roles: (typeof ROLES)[number][]): Outcomes => ({
  ...everyone('notAllowed'),
  ...Object.fromEntries(roles.map((role) => [role, 'ok'])),
  ...OUTSIDERS,
});

/** For a route whose admitted callers meet a later refusal. */
export const admitted = (outcomes: Outcomes, outcome: string) =>
  Object.fromEntries(
    CALLERS.map((name) => [name, outcomes[name] === 'ok' ? outcome : outcomes[name]]),
  ) as Outcomes;

export const PUBLIC = everyone('ok');
export const ACCOUNTS = { ...PUBLIC, signedOut: 'signedOut' };
export const ADMIN = { ...everyone('notAllowed'), admin: 'ok', signedOut: 'signedOut' };
export const MEMBERS = only(...ROLES);
export const EDITORS = only('owner', 'editor');
export const OWNERS = only('owner');
