import { LIMITS, type Locale } from '@punchline/core';
import { z } from 'zod';
import { emailField, nameField } from '../api/fields';
import { Refusal } from '../api/refusal';
import type { Database } from '../database/client';
import type { User } from '../generated/prisma/client';
import { acceptInvitation, registerByInvitation } from '../invitations/invitations';
import { FRESH_SIGN_ON_MS } from '../limits';
import { createAccount, isTaken } from './accounts';
import { needsSetup } from './first-account';
import { accountOf, noteConfirmation, type Session, useUpConfirmation } from './sessions';
import type { SsoSettings } from './settings';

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

const claimsSchema = z.object({
  iss: z.string(),
  sub: z.string().min(1),
  auth_time: z.number().optional(),
  name: nameField.optional().catch(undefined),
  email: emailField.optional().catch(undefined),
  email_verified: z.unknown().optional(),
});

type Claims = z.infer<typeof claimsSchema>;

interface SignOn {
  readonly db: Database;
  readonly sso: SsoSettings;
  readonly intent: Intent;
  readonly session: Session | undefined;
  readonly locale: Locale;
}

const identityOf = ({ iss, sub }: Claims): string => `${iss} ${sub}`;

/**
 * Acts on what the provider vouches for, and returns the account to sign in, if that was the intent.
 * An account is found by the provider's id, never by its address: neither side's need be verified.
 */
export async function completeSignOn(signOn: SignOn, profile: unknown): Promise<User | undefined> {
  const { db, intent, session } = signOn;
  const claims = claimsSchema.parse(profile);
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

async function register({ db, sso, intent, locale }: SignOn, claims: Claims): Promise<void> {
  const { email } = claims;
  if (!email) throw new Refusal('ssoNoAddress');
  const name = claims.name ?? email.slice(0, LIMITS.labelLength);
  const account = { name, email, locale, ssoIdentity: identityOf(claims) };
  // An open domain must not make the first account, which would leave the server without an administrator.
  const isWelcome =
    claims.email_verified === true &&
    sso.openDomains.includes(email.split('@')[1] ?? '') &&
    !(await needsSetup(db));
  try {
    if (intent.kind === 'invitation') await registerByInvitation(db, intent.token, account);
    else if (isWelcome) await createAccount(db, account);
    else throw new Refusal('ssoNotInvited');
  } catch (error) {
    throw error instanceof Refusal && error.reason === 'emailTaken' ? new Refusal('ssoNotLinked') : error;
  }
}

/** The session's user has given their password just before. */
async function link(db: Database, session: Session, claims: Claims): Promise<void> {
  if (!session.user.hasPassword || !(await useUpConfirmation(db, session.id)))
    throw new Refusal('confirmAgain');
  try {
    await db.user.update({ where: { id: session.user.id }, data: { ssoIdentity: identityOf(claims) } });
  } catch (error) {
    throw isTaken(error) ? new Refusal('ssoOtherAccount') : error;
  }
}

async function confirm(db: Database, session: Session, claims: Claims, known: User | null): Promise<void> {
  if (known?.id !== session.user.id) throw new Refusal('ssoOtherAccount');
  if (session.user.hasPassword) throw new Refusal('notAllowed');
  // The browser could drop our request for a fresh sign-in, so the provider's signed time decides.
  if (Date.now() - (claims.auth_time ?? 0) * 1000 > FRESH_SIGN_ON_MS) throw new Refusal('ssoNotFresh');
  await noteConfirmation(db, session.id);
}
