import { readFileSync } from 'node:fs';
import { type App, expect, test } from './fixtures';
import { workspaceOf } from './helpers/workspace';

/** Opens an example, whose expected values are those of the core's case of that name. */
async function openExample(app: App, example: 'dura-cages' | 'ancoplus-studs' | 'at-cisa-joints') {
  const { page, api } = await app.user('Anna Keller');
  const workspace = workspaceOf(page);
  const { id: projectId } = await api.projects.createFromExample.mutate({ example });
  await workspace.open(projectId);
  const { expected } = JSON.parse(readFileSync(`packages/core/test/cases/${example}.json`, 'utf8'));

  async function expectTraced(values: Record<string, number>) {
    await workspace.button('Calculation').click();
    for (const [name, value] of Object.entries(values)) {
      const step = { psi: 'rotation' }[name] ?? name;
      const shown = await page.locator(`[data-step=${step}] b`).last().textContent();
      expect(Math.abs(Number(shown) / value - 1), `${name} is ${shown}`).toBeLessThan(0.005);
    }
    await expect(page.locator('.katex-error')).toHaveCount(0);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }

  return {
    ...workspace,
    expected,
    expectTraced,
    select: (label: string) =>
      page
        .getByRole('navigation')
        .getByRole('button', { name: new RegExp(` ${label} `) })
        .click(),
    choose: (name: string, label: string) => workspace.field(name).selectOption({ label }),
    async drag(from: [number, number], to: [number, number]) {
      await workspace.pointAt(...from);
      await page.mouse.down();
      await workspace.pointAt(...to);
      await page.mouse.up();
    },
    /** The slab as the server has it, once the server's own check agrees with the browser's. */
    async stored() {
      await workspace.saved();
      await workspace.button('Check on the server').click();
      await expect(workspace.checks).toContainText('The server agrees');
      return (await api.projects.export.query({ projectId })).slabs[0];
    },
  };
}

test('DURA, links and studs to SIA 262:2013', async ({ app }) => {
  const example = await openExample(app, 'dura-cages');
  const { page, expected, expectTraced, select, choose, drag } = example;
  const { enter, field, button, verdict, violations, checks, stored } = example;
  await expect(verdict).toContainText('C1 fails');
  await expectTraced(expected.C1.values);
  await select('C2');
  await expect(verdict).toContainText('C2 passes');
  await expectTraced(expected.C2.values);

  const chart = button('Enlarge the chart');
  await expect(chart).toContainText('1361');
  await enter('V of load case 1', '1400');
  await expect(verdict).toContainText('C2 fails');
  await expect(chart).toContainText('1400');
  await chart.click();
  await expect(page.getByRole('dialog', { name: 'Load–rotation chart of C2' })).toContainText('1361');
  await page.keyboard.press('Escape');

  await page.getByRole('checkbox', { name: 'S-elements' }).check();
  await expect(verdict).toContainText('C2 passes');
  await expect(page.getByRole('checkbox', { name: 'Steel head' })).toBeDisabled();
  await page.getByRole('checkbox', { name: 'S-elements' }).uncheck();
  await page.getByRole('checkbox', { name: 'Steel head' }).check();
  await enter('Head side, x', '900');
  await enter('Head side, y', '900');
  await enter('Head height', '180');
  await drag([7500 + 850, 0], [7500 + 1050, 0]);
  await expect(field('Extent from the face')).toHaveValue('900');
  // The values of "a head with cages" in the core's tests.
  await expectTraced({ VRdcs2: 3221.4, VRdOut: 2178.8, VRd: 1773.4 });

  await select('C1');
  await expect(field('System').locator('option')).toHaveText(['None', 'Links', 'Stud rails', 'DURA']);
  await choose('System', 'Links');
  await enter('Diameter', '12');
  await expect(verdict).toContainText('C1 passes');
  await enter('Count of row 1', '1');
  await expect(violations.filter({ hasText: 'Tangential spacing at the first row' })).toHaveCount(1);
  await expect(checks.getByRole('note')).toContainText('Collapse protection required');
  await choose('System', 'Stud rails');
  await expect(verdict).toContainText('C1 passes');
  await enter('Face to stud 1', '90');
  await expect(violations).toContainText(['Least distance']);
  await enter('Face to stud 1', '95');

  await page.getByRole('tab', { name: 'Slab L1' }).click();
  await choose('Design code', 'EN 1992-1-1:2004');
  const notes = page.getByTestId('code-notes');
  await expect(notes).toContainText(
    'DURA: not valid with this code. C2 keeps its layout and is out of scope.',
  );
  await expect(checks).toContainText('Enter on the slab’s tab: Flexural steel, x · Flexural steel, y');
  await expect(notes).toContainText(/still needs: Flexural steel, x.*not used in this slab: .*Span, x/);
  await choose('Design code', 'SIA 262:2013');
  await expect(notes).toHaveCount(0);
  await expect(verdict).toContainText('C1 passes');

  await choose('Approximation', 'Level 3');
  await expect(checks).toContainText('This code needs the input “Contraflexure, x (rs,x)”.');
  await enter('Contraflexure, x', '1500');
  await enter('Contraflexure, y', '1800');
  await page.getByRole('tab', { name: 'Support' }).click();
  await expect(verdict).toContainText('C1 is out of scope');
  await enter('Strip moment in x of load case 1', '130');
  await enter('Strip moment in y of load case 1', '100');
  await expectTraced({ psi: 0.0051913, VRdc: 746.05 });
  expect((await stored()).supports).toMatchObject([
    { loads: [{ mSdX: 130, mSdY: 100 }], reinforcement: { system: 'studs', first: 95 } },
    { reinforcement: { system: 'dura', cages: { extent: 900 }, head: { cx: 900 } } },
  ]);
});

test('ancoPLUS rails to SIA 262:2003', async ({ app }) => {
  const example = await openExample(app, 'ancoplus-studs');
  const { expected, expectTraced, choose, drag, click, enter } = example;
  const { field, button, verdict, violations, inputs, stored } = example;
  await expect(verdict).toContainText('C1 passes');
  await expect(inputs).toContainText(`${expected.C1.elements} elements`);
  await expectTraced(expected.C1.values);
  await expect(field('System').locator('option')).toHaveText(['None', 'ancoPLUS stud rails']);

  // The rails end 1165 mm from the centre, every 36°.
  await drag([1165, 0], [975, 0]);
  await expect(field('More studs of adjustment 1')).toHaveValue('-1');
  await drag([-1165, 0], [-1095, -398]);
  await expect(field('Turn of adjustment 2')).toHaveValue('20');
  await expect(violations).toContainText(['Tangential spacing at the second row']);
  await button('Add a rail').click();
  await click(-800, 70);
  await expect(field('Rails')).toHaveValue('11');
  await expect(verdict).toContainText('C1 passes');
  await button('Make all alike').click();

  await button('Add a site measurement').click();
  await enter('First stud of measurement 1', '118');
  await expect(violations).toContainText(['First stud as built, at most']);
  await enter('First stud of measurement 1', '117');
  await expect(verdict).toContainText('C1 passes');
  await choose('Stud diameter', '14 mm');
  await button('Make the change').click();
  await expect(violations).toContainText(['Studs alone']);
  expect((await stored()).supports[0].reinforcement).toMatchObject({
    diameter: 14,
    rails: 11,
    asBuilt: [{ index: 0, first: 117 }],
  });
});

test('AT-cisa joints', async ({ app }) => {
  const example = await openExample(app, 'at-cisa-joints');
  const { page, expected, expectTraced, select, choose, drag, click } = example;
  const { enter, field, button, verdict, violations, inputs, stored } = example;
  await expect(verdict).toContainText('J1 passes');
  await expectTraced(expected.J1.values);
  await select('J2');
  await expect(verdict).toContainText(/J2 fails.*1\.04/);
  await expectTraced(expected.J2.values);

  // 300 / 736.1 + 100 / 169 = 0.999. The best model of 12 mm gives 1.039.
  await button('Suggest the lightest model').click();
  await expect(inputs).toContainText('190-14-15Z3 is the lightest model that passes');
  await expect(verdict).toContainText(/J2 passes.*1\.00/);
  await enter('Shear across, load case 1', '200');
  await button('Suggest the lightest model').click();
  await expect(inputs).toContainText('No model passes');
  await enter('Shear along, load case 1', '0');
  await choose('Model', '240-14-15X');
  await choose('Links', 'With links (Table 2)');
  await expectTraced({ vRdPerpendicular: 290 });
  await page.getByRole('checkbox', { name: 'Check the slab’s links' }).check();
  await enter('Spacing, across', '211');
  await expect(verdict).toContainText('J2 fails');
  await enter('Spacing, across', '150');

  await page.getByRole('application', { name: 'Plan' }).press('0');
  await button('Draw an AT-cisa joint (SIA 262:2013)').click();
  await click(0, 1500);
  await click(3600, 1500);
  await expect(verdict).toContainText('J3 is out of scope');
  await expect(inputs).toContainText('3600 mm long. Boxes: 2 × 1800 mm.');
  await enter('Shear along, load case 1', '100');
  await expect(verdict).toContainText('J3 passes');
  await drag([3600, 1500], [4500, 1500]);
  await expect(field('End, x')).toHaveValue('4500');
  await expect(inputs).toContainText('Boxes: 1 × 2400 mm and 1 × 2100 mm.');
  await click(1000, 0);
  await expect(verdict).toContainText('J1 passes');

  await page.getByRole('tab', { name: 'Slab L1' }).click();
  await choose('Design code', 'fib Model Code 2010');
  await expect(page.getByTestId('code-notes')).toContainText('J1, J2 and J3 are kept, and out of scope.');
  await expect(violations).toHaveCount(1);
  await expect(button('Draw an AT-cisa joint (SIA 262:2013)')).toBeDisabled();
  await choose('Design code', 'SIA 262:2013');
  expect((await stored()).joints).toMatchObject([
    { id: 'J1' },
    { model: '240-14-15X', links: true, slabLinks: { spacing: 150 } },
    { id: 'J3', from: [0, 1500], to: [4500, 1500], loads: [{ parallel: 100 }] },
  ]);
});
