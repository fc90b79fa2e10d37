import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { floorDesign } from '@server/test/helpers/floor';
import { expect, test, type User } from './fixtures';
import { downloadReport } from './helpers/report';
import { reviewOf } from './helpers/review';
import { workspaceOf } from './helpers/workspace';

async function floorOf(owner: User) {
  const design = floorDesign();
  const rows = [
    { distance: 100, count: 12 },
    { distance: 280, count: 12 },
    { distance: 460, count: 16 },
  ];
  design.slabs[0]!.supports![1]!.reinforcement = { system: 'links', diameter: 12, rows };
  return (await owner.api.projects.import.mutate({ text: JSON.stringify(design) })).id;
}

test('submit, query, fix, resubmit, compare and approve, with two users', async ({ app }) => {
  const ada = await app.user('Ada Keller');
  const rob = await app.user('Rob Meier');
  const projectId = await floorOf(ada);
  await ada.api.members.add.mutate({ projectId, email: rob.email, role: 'reviewer' });
  const [design, author, checker] = [workspaceOf(ada.page), reviewOf(ada.page), reviewOf(rob.page)];

  await test.step('Ada submits', async () => {
    await design.open(projectId);
    await author.submit(rob, 'Level 1, <b>first</b> issue');
    await expect(author.state).toHaveText('In review');
    await expect(author.button('Approve')).toHaveCount(0);
    await author.tab('Design');
  });

  await test.step('Rob finds it in his inbox, accepts two supports and queries one', async () => {
    await rob.page.goto('/');
    await rob.page.getByRole('link', { name: 'Inbox, 1 new' }).click();
    await expect(rob.page.getByText('From Ada Keller: Level 1, <b>first</b> issue')).toBeVisible();
    await rob.page.getByRole('link', { name: 'Office, revision 1' }).click();
    await expect(checker.verdict).toContainText('C1 passes');
    await checker.button('Accept').dblclick({ delay: 150 });
    await expect(checker.verdict).toContainText('C2 passes');
    await expect(checker.part.getByText('Layout rules')).toBeVisible();
    await checker.tab('Calculation');
    await expect(checker.part.locator('.katex').first()).toBeVisible();
    await expect(checker.part).toContainText('Not reviewed yet.');
    await checker.button('Query').click();
    await rob.page.getByLabel('Your query on C2').fill('The façade load is missing: V should be 600 kN.');
    await checker.button('Send the query').click();
    await expect(checker.lines.nth(1)).toContainText('Queried');
    await checker.lines.nth(2).click();
    await checker.button('Accept').click();
    await expect(checker.lines).toContainText(['Accepted', 'Queried', 'Accepted']);

    await checker.button('Approve').click();
    await expect(checker.dialog).toContainText('Open query: C2');
    await expect(checker.button('Approve revision 1')).toBeDisabled();
    await checker.confirm('Cancel');
    await checker.button('Request changes').click();
    await checker.confirm('Request changes');
    await expect(checker.state).toHaveText('Changes requested');
  });

  await test.step('Ada reads the query on her draft, fixes the load and resubmits', async () => {
    await design.button('Comments (1)').click();
    const thread = ada.page.getByRole('article', { name: 'Query on L1 C2' });
    await expect(thread).toContainText('V should be 600 kN');
    await expect(thread.getByRole('button', { name: 'Close the query' })).toHaveCount(0);
    await thread.getByRole('button', { name: 'L1 C2' }).click();
    await expect(design.button('Open the query on L1 C2')).toBeVisible();
    await expect(design.verdict).toContainText('C2');
    await design.enter('V of load case 1', '600');
    await design.enter('Count of row 3', '18');
    await thread.getByRole('button', { name: 'Reply' }).click();
    await thread.getByLabel('Your reply').fill('Added.');
    await thread.getByRole('button', { name: 'Send' }).click();
    await expect(thread.getByText('Ada Keller')).toBeVisible();
    await design.saved();
    await author.submit(rob, 'With the façade load');
    await expect(checker.state).toHaveText('Superseded');
  });

  await test.step('Rob compares, and has only C2 left to review', async () => {
    await checker.button('Go to the latest, revision 2').click();
    await expect(checker.lines).toContainText(['Accepted in rev. 1', 'Queried', 'Accepted in rev. 1']);
    await checker.tab('Changes');
    await expect(rob.page.getByText('1 difference. 2 supports and joints are untouched.')).toBeVisible();
    const change = rob.page.getByRole('article', { name: 'Support C2 in L1' });
    await expect(change.getByRole('row', { name: 'Load case 1 › V' })).toContainText('400 → 600 kN');
    await expect(change.getByRole('row', { name: 'Row 3 › Count' })).toContainText('16 → 18');
    await change.getByRole('button').click();
    await expect(checker.part).toContainText('Added.');
    await expect.poll(() => changePixels(rob.page)).toBeGreaterThan(100);
    await checker.button('Close the query and accept').click();
    await expect(checker.part).toContainText('Accepted by Rob Meier.');
  });

  await test.step('Rob approves, with his password', async () => {
    await checker.button('Approve').click();
    await checker.acknowledgeAndSign('not his password');
    await checker.button('Approve revision 2').click();
    await expect(checker.dialog.getByRole('alert')).toContainText('password');
    await checker.acknowledgeAndSign();
    await checker.confirm('Approve revision 2');
    await expect(author.state).toHaveText('Approved');
    await expect(ada.page.getByText(/^Approved by Rob Meier on/)).toBeVisible();
  });

  await test.step('Ada downloads the report and the record, and verifies the trail', async () => {
    const [{ hash }] = await ada.api.revisions.list.query({ projectId });
    const report = (await downloadReport(ada.page)).join('\n');
    for (const text of ['Ada Keller', 'Rob Meier', 'Approved']) expect(report).toContain(text);
    expect(report.replace(/\s/g, '')).toContain(hash);
    expect(report).not.toMatch(/draft/i);
    await author.button('Download').click();
    const download = ada.page.waitForEvent('download');
    await ada.page.getByRole('menuitem', { name: 'Record' }).click();
    expect(
      createHash('sha256')
        .update(readFileSync(await (await download).path()))
        .digest('hex'),
    ).toBe(hash);
    await author.button('Audit trail').click();
    await expect(author.dialog).toContainText('Verified: 10 entries and 2 revisions');
    await expect(author.dialog.getByRole('row').nth(1)).toContainText('Rob MeierApproved revision 2');
  });
});

/** How many pixels of the review's plan are in the violet of a change. */
function changePixels(page: Page) {
  const canvases = page.getByRole('application', { name: 'Plan' }).locator('canvas');
  return canvases.evaluateAll((layers: HTMLCanvasElement[]) =>
    layers.reduce((count, canvas) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return count + new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff9c2e86).length;
    }, 0),
  );
}

test('working alone: a self-check, a pinned comment, a restore, and undo across tabs', async ({ app }) => {
  const ada = await app.user('Ada Keller');
  const projectId = await floorOf(ada);
  const [design, review] = [workspaceOf(ada.page), reviewOf(ada.page)];
  const load = design.field('V of load case 1');
  await design.open(projectId);
  await design.enter('V of load case 1', '450');
  await design.saved();

  await review.tab('Review');
  await expect(review.verdict).toContainText('C1 passes');
  await ada.page.keyboard.press('Delete');
  await review.button('Submit the draft').click();
  await review.dialog.getByLabel('Allow self-checked revisions').check();
  await review.dialog.getByLabel('Reviewer').selectOption('Nobody: I check it myself');
  await review.confirm('Submit');
  await review.button('Issue as self-checked').click();
  await review.acknowledgeAndSign();
  await review.confirm('Issue revision 1');
  await expect(review.state).toHaveText('Issued');
  await expect(ada.page.getByText('Self-checked', { exact: true })).toBeVisible();
  await expect(review.lines).toHaveCount(3);

  await review.tab('Comments');
  await review.button('Pin to a point').click();
  await design.click(550, -350);
  await ada.page.getByRole('textbox', { name: /^Comment on L1 at/ }).fill('A duct passes here');
  await review.button('Send').click();
  await ada.page.getByRole('button', { name: /^Open the comment on L1 at 5\d\d \/ -3\d\d/ }).click();
  await review.button('Resolve').click();
  await expect(ada.page.getByText('No comment is open.')).toBeVisible();

  await review.tab('Design');
  await design.button('Undo').click();
  await expect(load).toHaveValue('400');
  await design.saved();
  await review.tab('Review');
  await review.tab('Changes');
  await expect(ada.page.getByRole('row', { name: 'Load case 1 › V' })).toContainText('450 → 400 kN');
  await review.button('More').click();
  await ada.page.getByRole('menuitem', { name: 'Restore into the draft' }).click();
  await review.confirm('Restore');
  await expect(load).toHaveValue('450');

  // A link from a mail survives signing in.
  const visitor = await app.visitor();
  await visitor.goto(`/projects/${projectId}?tab=review`);
  await visitor.getByLabel('E-mail').fill(ada.email);
  await visitor.getByLabel('Password', { exact: true }).fill(ada.password);
  await visitor.getByRole('button', { name: 'Sign in' }).click();
  await expect(reviewOf(visitor).state).toHaveText('Issued');
});
