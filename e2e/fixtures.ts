import { test as base, expect, type Page } from '@playwright/test';
import { accountFor, peopleOf, type Person, signedIn } from '@server/test/helpers/people';
import { findBrowser } from './helpers/browser';
import { COMMAND, Launcher } from './helpers/server-process';

export { expect };
export type User = Person & { page: Page };

/** A production server with an empty data folder, or with the `backup` that a test names. */
export interface App {
  url: string;
  /** A new account, signed in in a browser context of its own. The first is the administrator. */
  user(name: string): Promise<User>;
  /** Likewise an account of the backup. */
  restoredUser(name: string): Promise<User>;
  /** A browser context in which nobody is signed in. */
  visitor(): Promise<Page>;
  /** `kill -9`, which leaves PostgreSQL behind. */
  kill(): Promise<void>;
  /** Starts again, with the same port and data. */
  restart(): Promise<void>;
}

export const test = base.extend<{ launcher: Launcher; app: App; backup: string | undefined }>({
  backup: [undefined, { option: true }],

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

  async app({ browser, launcher, backup }, use) {
    const folder = launcher.newFolder();
    if (backup)
      expect(await launcher.launch(folder, {}, [COMMAND, 'restore', backup]).exited).toMatchObject({
        status: 0,
      });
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

    async function withPage(account: Person): Promise<User> {
      const page = await visitor();
      const [cookieName, value] = account.cookie.split('=');
      await page.context().addCookies([{ name: cookieName!, value: value!, url }]);
      return { ...account, page };
    }

    await use({
      url,
      visitor,
      user: (name) => person(name).then(withPage),
      restoredUser: (name) => signedIn(url, accountFor(name)).then(withPage),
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
