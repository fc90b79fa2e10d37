import { get } from 'node:http';
import { setupTokenOf } from '@server/accounts/first-account';
import { readAccessSettings } from '@server/accounts/settings';
import { createTRPCClient, httpLink } from '@trpc/client';
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { accountFor, PASSWORD, signInOutcome } from './helpers/people';
import { outcomeOf, startServer } from './helpers/server';

const direct = await startServer();
const { db, databaseUrl } = direct;
/** A second instance on the same database, which takes us for its proxy. */
const proxied = await startServer(afterAll, { databaseUrl, access: { trustedProxies: ['127.0.0.1'] } });
const anna = await direct.person('Anna');

const clientWith = (origin: string, headers: Record<string, string>) =>
  createTRPCClient({ links: [httpLink({ url: `${origin}/api/trpc`, headers })] }) as typeof anna.api;

describe('the limit on signing in', () => {
  const [WRONG, LIMITED] = ['CredentialsSignin', 'tooManyAttempts'];
  const attempt = ({ origin }: { origin: string }, from: string, password = 'guess', email = anna.email) =>
    signInOutcome(origin, email, password, from ? { 'x-forwarded-for': from } : {});
  async function wrongOf(count: number, guess: (index: number) => Promise<string>) {
    const outcomes = await Promise.all(Array.from({ length: count }, (_, index) => guess(index)));
    expect(outcomes.filter((outcome) => outcome !== WRONG && outcome !== LIMITED)).toEqual([]);
    return outcomes.filter((outcome) => outcome === WRONG).length;
  }
  beforeEach(async () => void (await db.attempts.deleteMany()));

  test('lets ten guesses through on all instances together, until its time is over', async () => {
    const spellings = [anna.email, ` ${anna.email.toUpperCase()}`, `${anna.email}\t`];
    expect(await wrongOf(14, (n) => attempt(n % 2 ? direct : proxied, '', 'guess', spellings[n % 3]))).toBe(
      10,
    );
    expect(await attempt(direct, '', PASSWORD)).toBe(LIMITED);
    await db.attempts.updateMany({ data: { resetAt: new Date(Date.now() - 1) } });
    expect(await attempt(direct, '', PASSWORD)).toBe('ok');
  });

  test('counts no success, and treats an unknown address as a known one', async () => {
    for (let n = 0; n < 11; n++) expect(await attempt(direct, '', PASSWORD)).toBe('ok');
    expect(await wrongOf(11, () => attempt(direct, '', 'guess', 'nobody@example.com'))).toBe(10);
  });

  test('ignores a forwarded address unless told to trust it', async () => {
    expect(await wrongOf(11, (n) => attempt(direct, `192.0.2.${n}`))).toBe(10);
  });

  test.each([
    ['what the client wrote before it', (n: number) => `198.51.100.${n}, 192.0.2.1`],
    ['its port', (n: number) => `192.0.2.1:${4000 + n}`],
    ['its place in an IPv6 network', (n: number) => `2001:db8:0:1::${n}`],
  ])('takes the address that a trusted proxy saw, without %s', async (_, from) => {
    expect(await wrongOf(11, (n) => attempt(proxied, from(n)))).toBe(10);
    expect(await attempt(proxied, '192.0.2.2', PASSWORD)).toBe('ok');
  });

  test('bounds the guesses at one account from everywhere', async () => {
    expect(await wrongOf(53, (n) => attempt(proxied, `192.0.2.${n}`))).toBe(50);
  });

  test('bounds the guesses from one address at all accounts', async () => {
    expect(await wrongOf(102, (n) => attempt(proxied, '192.0.2.1', 'guess', `${n}@example.com`))).toBe(100);
  });
});

describe('over loopback', () => {
  const upgrade = { connection: 'upgrade', upgrade: 'websocket', 'sec-websocket-version': '13' };
  const statusOf = (path: string, host: string, headers = {}) =>
    new Promise((resolve, reject) => {
      get(
        `${direct.origin}${path}`,
        { headers: { host, origin: `http://${host}`, ...headers } },
        (response) => resolve(response.resume().statusCode),
      ).on('error', reject);
    });

  test.each(['localhost:3000', 'LOCALHOST', 'app.localhost:80', '127.0.0.1:3000', '[::1]:3000'])(
    'the server answers to %s',
    async (host) => expect(await statusOf('/api/trpc/accounts.status', host)).toBe(200),
  );

  test.each([
    'rebound.example:3000',
    'localhost.rebound.example',
    '127.0.0.1.rebound.example',
    'notlocalhost',
  ])('pages, routes and the socket are closed to %s', async (host) => {
    const asked = [
      statusOf('/', host),
      statusOf('/api/trpc/accounts.status', host),
      statusOf('/api/collab', host, upgrade),
    ];
    expect(await Promise.all(asked)).toEqual([421, 421, 421]);
  });
});

describe('the first account', () => {
  const account = accountFor('First');

  test('needs the token on an exposed server', async () => {
    const sessionSecret = crypto.randomUUID();
    const { accounts } = (await startServer(onTestFinished, { isExposed: true, sessionSecret })).signedOut
      .api;
    const create = (token?: string) => outcomeOf(accounts.createFirst.mutate({ ...account, token }));
    for (const token of [undefined, '', setupTokenOf('another secret')])
      expect(await create(token)).toBe('setupTokenWrong');
    expect(await create(setupTokenOf(sessionSecret))).toBe('ok');
    expect(await create(setupTokenOf(sessionSecret))).toBe('alreadySetUp');
  });

  test('needs it through a proxy that nobody declared, and takes the language of the browser', async () => {
    const fresh = await startServer(onTestFinished);
    const create = (headers: Record<string, string>) =>
      outcomeOf(clientWith(fresh.origin, headers).accounts.createFirst.mutate(account));
    expect(await create({ 'x-forwarded-for': '192.0.2.1' })).toBe('setupTokenWrong');
    expect(await create({ 'accept-language': 'it-CH, en;q=0.5, de;q=0, fr-CH;q=0.8' })).toBe('ok');
    expect(await fresh.db.user.findMany()).toMatchObject([{ locale: 'fr' }]);
  });
});

const OIDC = { OIDC_ISSUER: 'https://id.example', OIDC_CLIENT_ID: 'a', OIDC_CLIENT_SECRET: 'b' };

test.each([
  [{ PUNCHLINE_TRUSTED_PROXIES: 'true' }, /^PUNCHLINE_TRUSTED_PROXIES must/],
  [{ PUNCHLINE_TRUSTED_PROXIES: '1' }, /^PUNCHLINE_TRUSTED_PROXIES must/],
  [{ ...OIDC, OIDC_CLIENT_SECRET: '' }, /needs all of/],
  [{ ...OIDC, OIDC_ISSUER: 'http://localhost.example' }, /^OIDC_ISSUER must/],
  [{ ...OIDC, OIDC_OPEN_DOMAINS: '*' }, /^OIDC_OPEN_DOMAINS must/],
])('the settings %j are refused', (settings, message) => {
  expect(() => readAccessSettings(settings as NodeJS.ProcessEnv)).toThrow(message);
});
