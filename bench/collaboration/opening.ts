import { setTimeout as delay } from 'node:timers/promises';
import type { Slab } from '@punchline/core';
import { readDesign, setField } from '@punchline/document';
import { loadDraft, snapshotOf, updateFrom } from '@server/collab/drafts';
import { appendEdits } from '@server/collab/update-log';
import { percentile } from '../helpers/statistics';
import { opened, projectWith, type Stage } from './stage';

const SITTINGS = 200;
const EDITS_PER_SITTING = 500;
const OPENINGS = 5;

/** Single values, changed all over the floor. Each sitting is another client to Yjs, as each page load is. */
async function wearIn({ db, owner }: Stage, projectId: string): Promise<void> {
  const doc = await loadDraft(db, projectId);
  const refs = readDesign(doc).slabs.flatMap(({ supports }) => supports.map(({ ref }) => ref));
  const pick = (edit: number): string => refs[(edit * 7919) % refs.length] ?? '';
  for (let sitting = 0; sitting < SITTINGS; sitting++) {
    doc.clientID = 1_000_000_000 + sitting;
    const edits = Array.from({ length: EDITS_PER_SITTING }, (_, index) => {
      const edit = sitting * EDITS_PER_SITTING + index;
      const [field, value] =
        edit % 3 === 0 ? [['at'], [edit + 1, edit + 1]] : [['loads', 0, 'V'], 300 + edit / 1000];
      const data = updateFrom(doc, () => setField(doc, pick(edit), field, value));
      if (!data) throw new Error('An edit changed nothing.');
      return { authorId: owner.id, data };
    });
    await appendEdits(db, projectId, edits);
  }
}

/** From nothing in the server's memory to the design read in the client. */
async function timeToOpen({ owner }: Stage, url: string, projectId: string): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  const connection = await opened(url, owner, projectId);
  if (!readDesign(connection.doc).design) throw new Error('The design did not arrive whole.');
  const time = performance.now() - start;
  connection.destroy();
  await delay(300);
  return time;
}

export async function measureOpening(stage: Stage, slab: Slab): Promise<void> {
  const { db, url, owner } = stage;
  const [fresh, worn] = [await projectWith(owner, slab), await projectWith(owner, slab)];
  await wearIn(stage, worn);
  const bareUrl = await stage.bareServerWith(fresh);
  // The edits went straight into the log. This lets the server take the snapshot that it would have taken.
  await timeToOpen(stage, url, worn);
  while ((await db.draft.count({ where: { projectId: worn, position: 1 } })) > 0) await delay(100);

  const times = { bare: [] as number[], fresh: [] as number[], worn: [] as number[] };
  for (let opening = 0; opening < OPENINGS; opening++) {
    times.bare.push(await timeToOpen(stage, bareUrl, fresh));
    times.fresh.push(await timeToOpen(stage, url, fresh));
    times.worn.push(await timeToOpen(stage, url, worn));
  }
  const median = (name: keyof typeof times): number => Math.round(percentile(times[name], 0.5));
  const size = async (projectId: string): Promise<string> =>
    `${(snapshotOf(await loadDraft(db, projectId)).length / 1e6).toFixed(1)} MB`;
  const edits = SITTINGS * EDITS_PER_SITTING;
  const [log] = await db.$queryRaw<
    { bytes: bigint }[]
  >`SELECT pg_total_relation_size('"DraftUpdate"') AS bytes`;
  console.log(`Opening ${slab.supports?.length} supports, median of ${OPENINGS}`);
  console.log(
    `  fresh: ${median('fresh')} ms (${await size(fresh)}); from the bare server ${median('bare')} ms`,
  );
  console.log(
    `  after ${edits} edits: ${median('worn')} ms (${await size(worn)}), ${(median('worn') / median('fresh')).toFixed(2)} × fresh`,
  );
  console.log(`  the log on disk: ${Math.round(Number(log?.bytes) / edits)} bytes an edit`);
}
