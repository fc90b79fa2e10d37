import { readFileSync } from 'node:fs';
import { postAuthForm } from '@server/test/helpers/people';
import { expect, test } from './fixtures';

test('unsaved edits are shown, guarded, downloadable, and saved once that is possible', async ({ app }) => {
  const { page, api, cookie, email, password } = await app.user('Anna Keller');
  const { id: projectId } = await api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  const status = page.getByTestId('save-status');
  const load = page.getByLabel('V of load case 1', { exact: true });
  const loadIn = (file) => file.slabs[0].supports[0].loads[0].V;
  const enterLoad = async (value: string) => {
    await load.fill(value);
    await load.press('Enter');
  };
  await page.goto(`/projects/${projectId}`);
  await expect(status).toHaveText('Saved');
  // The workspace's script loads after the socket, and must be there before the server goes.
  await expect(load).toBeVisible();

  await app.kill();
  await expect(status).toHaveText('Offline');
  await enterLoad('500');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download my version' }).click();
  expect(loadIn(JSON.parse(readFileSync(await (await download).path(), 'utf8')))).toBe(500);

  const warned = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog.dismiss();
    return dialog.type();
  });
  await page.getByRole('link', { name: 'Projects' }).click({ noWaitAfter: true });
  expect(await warned).toBe('beforeunload');

  await app.restart();
  await expect(status).toHaveText('Saved');
  expect(loadIn(await api.projects.export.query({ projectId }))).toBe(500);

  await test.step('a session that ends meanwhile loses nothing', async () => {
    await page.context().setOffline(true);
    await app.kill();
    await enterLoad('480');
    await app.restart();
    await postAuthForm(app.url, 'signout', {}, cookie);
    await page.context().setOffline(false);
    await expect(status).toHaveText('Not saved');

    const opened = page.context().waitForEvent('page');
    await page.getByRole('link', { name: 'Sign in' }).click();
    const otherTab = await opened;
    await otherTab.getByLabel('E-mail address').fill(email);
    await otherTab.getByLabel('Password', { exact: true }).fill(password);
    await otherTab.keyboard.press('Enter');
    await expect(otherTab.getByRole('heading', { name: 'Projects' })).toBeVisible();
    // A headless browser's tabs all keep the focus.
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await expect(status).toHaveText('Saved');
    await page.reload();
    await expect(load).toHaveValue('480');
  });
});
