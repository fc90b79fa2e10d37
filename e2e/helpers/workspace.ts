import { expect, type Page } from '@playwright/test';

/** Drives the workspace of one signed-in page. Places are in the plan's millimetres. */
export function workspaceOf(page: Page) {
  const plan = page.getByRole('application', { name: 'Plan' });
  const inputs = page.getByRole('complementary', { name: 'Inputs' });
  const field = (name: string) => inputs.getByLabel(name, { exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });

  async function pointAt(x: number, y: number) {
    const box = (await plan.boundingBox())!;
    const [centreX, centreY, scale] = (await plan.getAttribute('data-view'))!.split(' ').map(Number);
    const [left, top] = [(x - centreX!) * scale!, (centreY! - y) * scale!];
    const at = { x: box.x + box.width / 2 + left, y: box.y + box.height / 2 + top };
    await page.mouse.move(at.x, at.y, { steps: 3 });
    return at;
  }

  return {
    page,
    plan,
    inputs,
    field,
    button,
    pointAt,
    checks: page.getByRole('complementary', { name: 'Checks' }),
    verdict: page.getByTestId('verdict'),
    violations: page.getByRole('region', { name: 'Violations' }).getByRole('listitem'),

    async open(projectId: string) {
      await page.goto(`/projects/${projectId}`);
      await expect(plan.locator('canvas').first()).toBeVisible();
    },
    async click(x: number, y: number) {
      await pointAt(x, y);
      await page.mouse.down();
      await page.mouse.up();
    },
    async enter(name: string, text: string) {
      await field(name).fill(text);
      await field(name).press('Enter');
    },
    saved: () => expect(page.getByTestId('save-status')).toHaveText('Saved'),

    /** How many pixels are in the red of a violation: on the drawing (layer 0), or on the highlight above it. */
    redPixels: (layer: 0 | 1) =>
      plan
        .locator('canvas')
        .nth(layer)
        .evaluate((canvas: HTMLCanvasElement) => {
          const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
          let count = 0;
          for (let at = 0; at < data.length; at += 4) {
            if (data[at]! > 180 && data[at + 1]! < 70 && data[at + 2]! < 70) count++;
          }
          return count;
        }),
  };
}
