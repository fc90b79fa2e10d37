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
