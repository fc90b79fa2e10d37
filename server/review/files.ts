import { z } from 'zod';
import { idField } from '../api/fields';
import { file } from '../api/files';
import { projectProcedure, router } from '../api/trpc';
import { loadRevision } from './records';

const revisionProcedure = projectProcedure('read')
  .input(z.object({ revisionId: idField }))
  .use(async ({ ctx, input, next }) => {
    const { record, sealed } = await loadRevision(ctx.db, input.projectId, input.revisionId);
    const stem = `${ctx.access.name} R${record.number}${record.selfChecked ? ' self-checked' : ''}`;
    return next({ ctx: { sealed, stem } });
  });

export const revisionFiles = router({
  /** An ordinary design file. */
  design: revisionProcedure.query(async ({ ctx }) => {
    const design = await ctx.workers.run('designOfRevision', ctx.sealed);
    return file(`${ctx.stem}.json`, 'application/json', `${JSON.stringify(design, null, 2)}\n`);
  }),
  /** The very bytes that the revision's hash was taken of. */
  record: revisionProcedure.query(async ({ ctx }) =>
    file(`${ctx.stem} record.json`, 'application/json', await ctx.workers.run('sealedBytes', ctx.sealed)),
  ),
});
