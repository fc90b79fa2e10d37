import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';
import { tour } from './helpers/tour';

// Text that is still fading in has too little contrast.
test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** By every rule that axe runs by default. Behind an open dialog is a page that has had its own turn. */
async function seriousViolations(page: Page) {
  // Loading axe takes longer than most checks, so a page that has it keeps it.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  // Legacy mode spares a blank page for each run, and differs only for frames, of which there are none.
  const axe = new AxeBuilder({ page, axeSource }).options({ resultTypes: ['violations'] }).setLegacyMode();
  for (const role of ['dialog', 'menu'] as const)
    if (await page.getByRole(role).count()) axe.include(`[role=${role}]`);
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => ({ id, html, failureSummary })));
}

test('no page, tab or main dialog has a serious barrier', async ({ app }) => {
  // Some forty checks take minutes on a busy machine.
  test.slow();
  const control = await app.visitor();
  expect(await control.evaluate(() => matchMedia('(prefers-reduced-motion)').matches)).toBe(true);
  await control.setContent('<button></button>');
  expect((await seriousViolations(control)).map(({ id }) => id)).toContain('button-name');

  await tour(app, test.step, async (name, page) =>
    expect.soft(await seriousViolations(page), name).toEqual([]),
  );
});
