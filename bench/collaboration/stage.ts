import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import type { ProjectConnection } from '@app/_project/connection';
import { DESIGN_FORMAT, type Slab } from '@punchline/core';
import { loadDraft, snapshotOf } from '@server/collab/drafts';
import { loadSecrets } from '@server/data-folder/secrets';
import { connectDatabase, type Database } from '@server/database/client';
import { runningPostgresUrl } from '@server/database/embedded';
import { peopleOf, type Person } from '@server/test/helpers/people';
import { appConnection } from '@server/test/helpers/sockets';
import { Launcher } from '../../e2e/helpers/server-process';

const here = (file: string): string => path.join(import.meta.dirname, file);

export interface Usage {
  readonly rss: number;
  readonly heapUsed: number;
  readonly cpuMs: number;
}

/** `punchline serve` as a process of its own, with its embedded database. */
export interface Stage {
  readonly url: string;
  readonly db: Database;
  readonly owner: Person;
  person(name: string): Promise<Person>;
  usage(): Promise<Usage>;
  /** Starts a bare Hocuspocus server that holds a copy of the draft, and gives its address. */
  bareServerWith(projectId: string): Promise<string>;
}

export async function onStage(play: (stage: Stage) => Promise<void>): Promise<void> {
  const launcher = new Launcher();
  try {
    const folder = launcher.newFolder();
    const probe = path.join(folder, 'probe');
    const args = ['--import', here('probe.js'), here('../../bin/punchline.js'), 'serve'];
    const url = await launcher.launch(folder, { BENCH_PROBE: probe }, args).ready();
    const db = connectDatabase(runningPostgresUrl(folder, loadSecrets(folder).databasePassword));
    const person = peopleOf(url);
    await play({
      url,
      db,
      person,
      owner: await person('Owner'),
      usage: async () => (await json(connect(probe))) as Usage,
      async bareServerWith(projectId) {
        const file = path.join(folder, projectId);
        writeFileSync(file, snapshotOf(await loadDraft(db, projectId)));
        const child = fork(here('bare-server.js'), [file], { execArgv: [] });
        launcher.alsoStop(() => child.kill());
        return `http://127.0.0.1:${(await once(child, 'message'))[0]}`;
      },
    }).finally(() => db.$disconnect());
  } finally {
    await launcher.clearUp();
  }
}

export async function projectWith({ api }: Person, slab: Slab): Promise<string> {
  const text = JSON.stringify({ format: DESIGN_FORMAT, name: 'Floor', slabs: [slab] });
  return (await api.projects.import.mutate({ text })).id;
}

/** The app's own connection, once it has the document. */
export async function opened(url: string, { cookie }: Person, projectId: string): Promise<ProjectConnection> {
  const connection = appConnection(url, cookie, projectId);
  await new Promise<void>((resolve) => connection.subscribe(() => connection.getState().loaded && resolve()));
  return connection;
}

export async function untilSaved(connections: readonly ProjectConnection[]): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (connections.some((connection) => connection.getState().status !== 'saved')) {
    if (Date.now() > deadline) throw new Error('The edits were not saved within a minute.');
    await delay(20);
  }
}
