import { z } from 'zod';
import { projectProcedure, router } from '../api/trpc';
import { exportTrail, listEntries } from './entries';
import { verifyProject } from './verify';

export const auditRouter = router({
  list: projectProcedure('read')
    .input(z.object({ cursor: z.int32().nullish() }))
    .query(({ ctx, input }) => listEntries(ctx.db, input.projectId, input.cursor ?? undefined)),
  verify: projectProcedure('read').query(({ ctx, input }) => verifyProject(ctx, input.projectId)),
});

export const auditFiles = router({
  trail: projectProcedure('read').query(({ ctx }) => exportTrail(ctx, ctx.access)),
});
