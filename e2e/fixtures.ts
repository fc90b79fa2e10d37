import { test as base, expect, type Page } from '@playwright/test';
import { peopleOf, type Person } from '@server/test/helpers/people';
import { findBrowser } from './helpers/browser';
import { Launcher } from './helpers/server-process';

export { expect };
export type User = Person & { page: Page };

/** A production server with an empty data folder. */
export interface App {
  url: string;
  /** A new account, signed in in a browser context of its own. The first is the administrator. */
  user(name: string): Promise<User>;
  /** A browser context in which nobody is signed in. */
  visitor(): Promise<Page>;
  /** `kill -9`, which leaves PostgreSQL behind. */
  kill(): Promise<void>;
  /** Starts again, with the same port and data. */
  restart(): Promise<void>;
}

export const test = base.extend<{ launcher: Launcher; app: App }>({
  // An emulated graphics card is slower than none.
  launchOptions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => use({ ...(await findBrowser()), args: ['--disable-gpu'] }),
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern
  async launcher({}, use) {
    const launcher = new Launcher();
    await use(launcher);
    await launcher.clearUp();
  },

  async app({ browser, launcher }, use) {
    const folder = launcher.newFolder();
    let server = launcher.launch(folder);
    const url = await server.ready();
    const person = peopleOf(url);
    const pages: Page[] = [];
    const faults: string[] = [];

    async function visitor() {
      const page = await (await browser.newContext({ baseURL: url })).newPage();
      page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
      page.on('console', (message) => {
        if (/MISSING_MESSAGE|FORMATTING_ERROR|INVALID_MESSAGE|Content Security Policy/.test(message.text()))
          faults.push(message.text());
      });
      pages.push(page);
      return page;
    }

    await use({
      url,
      visitor,
      async user(name) {
        const account = await person(name);
        const page = await visitor();
        const [cookieName, value] = account.cookie.split('=');
        await page.context().addCookies([{ name: cookieName!, value: value!, url }]);
        return { ...account, page };
      },
      async kill() {
        await server.signal('SIGKILL');
      },
      async restart() {
        server = launcher.launch(folder, { PORT: new URL(url).port });
        await server.ready();
      },
    });

    await Promise.all(pages.map((page) => page.context().close()));
    expect(faults, 'uncaught errors and missing messages in the pages').toEqual([]);
  },
});
