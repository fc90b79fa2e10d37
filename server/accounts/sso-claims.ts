import { z } from 'zod';
import { emailField, nameField } from '../fields';

/** `unstated`: the provider gave the address, and says nothing about it. */
export type Standing = 'verified' | 'unverified' | 'unstated';

/** What the provider says about a person, beside who they are. */
export interface Profile {
  readonly name: string | undefined;
  readonly email: string | undefined;
  readonly standing: Standing;
}

const name = nameField.optional().catch(undefined);
const address = emailField.optional().catch(undefined);
const claimsSchema = z.object({
  name,
  given_name: name,
  family_name: name,
  email: address,
  preferred_username: address,
  email_verified: z.unknown().optional(),
  /** Microsoft Entra's "e-mail domain owner verified", which it sends in place of `email_verified`. */
  xms_edov: z.unknown().optional(),
});

type Claims = z.infer<typeof claimsSchema>;

/** Some providers send a flag as text. */
const YES: readonly unknown[] = [true, 'true', 1, '1'];

function standingOf({ email_verified, xms_edov }: Claims): Standing {
  const marks = [email_verified, xms_edov].filter((mark) => mark !== undefined && mark !== null);
  if (marks.length === 0) return 'unstated';
  return marks.every((mark) => YES.includes(mark)) ? 'verified' : 'unverified';
}

function nameOf(claims: Claims): string | undefined {
  return claims.name ?? name.parse([claims.given_name, claims.family_name].join(' '));
}

/** A mark counts only for the address beside it. */
function addressOf(token: Claims, userinfo: Claims | undefined): Omit<Profile, 'name'> {
  const { email } = token;
  if (email) {
    if (standingOf(token) !== 'unstated') return { email, standing: standingOf(token) };
    const isSilent = userinfo && standingOf(userinfo) === 'unstated';
    if (isSilent || userinfo?.email === email) return { email, standing: standingOf(userinfo) };
    return { email, standing: 'unverified' };
  }
  if (userinfo?.email) {
    const isDenied = standingOf(token) === 'unverified';
    return { email: userinfo.email, standing: isDenied ? 'unverified' : standingOf(userinfo) };
  }
  // Entra has only a sign-in name for someone without a mailbox. Elsewhere people choose that name freely.
  return { email: token.preferred_username ?? userinfo?.preferred_username, standing: 'unverified' };
}

/** Reads the ID token's claims, and asks userinfo for what they lack. That answers undefined if it fails. */
export async function readProfile(
  tokenClaims: unknown,
  askUserinfo: () => Promise<object | undefined>,
): Promise<Profile> {
  const token = claimsSchema.parse(tokenClaims);
  const isComplete = nameOf(token) && token.email && standingOf(token) !== 'unstated';
  const userinfo = isComplete ? undefined : claimsSchema.optional().parse(await askUserinfo());
  return { name: nameOf(token) ?? (userinfo && nameOf(userinfo)), ...addressOf(token, userinfo) };
}
