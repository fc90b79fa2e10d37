import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from '@server/listen';
import Provider from 'oidc-provider';

const FORM = `<!doctype html><title>Provider</title><form method="post">
  <label>Login <input name="login"></label><button>Continue</button></form>`;

/** An OpenID provider on a free local port. Its sign-in form takes the id of anyone in `people`. */
export async function startProvider() {
  const http = createServer();
  const issuer = `http://127.0.0.1:${await listen(http, '127.0.0.1', 0)}`;
  const people = new Map<string, Record<string, unknown>>();
  const client = { clientId: 'punchline', clientSecret: crypto.randomUUID() };
  /** How long ago a sign-in is said to have happened. */
  const clock = { ageSeconds: 0 };

  /** Starts answering, for the Punchline at `origin`. */
  function serve(origin: string) {
    const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
    const provider = new Provider(issuer, {
      clients: [
        {
          client_id: client.clientId,
          client_secret: client.clientSecret,
          redirect_uris: [`${origin}/api/auth/callback/oidc`],
        },
      ],
      jwks: { keys: [key] },
      cookies: { keys: [crypto.randomUUID()] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      claims: { email: ['email', 'email_verified'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people.get(sub) }) }),
      renderError: (context, out) => void (context.body = out),
    });
    const answer = provider.callback();
    http.on('request', async (request, response) => {
      if (!request.url!.startsWith('/interaction/')) return answer(request, response);
      if (request.method === 'GET') return response.writeHead(200, { 'content-type': 'text/html' }).end(FORM);
      const accountId = new URLSearchParams(await text(request)).get('login');
      const grant = new provider.Grant({ accountId, clientId: client.clientId });
      grant.addOIDCScope('openid email profile');
      await provider.interactionFinished(request, response, {
        login: { accountId, ts: Math.floor(Date.now() / 1000) - clock.ageSeconds },
        consent: { grantId: await grant.save() },
      });
    });
  }

  return { issuer, ...client, people, clock, serve, close: () => http.close().closeAllConnections() };
}

/** Follows redirects and keeps cookies, as a browser does. */
export function cookieJar(initial = '') {
  const cookies = new Map<string, string>();
  const keep = (cookie: string) => cookies.set(cookie.split('=')[0]!, cookie.split(';')[0]!);
  if (initial) keep(initial);
  async function send(url: string, form?: Record<string, string>) {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { cookie: [...cookies.values()].join('; ') },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    response.headers.getSetCookie().forEach(keep);
    return response;
  }
  /** The address at which the redirects end, or the first that `stopAt` matches. */
  async function follow(url: string, form?: Record<string, string>, stopAt?: RegExp): Promise<string> {
    if (stopAt?.test(url)) return url;
    const next = (await send(url, form)).headers.get('location');
    return next ? follow(new URL(next, url).href, undefined, stopAt) : url;
  }
  return { send, follow, session: () => cookies.get('next-auth.session-token') ?? '' };
}
