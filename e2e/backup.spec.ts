import path from 'node:path';
import { furnish } from '@server/test/helpers/furnish';
import { apiClient, signIn } from '@server/test/helpers/people';
import { expect, test } from './fixtures';
import { COMMAND } from './helpers/server-process';
import { externalPostgres } from './helpers/services';

test('an office moves from the embedded database to an external one, and back', async ({ launcher }) => {
  const [first, last, files] = [launcher.newFolder(), launcher.newFolder(), launcher.newFolder()];
  const external = { DATABASE_URL: (await externalPostgres(launcher)).url };
  const punchline = (command: string, file: string, folder: string, settings = {}) =>
    launcher.launch(folder, settings, [COMMAND, command, path.join(files, file)]).exited;
  const said = (status: number, text: string) => ({ status, output: expect.stringContaining(text) });

  const url = await launcher.launch(first).ready();
  const { anna, projectId } = await furnish(url);
  const seenAt = async (origin: string) => {
    const api = apiClient(origin, await signIn(origin, anna.email));
    const reads = [
      api.projects.export,
      api.revisions.list,
      api.orders.list,
      api.comments.list,
      api.audit.verify,
    ];
    return Promise.all(reads.map((route) => route.query({ projectId })));
  };

  expect(await punchline('backup', 'a', first)).toEqual(said(0, 'accounts: 2, projects: 1'));
  expect(await punchline('restore', 'a', first)).toEqual(said(2, 'already running'));
  expect(await punchline('restore', 'a', last, external)).toEqual(said(0, 'Restored'));
  expect(await punchline('backup', 'b', last, external)).toEqual(said(0, 'Wrote'));
  expect(await punchline('restore', 'b', last)).toEqual(said(0, 'Restored'));
  expect(await seenAt(await launcher.launch(last).ready())).toEqual(await seenAt(url));
});
