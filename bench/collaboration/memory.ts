import { setTimeout as delay } from 'node:timers/promises';
import type { ProjectConnection } from '@app/_project/connection';
import type { Slab } from '@punchline/core';
import { readDesign, setField } from '@punchline/document';
import { opened, projectWith, type Stage, untilSaved, type Usage } from './stage';

const PEOPLE = 10;
const PROJECTS_EACH = 20;
const LONGEST_WAIT_SECONDS = 30;

const text = ({ rss, heapUsed }: Usage): string =>
  `${Math.round(rss / 1e6)} MB resident, ${Math.round(heapUsed / 1e6)} MB of heap in use`;

/** The benchmark forces no garbage collection: the figures are what an administrator would see. */
export async function measureMemory(stage: Stage, slab: Slab): Promise<void> {
  const people = await Promise.all(
    Array.from({ length: PEOPLE }, (_, index) => stage.person(`User ${index}`)),
  );
  const idle = await stage.usage();
  const connections: ProjectConnection[] = [];
  let peak = idle;
  const working = people.map(async (person) => {
    for (let count = 0; count < PROJECTS_EACH; count++) {
      const connection = await opened(stage.url, person, await projectWith(person, slab));
      connections.push(connection);
      // An edit, because the server holds a second copy of the projects edited last.
      setField(connection.doc, readDesign(connection.doc).slabs[0]?.ref ?? '', ['name'], 'Edited');
      await untilSaved([connection]);
      const usage = await stage.usage();
      if (usage.rss > peak.rss) peak = usage;
    }
  });
  await Promise.all(working);

  for (const connection of connections) connection.destroy();
  let [closed, seconds] = [peak, 0];
  for (; seconds < LONGEST_WAIT_SECONDS && closed.rss > 1.25 * idle.rss; seconds++) {
    await delay(1000);
    closed = await stage.usage();
  }
  console.log(`${connections.length} projects of ${slab.supports?.length} supports, each being edited`);
  console.log(
    `  before: ${text(idle)}\n  at most: ${text(peak)}\n  ${seconds} s after closing: ${text(closed)}`,
  );
}
