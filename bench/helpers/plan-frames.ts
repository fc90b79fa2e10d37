import { chromium, type Page } from '@playwright/test';
import type { Design, Position } from '@punchline/core';
import { peopleOf } from '@server/test/helpers/people';
import { findBrowser } from '../../e2e/helpers/browser';
import { Launcher } from '../../e2e/helpers/server-process';
import { workspaceOf } from '../../e2e/helpers/workspace';
import { percentile } from './statistics';

const FRAMES = 120;

export interface Frames {
  readonly gesture: string;
  /** Milliseconds from one frame to the next, which the display's rate keeps above 16.7. */
  readonly interval: number;
  /** Milliseconds from the pointer's move until the page has handled and painted it. */
  readonly work: number;
}

/** Source text, because tsx adds helpers to a function that the page lacks. One move a frame, around a circle. */
const circling = (x: number, y: number): string => `(async () => {
  const plan = document.querySelector('[role=application]');
  const frame = () => new Promise(requestAnimationFrame);
  const task = () => new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = done;
    port2.postMessage(0);
  });
  const [intervals, works] = [[], []];
  let last = await frame();
  await task();
  for (let step = 1; step <= ${FRAMES}; step++) {
    const [clientX, clientY] = [${x} + 40 * Math.sin(step / 5), ${y} - 40 + 40 * Math.cos(step / 5)];
    const next = frame().then((time) => [time, performance.now()]);
    const start = performance.now();
    plan.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY, pointerType: 'mouse', bubbles: true }));
    await Promise.resolve();
    const handled = performance.now() - start;
    const [time, painting] = await next;
    await task();
    works.push(handled + performance.now() - painting);
    intervals.push(time - last);
    last = time;
  }
  return { intervals, works };
})()`;

async function circle(
  page: Page,
  gesture: string,
  [x, y]: Position,
  button: 'left' | 'right',
): Promise<Frames> {
  const { plan, pointAt } = workspaceOf(page);
  const at = await pointAt(x, y);
  await page.mouse.down({ button });
  const before = await plan.screenshot();
  const { intervals, works } = await page.evaluate<Record<'intervals' | 'works', number[]>>(
    circling(at.x, at.y),
  );
  const undo = page.getByRole('button', { name: 'Undo', exact: true });
  await page.mouse.up({ button });
  if (button === 'left') await undo.click();
  else if (before.equals(await plan.screenshot())) throw new Error('The plan did not move.');
  return { gesture, interval: percentile(intervals, 0.95), work: percentile(works, 0.95) };
}

async function measure(page: Page, projectId: string, design: Design): Promise<Frames[]> {
  const { open, button } = workspaceOf(page);
  const [x, y] = design.slabs[0]?.supports?.[1]?.at ?? [0, 0];
  await open(projectId);
  const whole = [await circle(page, 'Pan the whole floor', [x, y], 'right')];
  await button('Show the whole slab').click();
  whole.push(await circle(page, 'Drag a support on the whole floor', [x, y], 'left'));
  await button('Zoom to the selection').click();
  // The outermost row, above the 400 × 400 column.
  const row = await circle(page, 'Drag a row, zoomed in', [x, y + 760], 'left');
  return [...whole, row, await circle(page, 'Pan, zoomed in', [x, y], 'right')];
}

/** The 95th percentiles of each gesture for each design, on a production server and in Chromium. */
export async function planFrames(designs: readonly Design[]): Promise<Frames[][]> {
  const launcher = new Launcher();
  const browser = await chromium.launch(await findBrowser());
  try {
    const url = await launcher.launch(launcher.newFolder()).ready();
    const { api, cookie } = await peopleOf(url)('Anna Keller');
    const context = await browser.newContext({
      baseURL: url,
      viewport: { width: 1366, height: 768 },
      locale: 'en-GB',
    });
    const [name = '', value = ''] = cookie.split('=');
    await context.addCookies([{ name, value, url }]);
    const figures: Frames[][] = [];
    for (const design of designs) {
      const { id } = await api.projects.import.mutate({ text: JSON.stringify(design) });
      const page = await context.newPage();
      figures.push(await measure(page, id, design));
      await page.close();
    }
    return figures;
  } finally {
    await browser.close();
    await launcher.clearUp();
  }
}
