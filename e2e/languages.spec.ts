import { expect, test } from './fixtures';
import { button } from './helpers/accounts';

test('the language comes from the browser, a choice or the account, and sets the numbers', async ({
  app,
}) => {
  const { page, api } = await app.user('Anna Keller');
  const languageFor = async (headers: Record<string, string>) =>
    /<html lang="([^"]+)"/.exec(await (await fetch(`${app.url}/sign-in`, { headers })).text())?.[1];
  expect(await languageFor({ 'accept-language': 'de-AT,de;q=0.9,en;q=0.8' })).toBe('de-CH');
  expect(await languageFor({ 'accept-language': 'ja', 'x-punchline-locale': 'fr' })).toBe('en-GB');

  const visitor = await app.visitor();
  await visitor.goto('/sign-in');
  await button(visitor, 'Deutsch').click();
  await expect(visitor.locator('html')).toHaveAttribute('lang', 'de-CH');
  await visitor.reload();
  await expect(button(visitor, 'Deutsch')).toHaveAttribute('aria-pressed', 'true');

  const { id: projectId } = await api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  await page.goto(`/projects/${projectId}`);
  // A handle, because the field's label changes with the language.
  const load = (await page.getByLabel('V of load case 1', { exact: true }).elementHandle())!;
  await load.fill('512.25');
  await load.press('Enter');
  await button(page, 'Account of Anna Keller').click();
  await page.getByRole('menuitem', { name: 'Français' }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
  await expect.poll(() => load.inputValue()).toBe('512,25');
  await load.fill('500,5');
  await load.press('Enter');
  await expect
    .poll(async () => (await api.projects.export.query({ projectId })).slabs[0].supports[0].loads[0].V)
    .toBe(500.5);
  expect((await api.accounts.status.query()).user!.locale).toBe('fr');

  await api.accounts.setLocale.mutate({ locale: 'de' });
  await page.goto('/');
  await expect(page.getByRole('table')).toContainText(/\d\d\.\d\d\.\d{4}, \d\d:\d\d/);
});
