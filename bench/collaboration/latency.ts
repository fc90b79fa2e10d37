import { setTimeout as delay } from 'node:timers/promises';
import type { ProjectConnection } from '@app/_project/connection';
import type { Slab } from '@punchline/core';
import { readDesign, setField } from '@punchline/document';
import { draftPosition } from '@server/collab/drafts';
import * as Y from 'yjs';
import { percentile } from '../helpers/statistics';
import { opened, projectWith, type Stage, untilSaved } from './stage';

const EDITORS = 50;
const EDITS_PER_SECOND = 2;
const ROUNDS = 3;
const ROUND_MS = 4000;

/** Editors who each change a support of their own, and note how long the others' edits take to arrive. */
class Crowd {
  edits = 0;
  private readonly madeAt = new Map<string, number>();
  private readonly refs: string[];
  private delays: number[] = [];

  constructor(readonly editors: readonly ProjectConnection[]) {
    this.refs = readDesign(editors[0]?.doc ?? new Y.Doc()).slabs.flatMap(({ supports }) =>
      supports.map(({ ref }) => ref),
    );
    for (const { doc } of editors) doc.on('afterTransaction', (transaction) => this.note(transaction));
  }

  /** Edits at random moments until `end`. Gives the delay of each edit to each peer. */
  async workUntil(end: Promise<unknown>): Promise<number[]> {
    const delays = (this.delays = []);
    const [start, slot, editsBefore] = [performance.now(), 1000 / EDITS_PER_SECOND, this.edits];
    let isOver = false;
    const edited = this.editors.map(async ({ doc }, index) => {
      for (let from = 0; ; from += slot) {
        await delay(start + from + Math.random() * slot - performance.now());
        if (isOver) return;
        this.madeAt.set(`${doc.clientID} ${Y.getState(doc.store, doc.clientID)}`, performance.now());
        setField(doc, this.refs[index] ?? '', ['loads', 0, 'V'], 100 + ++this.edits / 100);
      }
    });
    await Promise.all([end.finally(() => (isOver = true)), ...edited]);
    const expected = (this.edits - editsBefore) * (EDITORS - 1);
    for (let waited = 0; delays.length < expected; waited += 10) {
      if (waited > 30_000) throw new Error(`Only ${delays.length} of ${expected} edits arrived.`);
      await delay(10);
    }
    return delays;
  }

  private note({ local, beforeState, afterState }: Y.Transaction): void {
    if (local) return;
    for (const [client, end] of afterState) {
      for (let clock = beforeState.get(client) ?? 0; clock < end; clock++) {
        this.delays.push(performance.now() - (this.madeAt.get(`${client} ${clock}`) ?? NaN));
      }
    }
  }
}

/** Has a full report made, and gives the seconds that it took. */
async function makeReport({ owner: { api } }: Stage, projectId: string): Promise<number> {
  const start = performance.now();
  const { reportId } = await api.reports.start.mutate({ projectId, form: 'full', locale: 'en' });
  for (;;) {
    await delay(250);
    const { state } = await api.reports.status.query({ projectId, reportId });
    if (state === 'failed') throw new Error('The report failed.');
    if (state === 'ready') return (performance.now() - start) / 1000;
  }
}

export async function measureLatency(stage: Stage, slab: Slab): Promise<void> {
  const { owner, db, url } = stage;
  const projectId = await projectWith(owner, slab);
  const bareUrl = await stage.bareServerWith(projectId);
  const people = await Promise.all(
    Array.from({ length: EDITORS }, (_, index) => stage.person(`Editor ${index}`)),
  );
  for (const { email } of people) await owner.api.members.add.mutate({ projectId, email, role: 'editor' });
  const crowdAt = async (address: string): Promise<Crowd> =>
    new Crowd(await Promise.all(people.map((person) => opened(address, person, projectId))));
  const [bare, ours] = [await crowdAt(bareUrl), await crowdAt(url)];
  await bare.workUntil(delay(2000));
  await ours.workUntil(delay(2000));

  // In turns, so that whatever else the machine does meets all three alike.
  const delays = {
    bare: [] as number[][],
    durable: [] as number[][],
    'durable, during a report': [] as number[][],
  };
  const reportSeconds: number[] = [];
  let cpuMs = 0;
  for (let round = 0; round < ROUNDS; round++) {
    delays.bare.push(await bare.workUntil(delay(ROUND_MS)));
    const before = await stage.usage();
    delays.durable.push(await ours.workUntil(delay(ROUND_MS)));
    cpuMs += (await stage.usage()).cpuMs - before.cpuMs;
    const report = makeReport(stage, projectId);
    delays['durable, during a report'].push(await ours.workUntil(report));
    reportSeconds.push(await report);
  }
  await untilSaved(ours.editors);
  const stored = (await draftPosition(db, projectId)) - 1;
  if (stored !== ours.edits) throw new Error(`${stored} of ${ours.edits} edits are in the database.`);

  console.log(
    `${EDITORS} editors, ${EDITS_PER_SECOND} edits a second each, ${slab.supports?.length} supports; all ${stored} edits stored`,
  );
  for (const [name, rounds] of Object.entries(delays)) {
    const values = rounds.flat();
    const [p50, p95, p99] = [0.5, 0.95, 0.99].map((share) => percentile(values, share).toFixed(1));
    const ratio = (percentile(values, 0.95) / percentile(delays.bare.flat(), 0.95)).toFixed(2);
    console.log(`  edit to peer, ${name}: p50 ${p50} ms, p95 ${p95} ms (${ratio} × bare), p99 ${p99} ms`);
  }
  const edits = delays.durable.flat().length / (EDITORS - 1);
  console.log(`  server's processor time: ${(cpuMs / edits).toFixed(2)} ms an edit`);
  console.log(
    `  a report: ${percentile(reportSeconds, 0.5).toFixed(1)} s; with nobody editing ${(await makeReport(stage, projectId)).toFixed(1)} s`,
  );
  for (const connection of [...bare.editors, ...ours.editors]) connection.destroy();
}
