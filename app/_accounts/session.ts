import { signIn, signOut } from 'next-auth/react';
import { goTo } from '../_shell/navigation';

export interface Credentials {
  readonly email: string;
  readonly password: string;
}

/** `ok`, or a key under `refusals`. */
export async function openSession({ email, password }: Credentials): Promise<string> {
  // next-auth reads the outcome from this address, and the page's own may hold an earlier error.
  const result = await signIn('credentials', { email, password, redirect: false, callbackUrl: '/' });
  if (result?.ok) return 'ok';
  return result?.error === 'CredentialsSignin' ? 'wrongCredentials' : (result?.error ?? 'unexpected');
}

export async function closeSession(): Promise<void> {
  await signOut({ redirect: false });
  goTo('/sign-in');
}

export type SignOnIntent = 'signIn' | 'confirm' | 'link' | `invitation ${string}`;

/** Leaves for the single sign-on provider. A sign-in that succeeds comes back to `returnTo`. */
export async function signOn(intent: SignOnIntent, returnTo = '/'): Promise<void> {
  await signIn('oidc', { intent, callbackUrl: returnTo });
}

/** The page that confirms an identity by single sign-on, in a window of its own. */
export const CONFIRM_PATH = '/confirm';
const CONFIRMATIONS = 'punchline-confirmations';

export function announceConfirmed(): void {
  const channel = new BroadcastChannel(CONFIRMATIONS);
  channel.postMessage('confirmed');
  channel.close();
}

/** Returns the function that stops listening. */
export function onConfirmed(listener: () => void): () => void {
  const channel = new BroadcastChannel(CONFIRMATIONS);
  channel.onmessage = listener;
  return () => channel.close();
}
