import type { AppRouter } from '@server/api/router';
import { createTRPCClient, httpLink } from '@trpc/client';

export const PASSWORD = 'a password for tests';

export function apiClient(origin: string, cookie = '') {
  return createTRPCClient<AppRouter>({
    links: [httpLink({ url: `${origin}/api/trpc`, headers: { cookie } })],
  });
}

function cookiesOf(response: Response) {
  return response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]!);
}

async function postForm(origin: string, action: string, fields: object, { cookie = '', ...headers }) {
  const csrf = await fetch(`${origin}/api/auth/csrf`);
  return fetch(`${origin}/api/auth/${action}`, {
    method: 'POST',
    headers: { ...headers, cookie: [...cookiesOf(csrf), cookie].join('; ') },
    body: new URLSearchParams({ ...fields, ...(await csrf.json()), json: 'true' }),
  });
}

/** Posts a next-auth form as the browser does, and returns the cookies that it sets. */
export async function postAuthForm(origin: string, action: string, fields = {}, cookie = '') {
  return cookiesOf(await postForm(origin, action, fields, { cookie }));
}

/** `ok`, or why signing in failed. */
export async function signInOutcome(origin: string, email: string, password: string, headers = {}) {
  const response = await postForm(origin, 'callback/credentials', { email, password }, headers);
  const isGranted = cookiesOf(response).some((cookie) => cookie.includes('session-token='));
  return isGranted ? 'ok' : String(new URL((await response.json()).url).searchParams.get('error'));
}

/** The session cookie, if the server grants one. */
export async function signIn(origin: string, email: string, password = PASSWORD) {
  const cookies = await postAuthForm(origin, 'callback/credentials', { email, password });
  return cookies.find((cookie) => cookie.startsWith('next-auth.session-token='));
}

export function accountFor(name: string) {
  return { name, email: `${name.toLowerCase().replaceAll(' ', '.')}@example.com`, password: PASSWORD };
}

export async function signedIn(origin: string, account: ReturnType<typeof accountFor>) {
  const cookie = (await signIn(origin, account.email))!;
  const api = apiClient(origin, cookie);
  return { ...account, id: (await api.accounts.status.query()).user!.id, cookie, api };
}

export type Person = Awaited<ReturnType<typeof signedIn>>;

/** Makes signed-in people through the public routes. The first is the administrator, who invites the rest. */
export function peopleOf(origin: string, setupToken?: string) {
  let admin: Person | undefined;
  return async (name: string): Promise<Person> => {
    const account = accountFor(name);
    if (admin) {
      const { token } = await admin.api.invitations.toServer.create.mutate();
      await apiClient(origin).invitations.register.mutate({ token, account });
    } else {
      await apiClient(origin).accounts.createFirst.mutate({ ...account, token: setupToken });
    }
    const person = await signedIn(origin, account);
    admin ??= person;
    return person;
  };
}
