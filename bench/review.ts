import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { type Design, DESIGN_FORMAT } from '@punchline/core';
import { seedDocument } from '@punchline/document';
import { packUpdates, snapshotOf } from '@server/collab/drafts';
import { createWorkers } from '@server/workers/workers';
import * as Y from 'yjs';
import { columnFloor } from './helpers/column-floor';

const root = path.dirname(import.meta.dirname);
const heading = {
  project: { id: 'project', name: 'Floor' },
  number: 1,
  note: '',
  submittedAt: new Date(0).toISOString(),
  submitter: { id: 'user', name: 'User' },
  authors: [],
  selfChecked: false,
};

function draftOf(count: number): Uint8Array {
  const design: Design = {
    format: DESIGN_FORMAT,
    name: '',
    slabs: [columnFloor(count, 'din-en1992', 'hit-punching')],
  };
  const doc = new Y.Doc();
  seedDocument(doc, design);
  return packUpdates([snapshotOf(doc)]);
}

async function timed<Result>(task: Promise<Result>): Promise<[Result, string]> {
  const start = performance.now();
  return [await task, `${((performance.now() - start) / 1000).toFixed(2)} s`];
}

/** Times the review's work in the server's worker threads, without the database. */
export async function run(): Promise<void> {
  spawnSync(process.execPath, ['-e', "import('./scripts/build.js').then((build) => build.buildWorker())"], {
    cwd: root,
  });
  const workers = createWorkers(root);
  await workers.run('checkDraft', draftOf(4));
  for (const count of [200, 2000]) {
    const draft = draftOf(count);
    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    const [sealed, submit] = await timed(
      workers.run('takeSnapshot', { draft, heading, previous: undefined }),
    );
    const [{ parts }, open] = await timed(workers.run('viewRevision', sealed));
    const [part] = parts;
    if (!part) throw new Error('The floor has no support.');
    const [, select] = await timed(workers.run('storedCalculation', { sealed, part }));
    const [, compare] = await timed(workers.run('compareSources', { before: sealed, after: draft }));
    const [, again] = await timed(workers.run('takeSnapshot', { draft, heading, previous: sealed }));
    delay.disable();
    console.log(
      `${count} supports: submit ${submit}, open ${open}, one calculation ${select}, compare with the draft ${compare},`,
      `submit again ${again}; ${(sealed.content.length / 1e6).toFixed(1)} MB stored;`,
      `main thread held for at most ${Math.round(delay.max / 1e6)} ms`,
    );
  }
  await workers.close();
}
