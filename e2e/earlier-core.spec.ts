import { EARLIER_CORE_BACKUP, revisionInForce } from '@server/test/helpers/earlier-core';
import { expect, test } from './fixtures';
import { reviewOf } from './helpers/review';

test.use({ backup: EARLIER_CORE_BACKUP });

test('an owner learns of lost passes in the inbox, sees them, and cannot order', async ({ app }) => {
  const anna = await app.restoredUser('Anna');
  const { page } = anna;
  const review = reviewOf(page);
  const kinds = async () => (await anna.api.notifications.list.query()).map(({ kind }) => kind);
  await expect.poll(kinds).toContain('noLongerPasses');

  await page.goto('/inbox');
  const entry = page.getByRole('link', { name: /no longer passes/ });
  await expect(entry).toHaveText([
    'Approved revision 1 of Lost passes no longer passes the present calculation',
  ]);
  await entry.click();

  await expect(review.state).toHaveText('Approved');
  await expect(page.getByRole('alert').filter({ hasText: '2 would no longer pass' })).toBeVisible();
  await expect(review.lines).toHaveText([/Now fails0\.98/, /Now out of scope0\.97/, /Accepted0\.99/]);
  const present = page.getByTestId('present-result');
  await expect(review.verdict).toContainText('0.98');
  await expect(present).toContainText(/Present calculation: fails · 1\.3\d/);
  await review.lines.nth(1).click();
  await expect(present).toContainText(/Present calculation: out of scope.+/);

  // The stored results lack whatever fields the core has gained since.
  for (const line of await review.lines.all()) {
    await line.click();
    await review.tab('Calculation');
    await expect(review.part.locator('.katex').first()).toBeVisible();
    await review.tab('Checks');
    await expect(review.part.getByRole('tabpanel').locator('svg').first()).toBeVisible();
  }

  await review.button('Show the differences').click();
  const cards = review.dialog.getByRole('article');
  await expect(cards.nth(0)).toContainText(/Now fails.*0\.98 → +1\.3\d/);
  await expect(cards.nth(1)).toContainText('Now out of scope');
  await page.keyboard.press('Escape');

  await review.tab('Orders');
  const stop = page.getByRole('alert').filter({ hasText: 'Nothing can be ordered from it.' });
  await expect(stop).toBeVisible();
  await expect(review.button('New order')).toBeDisabled();
  await review.button('Open the revision').click();
  await expect(review.state).toHaveText('Approved');

  const { projectId } = await revisionInForce(anna, 'Changed numbers');
  await page.goto(`/projects/${projectId}?tab=review`);
  await expect(review.verdict).toContainText('0.49');
  await expect(present).toContainText(/Present calculation: passes · 0\.6\d/);
  const answered = page.waitForResponse(/revisions\.lostPasses/);
  await review.tab('Orders');
  await answered;
  await review.button('New order').click();
  await expect(review.dialog).toBeVisible();
  await expect(stop).toHaveCount(0);
});
