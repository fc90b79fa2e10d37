import path from 'node:path';
import type { Person } from './people';

/**
 * A backup that the code of commit 9e39f3d (0.1.0) wrote, after these projects had been imported, approved and
 * ordered through its routes. No later code can make it again. Anna and Olga, who reads German, own all three
 * projects, Eve edits them and Ben reviews them.
 *
 * - Lost passes: two corner columns that 0.1.0 passes wrongly, and the slab example. Its rods are in a sent
 *   order, its filling sets in a draft, and its mortar is not ordered.
 * - Changed numbers: the first of those columns under half its load, and the ancoPLUS example. No order.
 * - Corrected: revision 1 holds that column under its full load, and stud rails near an edge, which are in a sent
 *   order. Revision 2 supersedes it with the rails alone.
 */
export const EARLIER_CORE_BACKUP = path.resolve(import.meta.dirname, '../earlier-core/database.backup');

/** A project's revision in force. */
export async function revisionInForce({ api }: Person, project: string) {
  const { id: projectId } = (await api.projects.list.query()).find(({ name }) => name === project)!;
  const { id } = (await api.revisions.list.query({ projectId })).find(({ state }) => state === 'approved')!;
  return { projectId, revisionId: id };
}
