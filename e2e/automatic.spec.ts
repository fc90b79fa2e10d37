import { expect, test, type User } from './fixtures';
import { workspaceOf } from './helpers/workspace';

const column = (id: string, x: number, V: number) => ({
  id,
  at: [x, 0],
  shape: { type: 'rectangle', cx: 400, cy: 400 },
  loads: [{ name: 'ULS', V }],
});
const properties = { h: 240, dx: 200, dy: 200, fck: 30, rhoX: 0.01, rhoY: 0.01 };
// The concrete alone carries 557 kN, and the strut 781 kN.
const supports = [
  column('C1', 0, 400),
  column('C2', 6000, 620),
  column('C3', 12_000, 700),
  column('C4', 18_000, 850),
];

async function importFloor({ api }: User) {
  const design = {
    format: 'punchline/1',
    name: 'Floor',
    slabs: [{ id: 'L1', code: 'din-en1992', properties, supports }],
  };
  return (await api.projects.import.mutate({ text: JSON.stringify(design) })).id;
}

async function systemsIn({ api }: User, projectId: string) {
  const { slabs } = (await api.projects.export.query({ projectId })) as {
    slabs: { supports: { reinforcement?: { system: string } }[] }[];
  };
  return slabs[0]!.supports.map(({ reinforcement }) => reinforcement?.system);
}

test('a design can be cancelled, spares a colleague’s edit, and says what would work', async ({ app }) => {
  const [anna, ben] = [await app.user('Anna Keller'), await app.user('Ben Roth')];
  const projectId = await importFloor(anna);
  await anna.api.members.add.mutate({ projectId, email: ben.email, role: 'editor' });
  // Holds each job back until the test lets it go.
  await anna.page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      addEventListener('release', () => postMessage.call(this, message), { once: true });
    };
  });
  const release = () => anna.page.evaluate(() => dispatchEvent(new Event('release')));
  const [mine, theirs] = [workspaceOf(anna.page), workspaceOf(ben.page)];
  await mine.open(projectId);
  await theirs.open(projectId);
  const dialog = anna.page.getByRole('dialog');

  await mine.button('Design').click();
  await dialog.getByLabel('Supports', { exact: true }).selectOption('project');
  await dialog.getByLabel('Largest utilisation').fill('1,5');
  await expect(dialog).toContainText('Enter a number from 0.3 to 1.');
  await expect(mine.button('Design supports')).toBeDisabled();
  await dialog.getByLabel('Largest utilisation').fill('0,98');
  await mine.button('Design supports').click();
  await expect(dialog.getByRole('progressbar')).toBeAttached();
  await mine.button('Cancel').click();
  await expect.poll(() => anna.page.workers().length).toBe(0);
  expect(await systemsIn(anna, projectId)).toEqual([undefined, undefined, undefined, undefined]);

  await mine.button('Design supports').click();
  await ben.page.getByText('C2', { exact: true }).first().click();
  await theirs.enter('Label', 'C2a');
  await expect(anna.page.getByText('C2a', { exact: true }).first()).toBeAttached();
  await release();
  await expect(dialog.getByRole('status')).toHaveText('1 support was changed. Undo takes it back.');
  await expect(dialog.getByRole('row', { name: /C2/ })).toContainText('changed meanwhile');
  await expect(dialog.getByRole('row', { name: /C4/ })).toContainText(
    /Strut limit.*A thickness of \d+ mm.*A column of/,
  );
  await anna.page.screenshot({ path: '/tmp/lead-1.png' });
  await expect
    .poll(() => systemsIn(anna, projectId))
    .toEqual([undefined, undefined, 'hit-punching', undefined]);

  await dialog.getByRole('tab', { name: 'Compare systems' }).click();
  await mine.button('Compare').click();
  await release();
  const rows = dialog.getByRole('table', { name: 'Comparison of systems' }).getByRole('row');
  await expect(rows).toContainText([
    /Drilled/,
    /Present layouts.*2 of 4/,
    /rods.*3 of 4/,
    /Links.*3 of 4/,
    /Stud rails.*3 of 4/,
  ]);
  await anna.page.screenshot({ path: '/tmp/lead-2.png' });
  await mine.button('Apply Stud rails').click();
  await expect.poll(() => systemsIn(anna, projectId)).toEqual([undefined, 'studs', 'studs', undefined]);
  await dialog.getByRole('tab', { name: 'Types' }).click();
  await mine.button('Find types').click();
  await release();
  await expect(mine.button('Apply types')).toBeVisible();
  await anna.page.screenshot({ path: '/tmp/lead-3.png' });
});
