import { signIn, signOut } from 'next-auth/react';
import { goTo } from '../_shell/navigation';

export interface Credentials {
  readonly email: string;
  readonly password: string;
}

export async function openSession({ email, password }: Credentials): Promise<'ok' | 'wrong' | 'unexpected'> {
  const result = await signIn('credentials', { email, password, redirect: false });
  if (result?.ok) return 'ok';
  return result?.error === 'CredentialsSignin' ? 'wrong' : 'unexpected';
}

export async function closeSession(): Promise<void> {
  await signOut({ redirect: false });
  goTo('/sign-in');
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
