import { readFileSync } from 'node:fs';
import { type App, expect, test } from './fixtures';
import { workspaceOf } from './helpers/workspace';

const WORDS = { pass: 'passes', fail: 'fails', 'pass or fail': '(passes|fails)' };

async function open(app: App, name: string) {
  const text = readFileSync(`packages/core/test/verdicts/${name}.json`, 'utf8');
  const { page, api } = await app.user('Anna Keller');
  const workspace = workspaceOf(page);
  await workspace.open((await api.projects.import.mutate({ text })).id);
  const { slabs, expected } = JSON.parse(text);
  async function show(slab: string, id: string) {
    await page.getByLabel('Slab on the plan').selectOption({ label: slab });
    await page.getByRole('listitem').getByRole('button', { name: id }).first().click();
  }

  async function expectVerdicts() {
    for (const { id: slab, supports = [], joints = [] } of slabs) {
      for (const { id } of [...supports, ...joints]) {
        const { status, utilisation } = expected[id];
        await show(slab, id);
        await expect(workspace.verdict).toContainText(
          new RegExp(`${id} ${WORDS[status] ?? '(fails|is out of scope)'}`),
        );
        if (utilisation) await expect(workspace.verdict).toContainText(String(utilisation));
      }
    }
  }
  return { ...workspace, show, expectVerdicts };
}

test('designs that must not pass do not pass on the plan', async ({ app }) => {
  const { expectVerdicts, show, violations, field, verdict } = await open(app, 'must-not-pass');
  await expectVerdicts();

  await test.step('rails on the side towards the edge mend a bare face', async () => {
    await show('bare-back-face', 'bare-back-face');
    await expect(violations).toContainText(['Spacing s']);
    await field('Also on the side towards an edge').check();
    await field('Rails').fill('28');
    await field('Rails').press('Enter');
    await expect(verdict).toContainText('bare-back-face passes');
  });
});

test('ordinary designs get a verdict on the plan', async ({ app }) => {
  await (await open(app, 'must-be-checked')).expectVerdicts();
});
