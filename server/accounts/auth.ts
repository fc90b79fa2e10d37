import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { parse as parseCookies } from 'cookie';
import type { NextApiRequest, NextApiResponse } from 'next';
import type { AuthOptions } from 'next-auth';
import type { Database } from '../database/client';
import { pathOf, sendJson } from '../http';
import { SESSION_LIFETIME_MS } from '../limits';
import { verifyPassword } from './accounts';
import { endSession, findSession, openSession, type Session } from './sessions';

// next-auth is CommonJS with default exports, which Node, esbuild and Vitest each import differently.
const load = createRequire(import.meta.url);
const { default: NextAuth } = load('next-auth') as typeof import('next-auth');
const { getToken } = load('next-auth/jwt') as typeof import('next-auth/jwt');
const { default: Credentials } = load(
  'next-auth/providers/credentials',
) as typeof import('next-auth/providers/credentials');

export const AUTH_PATH = '/api/auth/';
const MAX_FORM_BYTES = 16 * 1024;

interface AuthParts {
  readonly db: Database;
  readonly origin: string;
  readonly secret: string;
  onSignOut(sessionId: string): void;
}

export interface Auth {
  handleRequest(request: IncomingMessage, response: ServerResponse): Promise<void>;
  sessionOf(request: IncomingMessage): Promise<Session | undefined>;
}

export function createAuth(parts: AuthParts): Auth {
  // next-auth takes its address from the environment only.
  process.env.NEXTAUTH_URL = parts.origin;
  const options = authOptions(parts);
  return {
    async handleRequest(request, response) {
      const length = Number(request.headers['content-length']);
      if (request.method === 'POST' && !(length <= MAX_FORM_BYTES)) {
        return sendJson(response, 413, { error: 'too-large' });
      }
      const form = new URLSearchParams(request.method === 'POST' ? await text(request) : '');
      await NextAuth(asNextRequest(request, Object.fromEntries(form)), asNextResponse(response), options);
    },
    async sessionOf(request) {
      const req = asNextRequest(request);
      const token = await getToken({ req, secret: parts.secret, secureCookie: options.useSecureCookies });
      return typeof token?.sessionId === 'string' ? findSession(parts.db, token.sessionId) : undefined;
    },
  };
}

function authOptions({ db, origin, secret, onSignOut }: AuthParts): AuthOptions {
  return {
    secret,
    useSecureCookies: origin.startsWith('https:'),
    session: { strategy: 'jwt', maxAge: SESSION_LIFETIME_MS / 1000 },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers: [
      Credentials({
        credentials: { email: {}, password: {} },
        async authorize(form) {
          const id = await verifyPassword(db, form?.email ?? '', form?.password ?? '').catch(conceal);
          return id === undefined ? null : { id };
        },
      }),
    ],
    callbacks: {
      async jwt({ token, user, trigger }) {
        return trigger === 'signIn' ? { sessionId: await openSession(db, user.id).catch(conceal) } : token;
      },
    },
    events: {
      async signOut({ token }) {
        if (typeof token.sessionId !== 'string') return;
        await endSession(db, token.sessionId);
        onSignOut(token.sessionId);
      },
    },
  };
}

/** next-auth shows an error's text to the visitor. */
function conceal(error: unknown): never {
  console.error(error);
  throw new Error('unexpected');
}

/** The parts of a Next API request that next-auth reads. */
function asNextRequest(request: IncomingMessage, body?: Record<string, string>): NextApiRequest {
  const { method, headers, url = '' } = request;
  const path = pathOf(request);
  const parameters = Object.fromEntries(new URLSearchParams(url.slice(path.length)));
  const query = { ...parameters, nextauth: path.slice(AUTH_PATH.length).split('/') };
  return {
    method,
    headers,
    body,
    query,
    cookies: parseCookies(headers.cookie ?? ''),
  } as unknown as NextApiRequest;
}

function asNextResponse(response: ServerResponse): NextApiResponse {
  const json = (body: unknown): void => sendJson(response, response.statusCode, body);
  return Object.assign(response, {
    status: (statusCode: number) => Object.assign(response, { statusCode }),
    send: (body: unknown) => (typeof body === 'object' ? json(body) : response.end(body)),
    json,
  }) as unknown as NextApiResponse;
}
