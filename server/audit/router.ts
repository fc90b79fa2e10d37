import { z } from 'zod';
import { file } from '../api/files';
import { projectProcedure, router } from '../api/trpc';
import { exportTrail, listEntries } from './entries';
import { readTrail, verifyTrail } from './verify';

export const auditRouter = router({
  list: projectProcedure('read')
    .input(z.object({ cursor: z.int32().nullish() }))
    .query(({ ctx, input }) => listEntries(ctx.db, input.projectId, input.cursor ?? undefined)),
  verify: projectProcedure('read').query(async ({ ctx, input }) =>
    verifyTrail(ctx, await readTrail(ctx.db, input.projectId)),
  ),
});

export const auditFiles = router({
  trail: projectProcedure('read').query(async ({ ctx }) =>
    file(`${ctx.access.name} audit.json`, 'application/json', await exportTrail(ctx, ctx.access)),
  ),
});
