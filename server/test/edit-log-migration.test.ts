import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { editorsBetween, readDraft, updateFrom } from '@server/collab/drafts';
import { connectDatabase } from '@server/database/client';
import { migrate } from '@server/database/migrate';
import { createScratchDatabase, query } from '@server/database/scratch';
import { expect, inject, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';

const root = `${import.meta.dirname}/../..`;

test('a draft from before edits had positions keeps its content and its authors', async () => {
  const url = await createScratchDatabase(inject('postgresUrl'));
  const name = '20261221120000_accounts_and_projects';
  const sql = readFileSync(`${root}/prisma/migrations/${name}/migration.sql`);
  await migrate(url, root, [{ name, checksum: createHash('sha256').update(sql).digest('hex') }]);
  const doc = new Y.Doc();
  const edit = (key: string) =>
    `'\\x${Buffer.from(updateFrom(doc, () => doc.getMap('notes').set(key, 1))!).toString('hex')}'`;
  await query(
    url,
    `INSERT INTO "User" (id, email, name, "passwordHash") VALUES ('anna', 'a', 'A', ''), ('ben', 'b', 'B', '');
     INSERT INTO "Project" (id, name) VALUES ('p', 'P');
     INSERT INTO "Draft" ("projectId", snapshot) VALUES ('p', ${edit('a')});
     INSERT INTO "DraftUpdate" (id, "projectId", "authorId", data)
     VALUES (70, 'p', 'anna', ${edit('b')}), (95, 'p', 'ben', ${edit('c')})`,
  );

  await migrate(url, root);
  const db = connectDatabase(url);
  onTestFinished(() => db.$disconnect());
  const draft = await readDraft(db, 'p');
  expect([draft.position, draft.doc.getMap('notes').toJSON()]).toEqual([3, { a: 1, b: 1, c: 1 }]);
  expect([await editorsBetween(db, 'p', 0, 2), await editorsBetween(db, 'p', 2, 3)]).toEqual([
    ['anna'],
    ['ben'],
  ]);
});
