import { LIMITS, type Locale } from '@punchline/core';
import { Refusal } from '../refusal';
import type { Database } from '../database/client';
import type { User } from '../generated/prisma/client';
import { acceptInvitation, registerByInvitation } from '../invitations/invitations';
import { FRESH_SIGN_ON_MS } from '../limits';
import { createAccount, isTaken } from './accounts';
import { needsSetup } from './first-account';
import { accountOf, noteConfirmation, type Session, useUpConfirmation } from './sessions';
import type { SsoSettings } from './settings';
import type { Profile } from './sso-claims';

/** Why the browser went to the provider. The browser says so itself, so an intent alone grants nothing. */
export type Intent =
  { readonly kind: 'signIn' | 'confirm' | 'link' } | { readonly kind: 'invitation'; readonly token: string };

export function readIntent(text: string): Intent {
  if (text === 'confirm' || text === 'link') return { kind: text };
  const token = /^invitation ([\w-]{1,100})$/.exec(text)?.[1];
  return token ? { kind: 'invitation', token } : { kind: 'signIn' };
}

/** The page that shows how it went. */
export function pageOf(intent: Intent): string {
  if (intent.kind === 'invitation') return `/invitation/${intent.token}`;
  return { signIn: '/sign-in', confirm: '/confirm', link: '/account' }[intent.kind];
}

/** The person whom the provider has signed on. */
export interface SignedOn extends Profile {
  readonly iss: string;
  readonly sub: string;
  /** When they last gave their credentials, in seconds since 1970. 0 if the provider does not say. */
  readonly authTime: number;
}

interface SignOn {
  readonly db: Database;
  readonly sso: SsoSettings;
  readonly intent: Intent;
  readonly session: Session | undefined;
  readonly locale: Locale;
}

const identityOf = ({ iss, sub }: SignedOn): string => `${iss} ${sub}`;

/**
 * Acts on what the provider vouches for, and returns the account to sign in, if that was the intent.
 * An account is found by the provider's id, never by its address: neither side's need be verified.
 */
export async function completeSignOn(signOn: SignOn, claims: SignedOn): Promise<User | undefined> {
  const { db, intent, session } = signOn;
  const where = { ssoIdentity: identityOf(claims) };
  const known = await db.user.findUnique({ where });

  if (intent.kind === 'confirm' || intent.kind === 'link') {
    if (!session) throw new Refusal('signedOut');
    await (intent.kind === 'link' ? link(db, session, claims) : confirm(db, session, claims, known));
    return undefined;
  }
  if (!known) await register(signOn, claims);
  else if (intent.kind === 'invitation' && !known.disabledAt) {
    await acceptInvitation({ db, user: accountOf(known) }, intent.token);
  }
  return known ?? db.user.findUniqueOrThrow({ where });
}

async function register({ db, sso, intent, locale }: SignOn, claims: SignedOn): Promise<void> {
  const { email } = claims;
  if (!email) throw new Refusal('ssoNoAddress');
  const name = claims.name ?? email.slice(0, LIMITS.labelLength);
  const account = { name, email, locale, ssoIdentity: identityOf(claims) };
  // An open domain must not make the first account, which would leave the server without an administrator.
  const isOpen = sso.openDomains.includes(email.split('@')[1] ?? '') && !(await needsSetup(db));
  const isTrusted = claims.standing === 'verified' || (claims.standing === 'unstated' && sso.trustsAddresses);
  try {
    if (intent.kind === 'invitation') await registerByInvitation(db, intent.token, account);
    else if (isOpen && isTrusted) await createAccount(db, account);
    else throw new Refusal(isOpen ? 'ssoUnverifiedAddress' : 'ssoNotInvited');
  } catch (error) {
    throw error instanceof Refusal && error.reason === 'emailTaken' ? new Refusal('ssoNotLinked') : error;
  }
}

/** The session's user has given their password just before. */
async function link(db: Database, session: Session, claims: SignedOn): Promise<void> {
  if (!session.user.hasPassword || !(await useUpConfirmation(db, session.id)))
    throw new Refusal('confirmAgain');
  try {
    await db.user.update({ where: { id: session.user.id }, data: { ssoIdentity: identityOf(claims) } });
  } catch (error) {
    throw isTaken(error) ? new Refusal('ssoOtherAccount') : error;
  }
}

async function confirm(db: Database, session: Session, claims: SignedOn, known: User | null): Promise<void> {
  if (known?.id !== session.user.id) throw new Refusal('ssoOtherAccount');
  if (session.user.hasPassword) throw new Refusal('notAllowed');
  // The browser could drop our request for a fresh sign-in, so the provider's signed time decides.
  if (Date.now() - claims.authTime * 1000 > FRESH_SIGN_ON_MS) throw new Refusal('ssoNotFresh');
  await noteConfirmation(db, session.id);
}
