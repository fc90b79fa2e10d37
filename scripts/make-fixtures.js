import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Launcher } from '../e2e/helpers/server-process.ts';
import { writeBackup } from '../server/backup/backup.ts';
import { loadDraft, snapshotOf } from '../server/collab/drafts.ts';
import { connectDatabase } from '../server/database/client.ts';
import { withDatabase } from '../server/database/for-command.ts';
import { furnish } from '../server/test/helpers/furnish.ts';
import { root } from './run.js';

// What this version stores, for every later one to open: see server/test/fixtures.test.ts.
const name = process.argv[2];
const target = path.join(root, 'server/test/fixtures', name ?? '');
if (!/^\w[\w.-]*$/.test(name ?? '') || existsSync(target)) {
  console.error('Usage: npm run fixtures -- VERSION, for a version that has no fixtures yet');
  process.exit(2);
}

const launcher = new Launcher();
try {
  const dataFolder = launcher.newFolder();
  const { anna, projectId } = await furnish(await launcher.launch(dataFolder).ready());
  mkdirSync(target, { recursive: true });
  const design = await anna.api.projects.export.query({ projectId });
  writeFileSync(path.join(target, 'design.json'), `${JSON.stringify(design, null, 2)}\n`);
  await withDatabase({ dataFolder }, async ({ url }) => {
    await writeBackup(url, path.join(target, 'database.backup'));
    const db = connectDatabase(url);
    const draft = await loadDraft(db, projectId).finally(() => db.$disconnect());
    writeFileSync(path.join(target, 'draft.ydoc'), snapshotOf(draft));
  });
  console.log(`Wrote ${path.relative(root, target)}`);
} finally {
  await launcher.clearUp();
}
