import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { NextApiRequest, NextApiResponse } from 'next';
import type { AuthOptions } from 'next-auth';
import type { JWT } from 'next-auth/jwt';
import { cookiesOf, pathOf, queryOf, sendJson } from '../http';

// next-auth is CommonJS with default exports, which Node, esbuild and Vitest each import differently.
const load = createRequire(import.meta.url);
const { default: NextAuth } = load('next-auth') as typeof import('next-auth');
const { getToken } = load('next-auth/jwt') as typeof import('next-auth/jwt');
export const { default: Credentials } = load(
  'next-auth/providers/credentials',
) as typeof import('next-auth/providers/credentials');

export const AUTH_PATH = '/api/auth/';

export async function runNextAuth(
  origin: string,
  request: IncomingMessage,
  form: Record<string, string>,
  response: ServerResponse,
  options: AuthOptions,
): Promise<void> {
  // next-auth takes its address from the environment only, before its first wait.
  process.env.NEXTAUTH_URL = origin;
  await NextAuth(asNextRequest(request, form), asNextResponse(response), options);
}

export function readToken(request: IncomingMessage, secret: string, cookieName: string): Promise<JWT | null> {
  // Without the other headers, since a proxy's own `Authorization` is not for us.
  const req = { headers: {}, cookies: cookiesOf(request) } as unknown as NextApiRequest;
  return getToken({ req, secret, cookieName });
}

/** The parts of a Next API request that next-auth reads. */
function asNextRequest(request: IncomingMessage, body: Record<string, string>): NextApiRequest {
  const { method, headers } = request;
  const query = { ...queryOf(request), nextauth: pathOf(request).slice(AUTH_PATH.length).split('/') };
  return { method, headers, body, query, cookies: cookiesOf(request) } as unknown as NextApiRequest;
}

function asNextResponse(response: ServerResponse): NextApiResponse {
  const json = (body: unknown): void => sendJson(response, response.statusCode, body);
  return Object.assign(response, {
    status: (statusCode: number) => Object.assign(response, { statusCode }),
    send: (body: unknown) => (typeof body === 'object' ? json(body) : response.end(body)),
    json,
  }) as unknown as NextApiResponse;
}
