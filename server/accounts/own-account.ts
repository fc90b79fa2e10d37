import type { Locale } from '@punchline/core';
import type { Caller, Context, SignedInContext } from '../caller';
import { MIN_PASSWORD_LENGTH } from '../limits';
import { Refusal } from '../refusal';
import { confirmIdentity, type Proof } from './confirm-identity';
import { needsSetup, needsToken } from './first-account';
import { type Account, noteConfirmation } from './sessions';

export interface AccountStatus {
  readonly user: Account | null;
  readonly needsSetup: boolean;
  readonly needsSetupToken: boolean;
  readonly minPasswordLength: number;
  readonly resetsByMail: boolean;
  readonly sso: { readonly name: string | null } | null;
}

/** Who is signed in, and which ways in this server offers. */
export async function accountStatus(ctx: Context): Promise<AccountStatus> {
  const { db, user, mail, admission } = ctx;
  return {
    user: user ?? null,
    needsSetup: !user && (await needsSetup(db)),
    needsSetupToken: needsToken(ctx),
    minPasswordLength: MIN_PASSWORD_LENGTH,
    resetsByMail: mail.enabled,
    sso: admission.sso ? { name: admission.sso.name ?? null } : null,
  };
}

export async function setLocale({ db, user }: Caller, locale: Locale): Promise<void> {
  await db.user.update({ where: { id: user.id }, data: { locale } });
}

/** An account's only way in cannot be changed. */
async function confirmByPassword(ctx: SignedInContext, proof: Proof): Promise<void> {
  if (!ctx.user.hasPassword) throw new Refusal('notAllowed');
  await confirmIdentity(ctx, proof);
}

/** Lets the sign-on that follows be connected to this account. */
export async function allowSsoLink(ctx: SignedInContext, proof: Proof): Promise<void> {
  await confirmByPassword(ctx, proof);
  await noteConfirmation(ctx.db, ctx.sessionId);
}

export async function unlinkSso(ctx: SignedInContext, proof: Proof): Promise<void> {
  await confirmByPassword(ctx, proof);
  await ctx.db.user.update({ where: { id: ctx.user.id }, data: { ssoIdentity: null } });
}
