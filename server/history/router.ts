import { z } from 'zod';
import { accountProcedure, projectProcedure, router } from '../api/trpc';
import { offlineKey } from './offline-key';
import { listPeriods, MOST_EDITS_PER_PERIOD } from './periods';
import { draftAt, listEdits, restoreState } from './states';

const position = z.int().min(1).max(2_000_000_000);
const range = z
  .object({ from: position, to: position })
  .refine(({ from, to }) => from <= to && to - from < MOST_EDITS_PER_PERIOD);

export const historyRouter = router({
  periods: projectProcedure('read')
    .input(z.object({ cursor: position.optional() }))
    .query(({ ctx, input }) => listPeriods(ctx.db, input.projectId, input.cursor)),
  edits: projectProcedure('read')
    .input(range)
    .query(({ ctx, input }) => listEdits(ctx, input)),
  design: projectProcedure('read')
    .input(z.object({ position }))
    .query(async ({ ctx, input }) => (await draftAt(ctx, input.projectId, input.position)).file),
  restore: projectProcedure('edit')
    .input(z.object({ position }))
    .mutation(({ ctx, input }) => restoreState(ctx, input.projectId, input.position)),
  offlineKey: accountProcedure.query(({ ctx }) => offlineKey(ctx)),
});
