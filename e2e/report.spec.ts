import { readFileSync } from 'node:fs';
import { approvedRevisionOf } from '@server/test/helpers/revisions';
import { expect, test } from './fixtures';
import { downloadReport } from './helpers/report';

test('a report is cancelled, downloaded, and looked up without an account', async ({ app }, {
  outputDir,
}) => {
  const anna = await app.user('Anna Keller');
  const { page } = anna;
  const design = JSON.parse(readFileSync('examples/hilti-footing.json', 'utf8'));
  const [support] = design.slabs[0].supports;
  design.slabs[0].supports = Array.from({ length: 150 }, (_, n) => ({
    ...support,
    id: `C${n}`,
    at: [9000 * n, 0],
  }));
  await page.goto(
    `/projects/${(await anna.api.projects.import.mutate({ text: JSON.stringify(design) })).id}`,
  );
  await page.getByRole('button', { name: 'Report', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Calculation report' });
  await dialog.getByLabel('Language of the report').selectOption('Français');
  const started = page.waitForRequest(/reports\.start/);
  await dialog.getByRole('button', { name: 'Download PDF' }).click();
  expect((await started).postDataJSON()).toMatchObject({ form: 'full', locale: 'fr' });
  await expect(dialog.getByRole('status')).toHaveText(/Typesetting… [1-9]/, { timeout: 30_000 });
  await page.screenshot({ path: `${outputDir}/progress.png` });
  const discarded = page.waitForResponse(/reports\.discard/);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect((await discarded).ok()).toBe(true);
  await expect(dialog.getByRole('progressbar')).toHaveCount(0);

  const { id: projectId } = await anna.api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  await page.goto(`/projects/${projectId}`);
  const pages = await downloadReport(page, 'draft');
  for (const text of pages) expect(text).toContain('DRAFT');
  expect(pages.join(' ')).toMatch(/Anna Keller.*90 rods M12.*3787 mm/);

  const ben = await app.user('Ben Meier');
  await anna.api.members.add.mutate({ projectId, email: ben.email, role: 'reviewer' });
  const { hash } = await approvedRevisionOf(anna, ben, projectId);
  const visitor = await app.visitor();
  await visitor.goto(`/verify?hash=${hash}`);
  const finding = visitor.getByRole('main').getByRole('alert');
  await expect(finding).toContainText('A second person approved this revision');
  await expect(visitor.getByRole('row', { name: 'Approved by' })).toContainText('Ben Meier');
  await visitor.screenshot({ path: `${outputDir}/approved.png` });

  const field = visitor.getByLabel('SHA-256 hash');
  await field.fill(hash.slice(1));
  await expect(finding).toHaveCount(0);
  await field.press('Enter');
  await expect(visitor.getByText('A hash has 64 characters')).toBeVisible();
  await field.fill(/SHA-256 of the inputs \w+/.exec(pages[1]!)![0]);
  await field.press('Enter');
  await expect(finding).toContainText('Unknown');

  await approvedRevisionOf(anna, ben, projectId);
  await field.fill(hash.toUpperCase().replace(/.{8}/g, '$& '));
  await field.press('Enter');
  await expect(finding).toContainText('Superseded');
});
