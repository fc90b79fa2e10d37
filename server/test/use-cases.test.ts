import path from 'node:path';
import { accountOf } from '@server/accounts/sessions';
import type { Caller } from '@server/caller';
import { connectDatabase } from '@server/database/client';
import { migrate } from '@server/database/migrate';
import { createScratchDatabase } from '@server/database/scratch';
import { requireAccess } from '@server/members/access';
import { addMember, changeMember, listMembers } from '@server/members/members';
import { createFromExample, projectFile } from '@server/projects/projects';
import { billFile } from '@server/quantities/bill-file';
import { Refusal } from '@server/refusal';
import { afterAll, expect, inject, test, vi } from 'vitest';

// Use cases on a database alone: no HTTP server, no router.
const root = path.resolve(import.meta.dirname, '../..');
const databaseUrl = await createScratchDatabase(inject('postgresUrl'));
await migrate(databaseUrl, root);
const db = connectDatabase(databaseUrl);
afterAll(() => db.$disconnect());

async function callerNamed(name: string) {
  const user = accountOf(await db.user.create({ data: { name, email: `${name}@example.com` } }));
  return { db, root, user, collaboration: { disconnect: vi.fn(), announce: vi.fn() } } as unknown as Caller;
}

const [anna, ben] = [await callerNamed('anna'), await callerNamed('ben')];

test('the last owner may leave only once another is named', async () => {
  const { id: projectId } = await createFromExample(anna, 'hilti-slab');
  const own = { projectId, userId: anna.user.id };
  const refusal = await changeMember(anna, own, null).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal).toMatchObject({ reason: 'lastOwner', kind: 'conflict' });
  expect(anna.collaboration.disconnect).not.toHaveBeenCalled();

  await addMember(db, { projectId, email: ben.user.email, role: 'owner' });
  await changeMember(anna, own, null);
  expect(await listMembers(db, projectId)).toMatchObject([{ name: 'ben', role: 'owner' }]);
  expect(anna.collaboration.disconnect).toHaveBeenCalledWith(own);
});

test('a member outside the team gets the design file, but no bill with prices', async () => {
  const { id: projectId } = await createFromExample(ben, 'hilti-slab');
  const access = await requireAccess(db, ben.user.id, projectId, 'read');
  const { name, body } = await projectFile(db, access);
  expect(name).toBe(`${access.name}.json`);
  expect(JSON.parse(body as string).slabs).toHaveLength(1);
  await expect(
    billFile(ben, access.name, { projectId, format: 'csv-en', locale: 'en', prices: true }),
  ).rejects.toMatchObject({ reason: 'notInTeam', kind: 'forbidden' });
});
