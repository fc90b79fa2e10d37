import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { serialize } from 'cookie';
import type { AuthOptions } from 'next-auth';
import { Refusal } from '../refusal';
import type { Database } from '../database/client';
import type { Visitor } from '../gate/visitor';
import type { User } from '../generated/prisma/client';
import { cookiesOf, pathOf, sendJson } from '../http';
import { SESSION_LIFETIME_MS } from '../limits';
import { log } from '../log';
import { tryPassword } from './accounts';
import { AUTH_PATH, Credentials, readToken, runNextAuth } from './next-auth';
import { endSession, findSession, openSession, type Session } from './sessions';
import type { SsoSettings } from './settings';
import { completeSignOn, type Intent, pageOf, readIntent, type SignedOn } from './sso';
import { SSO_ID, ssoProvider } from './sso-provider';
import { hashOf } from './tokens';

export { AUTH_PATH };
const MAX_FORM_BYTES = 16 * 1024;

interface AuthParts {
  readonly db: Database;
  readonly origin: string;
  readonly secret: string;
  readonly sso: SsoSettings | undefined;
  onSignOut(sessionId: string): unknown;
}

export interface Auth {
  handleRequest(request: IncomingMessage, response: ServerResponse, visitor: Visitor): Promise<void>;
  sessionOf(request: IncomingMessage): Promise<Session | undefined>;
}

/** One request to next-auth. */
interface Attempt {
  readonly visitor: Visitor;
  readonly intent: Intent;
  currentSession(): Promise<Session | undefined>;
}

export function createAuth(parts: AuthParts): Auth {
  const { db, origin, secret } = parts;
  const secure = origin.startsWith('https:');
  // With this prefix, no other host of the domain can set the cookie.
  const prefix = secure ? '__Host-' : '';
  const options = { httpOnly: true, sameSite: 'lax', path: '/', secure } as const;
  const sessionToken = { name: `${prefix}next-auth.session-token`, options };
  const intentCookie = `${prefix}punchline.sso-intent`;

  async function sessionOf(request: IncomingMessage): Promise<Session | undefined> {
    const token = await readToken(request, secret, sessionToken.name);
    return typeof token?.key === 'string' ? findSession(db, hashOf(token.key)) : undefined;
  }

  return {
    sessionOf,
    async handleRequest(request, response, visitor) {
      const isPost = request.method === 'POST';
      if (isPost && !(Number(request.headers['content-length']) <= MAX_FORM_BYTES)) {
        return sendJson(response, 413, { error: 'too-large' });
      }
      const form = Object.fromEntries(new URLSearchParams(isPost ? await text(request) : ''));
      const startsSignOn = isPost && pathOf(request) === `${AUTH_PATH}signin/${SSO_ID}`;
      const purpose = (startsSignOn ? form.intent : cookiesOf(request)[intentCookie]) ?? '';
      if (startsSignOn) response.setHeader('set-cookie', [serialize(intentCookie, purpose, options)]);

      const attempt = { visitor, intent: readIntent(purpose), currentSession: () => sessionOf(request) };
      await runNextAuth(origin, request, form, response, {
        ...signInOptions(parts, attempt),
        secret,
        useSecureCookies: secure,
        cookies: { sessionToken },
      });
    },
  };
}

function signInOptions({ db, sso, onSignOut }: AuthParts, attempt: Attempt): AuthOptions {
  let key: string | undefined;
  async function admit(user: User | undefined): Promise<boolean> {
    if (user?.disabledAt) throw new Refusal('accountDisabled');
    key = user && (await openSession(db, user));
    return key !== undefined;
  }

  const passwords = Credentials({
    credentials: { email: {}, password: {} },
    authorize: (form) =>
      tryPassword(db, attempt.visitor.address, form?.email ?? '', form?.password ?? '')
        .then(admit)
        .then(
          (isAdmitted) => (isAdmitted ? { id: 'admitted' } : null),
          (error: unknown) => Promise.reject(new Error(reasonOf(error))),
        ),
  });

  return {
    session: { strategy: 'jwt', maxAge: SESSION_LIFETIME_MS / 1000 },
    pages: { signIn: pageOf(attempt.intent), error: pageOf(attempt.intent) },
    providers: sso ? [passwords, ssoProvider(sso, attempt.intent)] : [passwords],
    // next-auth would log the provider's whole answer.
    logger: {
      error: (code, cause) =>
        log.warn({ code, err: cause instanceof Error ? cause : cause.error }, 'Cannot sign in'),
    },
    callbacks: {
      /** An address as the answer leads there, and leaves the browser's session as it is. */
      async signIn({ account, profile }) {
        if (!sso || account?.provider !== SSO_ID) return true;
        const { intent, visitor } = attempt;
        try {
          const session = await attempt.currentSession();
          const user = await completeSignOn(
            { db, sso, intent, session, locale: visitor.locale },
            profile as SignedOn,
          );
          return user ? await admit(user) : `${pageOf(intent)}?done`;
        } catch (error) {
          return `${pageOf(intent)}?error=${reasonOf(error)}`;
        }
      },
      jwt: ({ token, trigger }) => (trigger === 'signIn' ? { key } : token),
    },
    events: {
      async signOut({ token }) {
        if (typeof token?.key !== 'string') return;
        await endSession(db, hashOf(token.key));
        await onSignOut(hashOf(token.key));
      },
    },
  };
}

/** What the visitor is told. An unexpected error's text may describe the database. */
function reasonOf(error: unknown): string {
  if (error instanceof Refusal) return error.reason;
  log.error({ err: error }, 'Cannot sign in');
  return 'unexpected';
}
