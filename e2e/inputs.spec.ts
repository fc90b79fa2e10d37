import { wallEnd } from '../packages/document/test/level-3';
import { type App, expect, test } from './fixtures';
import { downloadReport } from './helpers/report';
import { workspaceOf } from './helpers/workspace';

async function open(app: App, design: object) {
  const { page, api } = await app.user('Anna Keller');
  const { id: projectId } = await api.projects.import.mutate({ text: JSON.stringify(design) });
  const workspace = workspaceOf(page);
  await workspace.open(projectId);
  return { ...workspace, exported: () => api.projects.export.query({ projectId }) };
}

test('strip moments follow their load in the form, on undo and on the server', async ({ app }) => {
  const { page, enter, field, button, verdict, exported, saved } = await open(app, wallEnd());
  const moment = field('Strip moment in x of load case 1');
  const notes = page.getByTestId('strip-moment-notes');
  await expect(verdict).toContainText('W1 passes');
  await expect(notes).toHaveCount(0);

  await enter('V of load case 1', '570');
  await expect(verdict).toContainText('W1 fails');
  await expect(verdict).toContainText('1.04');
  await expect(moment).toHaveValue('148.2');
  await expect(notes).toContainText(/Scaled with V.*130.*100.*VEd\s=\s500/);
  await saved();
  expect(await exported()).toEqual(wallEnd({ V: 570, mSdX: 148.2, mSdY: 114 }));

  await enter('Mx of load case 1', '30');
  await expect(verdict).toContainText('W1 is out of scope');
  await expect(moment).toHaveValue('');
  await expect(notes).toContainText(/Enter the strip moments for the new forces.*130/);

  await button('Undo').click();
  await button('Undo').click();
  await expect(verdict).toContainText('W1 passes');
  await expect(moment).toHaveValue('130');
  await expect(notes).toHaveCount(0);
});

test("a DIN raft's spans are in its form and its report", async ({ app }) => {
  const properties = { h: 800, dx: 740, dy: 740, fck: 30, rhoX: 0.005, rhoY: 0.005, soilPressure: 100 };
  const shape = { type: 'rectangle', cx: 500, cy: 500 };
  const supports = [{ id: 'C1', at: [0, 0], shape, loads: [{ name: 'ULS', V: 3500 }] }];
  const slabs = [{ id: 'S1', code: 'din-en1992', kind: 'foundation', properties, supports }];
  const { page, enter, field, inputs, verdict, saved } = await open(app, {
    format: 'punchline/1',
    name: 'Raft',
    slabs,
  });
  await expect(verdict).toContainText('C1 fails');

  await page.getByRole('tab', { name: 'Slab S1' }).click();
  await enter('Span, x', '4000');
  await enter('Span, y', '4000');
  await expect(verdict).toContainText('C1 passes');
  await expect(inputs).not.toContainText('not used');
  await saved();
  expect((await downloadReport(page, 'draft')).join(' ')).toMatch(/Span l ?x\s\/\sl ?y 4000 \/ 4000 mm/);

  await page.getByRole('tab', { name: 'Slab S1' }).click();
  await field('Kind').selectOption({ label: 'Slab' });
  await expect(field('Span, x (not used)')).toHaveValue('4000');
});
