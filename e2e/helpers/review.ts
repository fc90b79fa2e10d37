import { expect, type Page } from '@playwright/test';
import { PASSWORD } from '@server/test/helpers/people';

/** Drives the Review tab of one signed-in page. */
export function reviewOf(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const tab = (name: string | RegExp) => page.getByRole('tab', { name, exact: true }).click();
  async function confirm(name: string) {
    await dialog.getByRole('button', { name, exact: true }).click();
    await expect(dialog).toHaveCount(0);
  }
  return {
    button,
    dialog,
    tab,
    confirm,
    state: page.getByTestId('revision-state'),
    verdict: page.getByTestId('review-verdict'),
    part: page.getByRole('region', { name: 'Selected support or joint' }),
    lines: page.getByRole('list', { name: 'Supports and joints' }).getByRole('button'),

    async submit(reviewer: { id: string }, note = '') {
      await tab('Review');
      await button('Submit the draft').click();
      await dialog.getByLabel('Reviewer').selectOption(reviewer.id);
      await dialog.getByLabel('Note').fill(note);
      await confirm('Submit');
    },
    /** In the dialog that approves or issues. */
    async acknowledgeAndSign(password = PASSWORD) {
      await dialog.getByLabel('Your password').fill(password);
      for (const notice of await dialog.getByRole('checkbox').all()) await notice.check();
    },
  };
}
