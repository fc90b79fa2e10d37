import { setTimeout as delay } from 'node:timers/promises';
import { apiClient, peopleOf } from '@server/test/helpers/people';
import { appConnection } from '@server/test/helpers/sockets';
import { create, real53 } from 'lib0/prng';
import { expect, test } from './fixtures';
import { layCable } from './helpers/cable';
import type { Launcher } from './helpers/server-process';
import { crashPostgresIn, externalPostgres, healthOf } from './helpers/services';
import { expectConverged, Typist } from './helpers/typist';

const KILLS = Number(process.env.FAULT_KILLS ?? 2);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const EDITORS = ['Anna', 'Ben', 'Clara', 'David'];

test.setTimeout(120_000 + KILLS * 60_000);

function seeded(seed: number) {
  const generator = create(seed);
  return (most: number) => real53(generator) * most;
}

/** A server, and editors who never stop, each behind a cable. */
async function busyOffice(launcher: Launcher, settings: Record<string, string> = {}) {
  const random = seeded(SEED);
  const folder = launcher.newFolder();
  let server = launcher.launch(folder, settings);
  let url = await server.ready();
  const person = peopleOf(url);
  const owner = await person('Owner');
  const { id: projectId } = await owner.api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  const stored = () => apiClient(url, owner.cookie).projects.export.query({ projectId });

  const cables = await Promise.all(EDITORS.map(() => layCable(url)));
  const typists: Typist[] = [];
  for (const [index, name] of EDITORS.entries()) {
    const { email, cookie } = await person(name);
    await owner.api.members.add.mutate({ projectId, email, role: 'editor' });
    typists.push(new Typist(name, appConnection(cables[index]!.route(url), cookie, projectId)));
  }
  await expectConverged(typists, stored);
  let isTyping = true;
  const typing = typists.map(async (typist, index) => {
    const pause = seeded(SEED + 1 + index);
    for (; isTyping; await delay(pause(typist.status === 'offline' ? 500 : 80))) typist.edit();
  });
  launcher.alsoStop(async () => {
    isTyping = false;
    await Promise.all(typing);
    for (const typist of typists) typist.connection.destroy();
    for (const cable of cables) cable.close();
  });

  const counts: Record<string, number> = {};
  return {
    folder,
    cables,
    random,
    health: () => healthOf(url),
    exited: () => server.exited,
    kill: () => server.signal('SIGKILL'),
    async restart() {
      server = launcher.launch(folder, settings);
      url = await server.ready();
    },
    /** Strikes at a seeded moment while edits are being saved, and then looks at the database alone. */
    async survive(name: string, strike: () => unknown, recover?: () => unknown) {
      const before = typists.map(({ made }) => made);
      const allHaveSaved = () => typists.every((typist, index) => typist.shownAsSaved > before[index]!);
      await expect.poll(allHaveSaved, { timeout: 60_000, intervals: [50] }).toBe(true);
      await delay(random(400));
      await strike();
      // Unplugged, or the clients would make up for a loss by sending their edits again.
      for (const cable of cables) cable.plug(undefined);
      await recover?.();
      const promised = typists.map((typist) =>
        Math.max(
          typist.shownAsSaved,
          ...typists.filter((other) => other !== typist).map((other) => typist.editsIn(other.file)),
        ),
      );
      const file = await stored();
      for (const [index, typist] of typists.entries()) {
        expect(typist.editsIn(file), `${typist.name}'s edits after: ${name}`).toBeGreaterThanOrEqual(
          promised[index]!,
        );
      }
      for (const cable of cables) cable.plug(url);
      counts[name] = (counts[name] ?? 0) + 1;
    },
    async finish() {
      isTyping = false;
      await Promise.all(typing);
      await expectConverged(typists, stored);
      const edits = typists.reduce((sum, { made }) => sum + made, 0);
      console.log(`Seed ${SEED}: none of ${edits} edits was lost through`, counts);
    },
  };
}

test('with the embedded database, no edit that was shown as saved, or to a colleague, is lost', async ({
  launcher,
}) => {
  const office = await busyOffice(launcher);
  for (let kill = 0; kill < KILLS; kill++) {
    await office.survive('app killed', office.kill, office.restart);
    if (kill % 10 > 0) continue;
    await office.survive(
      'PostgreSQL crashed',
      async () => {
        crashPostgresIn(office.folder);
        expect(await office.exited()).toMatchObject({
          status: 1,
          output: expect.stringContaining('PostgreSQL stopped'),
        });
      },
      office.restart,
    );
  }
  await office.finish();
});

test('with an external database, the server outlives its stops and cut connections', async ({ launcher }) => {
  const postgres = await externalPostgres(launcher);
  const line = await layCable(postgres.url);
  launcher.alsoStop(line.close);
  const office = await busyOffice(launcher, { DATABASE_URL: line.route(postgres.url) });
  const untilReady = () => expect.poll(office.health).toEqual({ code: 200, status: 'ready' });
  const bringBack = async () => {
    expect(await office.health()).toEqual({ code: 503, status: 'database-unavailable' });
    await postgres.start();
    await untilReady();
  };
  const freezeAndCut = (cable: typeof line) => async () => {
    cable.freeze();
    await delay(office.random(300));
    cable.cut();
  };

  for (let round = 0; round < KILLS / 5; round++) {
    await office.survive('PostgreSQL stopped', postgres.stop, bringBack);
    await office.survive('PostgreSQL crashed', postgres.crash, bringBack);
    await office.survive('database connections cut', freezeAndCut(line), untilReady);
    await office.survive('client connections cut', () =>
      Promise.all(office.cables.map((cable) => freezeAndCut(cable)())),
    );
  }
  await office.finish();
});
