import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import type { Page } from '@playwright/test';
import { listen } from '@server/listen';
import { startProvider } from '@server/test/helpers/oidc';
import { accountFor, PASSWORD } from '@server/test/helpers/people';
import { startSmtp } from '@server/test/helpers/smtp';
import { expect, test } from './fixtures';
import { button, choose, fillAccount } from './helpers/accounts';
import { reviewOf } from './helpers/review';
import { startTlsProxy } from './helpers/tls-proxy';

const example = JSON.parse(readFileSync('examples/hilti-slab.json', 'utf8'));
const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });

async function freePort() {
  const probe = createServer();
  const port = await listen(probe, '127.0.0.1', 0);
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

async function signInAtProvider(page: Page, login: string) {
  await page.getByLabel('Login').fill(login);
  await button(page, 'Continue').click({ noWaitAfter: true });
}

test('an office runs it behind a TLS proxy, with single sign-on and mail', async ({ browser, launcher }) => {
  const [proxy, provider, smtp] = [await startTlsProxy(), await startProvider(), await startSmtp()];
  launcher.alsoStop(proxy.close, provider.close, smtp.close);
  provider.serve(proxy.url);
  proxy.upstream.port = await freePort();
  const server = launcher.launch(launcher.newFolder(), {
    PORT: String(proxy.upstream.port),
    PUNCHLINE_URL: proxy.url,
    PUNCHLINE_TRUSTED_PROXIES: '127.0.0.1',
    OIDC_ISSUER: provider.issuer,
    OIDC_CLIENT_ID: provider.clientId,
    OIDC_CLIENT_SECRET: provider.clientSecret,
    OIDC_NAME: 'Office ID',
    SMTP_URL: smtp.url,
    MAIL_FROM: 'punchline@example.com',
  });
  await server.ready();
  const visitor = () => browser.newPage({ baseURL: proxy.url, ignoreHTTPSErrors: true });
  const [anna, ben] = [await visitor(), await visitor()];
  const account = accountFor('Anna Keller');

  await test.step('the first account needs the printed token', async () => {
    await anna.goto('/');
    await fillAccount(anna, account);
    await expect(anna.getByText('The setup token is wrong')).toBeVisible();
    await anna.goto(server.setupLink()!);
    await expect(anna.getByLabel('Setup token')).not.toBeEmpty();
    await fillAccount(anna, account);
    await expect(heading(anna, 'Projects')).toBeVisible();
  });

  await test.step('cookies and headers are those of a site behind TLS', async () => {
    const cookies = await anna.context().cookies();
    expect(cookies.map(({ name }) => name)).toContain('__Host-next-auth.session-token');
    for (const cookie of cookies)
      expect(cookie).toMatchObject({ secure: true, httpOnly: true, sameSite: 'Lax' });
    expect((await anna.reload())!.headers()).toMatchObject({
      'strict-transport-security': 'max-age=31536000',
      'x-frame-options': 'DENY',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
    });
    const plainPage = { origin: proxy.url.replace('https', 'http') };
    expect((await anna.request.get('/api/trpc/projects.list', { headers: plainPage })).status()).toBe(403);
  });

  await test.step('a worker may compile WebAssembly, and injected markup may not run', async () => {
    const outcomes = await anna.evaluate(async () => {
      const source = `WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]))
        .then(() => postMessage('compiled'), (error) => postMessage(error.message))`;
      const worker = new Worker(URL.createObjectURL(new Blob([source])));
      const compiled = await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
      const injected = await new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
          resolve(effectiveDirective),
        );
        document.addEventListener('ran', () => resolve('ran'));
        document.body.insertAdjacentHTML(
          'beforeend',
          `<img src="data:," onerror="document.dispatchEvent(new Event('ran'))">`,
        );
      });
      return [compiled, injected];
    });
    expect(outcomes).toEqual(['compiled', 'script-src-attr']);
  });

  await test.step('single sign-on takes an invitation, and the socket passes the proxy', async () => {
    provider.people.set('ben', { name: 'Ben Roth', email: 'ben@example.com', email_verified: true });
    await ben.goto('/');
    await button(ben, 'Continue with Office ID').click();
    await signInAtProvider(ben, 'ben');
    await expect(ben.getByText('You have no account here')).toBeVisible();

    await choose(anna, 'Open an example', example.name);
    await button(anna, 'Members').click();
    await button(anna, 'Create link').click();
    await ben.goto(await anna.getByLabel('Invitation link').inputValue());
    await button(ben, 'Continue with Office ID').click();
    await expect(ben.getByTestId('save-status')).toHaveText('Saved');
  });

  await test.step('an account without a password approves after a fresh sign-on', async () => {
    const { result } = await (await ben.request.get('/api/trpc/accounts.status')).json();
    const [author, checker] = [reviewOf(anna), reviewOf(ben)];
    await anna.keyboard.press('Escape');
    await author.submit(result.data.user);
    await checker.tab('Review');
    await checker.button('Approve').click();
    await expect(checker.button('Approve revision 1')).toBeDisabled();
    for (const notice of await checker.dialog.getByRole('checkbox').all()) await notice.check();
    const popup = ben.waitForEvent('popup');
    await checker.button('Confirm with single sign-on').click();
    await signInAtProvider(await popup, 'ben');
    await checker.confirm('Approve revision 1');
    await expect(author.state).toHaveText('Approved');
  });

  await test.step('disabling an account closes its open project', async () => {
    await choose(anna, 'Account of Anna Keller', 'All accounts');
    await button(anna, 'Disable Ben Roth').click();
    await expect(anna.getByRole('row', { name: 'Ben Roth' })).toContainText('Disabled');
    await expect(heading(ben, 'Sign in')).toBeVisible();
  });

  await test.step('a password is changed, and the account connected to single sign-on', async () => {
    await choose(anna, 'Account of Anna Keller', 'Account');
    await anna.getByLabel('Current password').fill(PASSWORD);
    await anna.getByLabel('New password').fill('the second password');
    await button(anna, 'Change password').click();
    await expect(anna.getByText('The password is changed.')).toBeVisible();
    await anna.getByLabel('Your password').fill('the second password');
    await button(anna, 'Connect').click();
    await signInAtProvider(anna, 'anna');
    await expect(button(anna, 'Disconnect')).toBeVisible();
  });

  await test.step('a forgotten password is set by mail', async () => {
    await ben.goto('/sign-in');
    await ben.getByRole('link', { name: 'Forgot your password?' }).click();
    await expect(heading(ben, 'Set a new password')).toBeVisible();
    await ben.getByLabel('E-mail address').fill(account.email);
    await button(ben, 'Send the link').click();
    await ben.goto(/https:\S+/.exec((await smtp.waitFor(account.email, /password/)).text!)![0]);
    await ben.getByLabel('New password').fill('the third password');
    await ben.keyboard.press('Enter');
    await expect(ben.getByRole('link', { name: example.name })).toBeVisible();
    await anna.reload();
    await expect(heading(anna, 'Sign in')).toBeVisible();
  });
  await Promise.all([anna.close(), ben.close()]);
});
