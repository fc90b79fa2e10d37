import type { Design } from '@punchline/core';
import { applyDesign, readDesign } from '@punchline/document';
import { expect } from 'vitest';
import { floorDesign } from './floor';
import type { Person } from './people';
import type { startServer } from './server';

export const support = (id: string) => ({ kind: 'support', slab: 'L1', id }) as const;

/** Ada owns the projects, Eve edits them and Rob reviews them. */
export async function reviewTeam(server: Awaited<ReturnType<typeof startServer>>) {
  const ada = await server.person('Ada');
  const [eve, rob] = await Promise.all([server.person('Eve'), server.person('Rob')]);

  async function project(design = floorDesign()) {
    const { id: projectId } = await ada.api.projects.import.mutate({ text: JSON.stringify(design) });
    await ada.api.members.add.mutate({ projectId, email: eve.email, role: 'editor' });
    await ada.api.members.add.mutate({ projectId, email: rob.email, role: 'reviewer' });
    return projectId;
  }

  /** Edits through the socket, as the app does, and leaves again. */
  async function edit(person: Person, projectId: string, change: (slab: Design['slabs'][0]) => void) {
    const connection = await server.open(person, projectId);
    const design = structuredClone(readDesign(connection.doc).file) as Design;
    change(design.slabs[0]!);
    applyDesign(connection.doc, design);
    await expect.poll(() => connection.getState().status).toBe('saved');
    connection.destroy();
  }

  return {
    ada,
    eve,
    rob,
    project,
    edit,
    setLoad: (person: Person, projectId: string, V: number) =>
      edit(person, projectId, (slab) => void (slab.supports![0]!.loads[0]!.V = V)),
    states: async (projectId: string) =>
      (await ada.api.revisions.list.query({ projectId })).map(({ state }) => state).reverse(),
    actions: async (projectId: string) =>
      (await ada.api.audit.list.query({ projectId })).entries.map(({ action }) => action).reverse(),
    /** Runs SQL as someone who administers the database and switches the triggers off. */
    tamper: (sql: string, ...values: unknown[]) =>
      server.db.$transaction(async (tx) => {
        await tx.$executeRawUnsafe('SET LOCAL session_replication_role = replica');
        expect(await tx.$executeRawUnsafe(sql, ...values), sql).toBeGreaterThan(0);
      }),
  };
}
