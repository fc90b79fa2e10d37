import { expect, type Page } from '@playwright/test';
import { addSupplier, exampleFile } from '@server/test/helpers/orders';
import { approveRevision, submitRevision } from '@server/test/helpers/revisions';
import { box, dxf, polyline, text } from '../../packages/exchange/test/helpers/dxf';
import type { App } from '../fixtures';
import { choose } from './accounts';
import { workspaceOf } from './workspace';

const DRAWING = dxf([
  polyline('Slab', box(0, 0, 22_000, 15_000)),
  ...[4000, 11_000, 18_000].flatMap((x, i) =>
    [4000, 11_000].map((y, j) => [
      polyline('Columns', box(x - 200, y - 200, 400, 400)),
      text('Labels', [x + 300, y + 300], `${'AB'[j]}${i + 1}`),
    ]),
  ),
]);
const LOADS =
  'Label\tCase\tV [kN]\nA1\tULS\t900\nA2\tULS\t950\nA3\tULS\t600\nB1\tULS\t880\nB2\tULS\t990\nB3\tULS\t500';
const properties = { h: 300, dx: 260, dy: 245, fck: 30, rhoX: 0.01, rhoY: 0.01 };
const EMPTY = {
  format: 'punchline/1',
  name: 'Office building, Werkstrasse',
  slabs: [{ id: 'L1', code: 'en1992-2004', properties }],
};

function controlsOf(page: Page, look: Look) {
  const dialog = page.getByRole('dialog');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  /** Looks at the page once it shows `content`. */
  async function see(name: string, content: string | RegExp) {
    await page.getByText(content).filter({ visible: true }).first().waitFor();
    await look(name, page);
  }
  return {
    page,
    dialog,
    see,
    click: (name: string) => button(name).click(),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    async visit(path: string, name: string, content: string | RegExp) {
      await page.goto(path);
      await see(name, content);
    },
    /** Opens a dialog, looks at it and closes it. */
    async peek(opener: string, content: string | RegExp) {
      await button(opener).click();
      await dialog.getByText(content).filter({ visible: true }).first().waitFor();
      await look(opener, page);
      await dialog.getByRole('button', { name: 'Close', exact: true }).first().click();
      await expect(dialog).toHaveCount(0);
    },
    async peekAtMenu(opener: string) {
      await button(opener).click();
      await page.getByRole('menuitem').first().waitFor();
      await look(`${opener} menu`, page);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('menu')).toHaveCount(0);
    },
    async confirm(name: string) {
      await dialog.getByRole('button', { name, exact: true }).click();
      await expect(dialog).toHaveCount(0);
    },
  };
}

type Look = (name: string, page: Page) => Promise<void>;
type Step = (name: string, body: () => Promise<void>) => Promise<unknown>;

/** Goes from an empty server to an order, and calls `look` at every page, tab and main dialog. */
export async function tour(app: App, step: Step, look: Look) {
  const visitor = controlsOf(await app.visitor(), look);
  await visitor.visit('/', 'First account', 'Create the first account');
  const [ada, rob] = [await app.user('Ada Keller'), await app.user('Rob Meier')];
  const [author, reviewer] = [controlsOf(ada.page, look), controlsOf(rob.page, look)];
  const { page, dialog, see, click, tab, visit, peek, peekAtMenu, confirm } = author;
  await visit('/', 'No projects', 'No projects yet');
  await peekAtMenu('Open an example');
  const { id: projectId } = await ada.api.projects.import.mutate({ text: JSON.stringify(EMPTY) });
  const project = `/projects/${projectId}`;
  await ada.api.members.add.mutate({ projectId, email: rob.email, role: 'reviewer' });
  await addSupplier(ada, 'Fixings Ltd');

  await step('examples', async () => {
    await choose(page, 'Open an example', exampleFile('hilti-slab').name);
    await see('Rods', 'Layout rules');
    await peek('Calculation', /./);
    await peek('Shortcuts', 'Commands');
    for (const example of ['dura-cages', 'at-cisa-joints']) {
      const { id } = await ada.api.projects.createFromExample.mutate({ example });
      await visit(`/projects/${id}`, example, 'Resistance');
    }
  });

  await step('import', async () => {
    await page.goto(project);
    const chooser = page.waitForEvent('filechooser');
    await choose(page, 'Import', 'Table, DXF or IFC…');
    await (
      await chooser
    ).setFiles({ name: 'L1.dxf', mimeType: 'image/vnd.dxf', buffer: Buffer.from(DRAWING) });
    await dialog.getByRole('radio', { name: /^mm/ }).check();
    await see('Import of a drawing', '7 new');
    await confirm('Import');
    await choose(page, 'Import', 'Table from the clipboard…');
    await dialog.getByRole('textbox').fill(LOADS);
    await click('Preview');
    await see('Import of loads', '6 changed');
    await confirm('Import');
    await click('Table');
    await see('Table', 'Of the case');
  });

  await step('design', async () => {
    await click('Auto-design');
    await dialog.getByLabel('Supports', { exact: true }).selectOption('project');
    await tab('Compare systems');
    await click('Compare');
    await see('Comparison', 'Present layouts');
    await tab('One system');
    await click('Design supports');
    await see('Automatic design', 'Undo takes');
    await confirm('Done');
    await peek('Drawings', 'Placing drawing');
    await peek('Report', 'Language of the report');
    await peek('Members', 'Rob Meier');
    await workspaceOf(page).saved();
  });

  await step('review', async () => {
    await tab('Review');
    await peek('Submit the draft', 'Reviewer');
    await submitRevision(ada, rob, projectId, 'Level 1, first issue');
    await reviewer.visit('/inbox', 'Inbox', 'first issue');
    await reviewer.visit(`${project}?tab=review`, 'Review', 'Resistance');
    await reviewer.tab('Calculation');
    await reviewer.tab('Comments');
    await rob.page.getByRole('button', { name: /^Comment on/ }).click();
    await rob.page.getByRole('textbox', { name: /^Comment on/ }).fill('Is the façade load included?');
    await reviewer.click('Send');
    await reviewer.see('Comments and calculation', 'Reply');
    await tab('Design');
    // Until the tab has changed, the review's list has a button of the same name.
    await workspaceOf(page).inputs.waitFor();
    await page.getByRole('button', { name: /A1/ }).first().click();
    await workspaceOf(page).enter('V of load case 1', '880');
    await workspaceOf(page).saved();
    const { id } = await submitRevision(ada, rob, projectId, 'A1 with the final façade load');
    await reviewer.click('Go to the latest, revision 2');
    // Until then, the tabs are those of revision 1.
    await rob.page.getByText('A1 with the final façade load').waitFor();
    await reviewer.tab('Changes');
    await rob.page.getByRole('article', { name: 'Support A1 in L1' }).getByRole('button').click();
    await reviewer.see('Changes', '1 difference');
    await reviewer.peek('Approve', 'Your password');
    await approveRevision(rob, projectId, id);
    await reviewer.peek('Audit trail', 'Approved revision 2');
  });

  await step('order', async () => {
    await tab('Quantities');
    await see('Quantities', 'Unpriced');
    await tab('Orders');
    await click('New order');
    await page.getByLabel('Deliver to').fill('Werkstrasse 1\n8000 Zürich');
    await page.getByLabel('Wanted on').fill('2040-01-16');
    for (const line of await dialog.getByRole('table').getByRole('combobox').all())
      await line.selectOption('Fixings Ltd');
    await see('New order', 'Deliver to');
    await confirm('Create draft order');
    await see('Order', 'Mark as sent');
    await click('All orders');
    await see('Orders', 'Needed and ordered');
    await tab('History');
    await see('History', 'Project created');
  });

  await step('other pages', async () => {
    await visit('/', 'Projects', EMPTY.name);
    await visit('/prices', 'Prices', 'rod M12');
    await peek('Add price', 'Save');
    await visit('/account', 'Account', 'Current password');
    await visit('/admin', 'All accounts', rob.email);
    await visit('/confirm?error=OAuthCallback', 'Confirmation', /Confirm/);
    const { token } = await ada.api.invitations.toServer.create.mutate();
    await visitor.visit(`/invitation/${token}`, 'Invitation', 'You are invited');
    await visitor.visit('/sign-in', 'Sign in', 'Forgot your password?');
    await visitor.visit('/reset', 'Reset', 'Back to sign-in');
    await visitor.visit('/verify', 'Look up a report', 'SHA-256 hash');
    await visitor.visit('/nowhere', 'Not found', 'Page not found');
  });
}
