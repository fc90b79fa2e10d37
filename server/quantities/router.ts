import { LIMITS } from '@punchline/core';
import { z } from 'zod';
import { idField, localeField } from '../api/fields';
import { projectProcedure, router } from '../api/trpc';
import { formatField } from '../prices/fields';
import { listSuppliers } from '../prices/price-list';
import { requireTeam } from '../prices/team';
import { lostPasses } from '../review/recheck';
import { findRevision } from '../review/records';
import { billOfProject, billOfRevision, fixPositions, knownPositions } from './bills';

const label = z.string().max(LIMITS.labelLength).optional();
const draftOrRevision = projectProcedure('read').input(z.object({ revisionId: idField.optional() }));

export const quantitiesRouter = router({
  positions: projectProcedure('read').query(({ ctx, input }) => knownPositions(ctx.db, input.projectId)),
  fixPositions: draftOrRevision.mutation(({ ctx, input }) =>
    fixPositions(ctx, input.projectId, input.revisionId),
  ),
  ofRevision: projectProcedure('read')
    .input(z.object({ revisionId: idField }))
    .query(({ ctx, input }) => billOfRevision(ctx, input.projectId, input.revisionId)),
});

export const quantityFiles = router({
  bill: draftOrRevision
    .input(
      z.object({
        format: formatField,
        locale: localeField,
        slab: label,
        type: label,
        prices: z.stringbool().optional(),
      }),
    )
    .query(async ({ ctx, input: { projectId, revisionId, format, locale, slab, type, prices } }) => {
      if (prices) await requireTeam(ctx);
      return ctx.workers.run('renderBill', {
        bill: await billOfProject(ctx, projectId, revisionId),
        scope: { slabs: slab === undefined ? undefined : [slab], type },
        project: ctx.access.name,
        revision: revisionId === undefined ? undefined : await findRevision(ctx.db, projectId, revisionId),
        noLongerPasses:
          revisionId !== undefined && (await lostPasses(ctx, { projectId, revisionId })).length > 0,
        suppliers: prices ? await listSuppliers(ctx.db) : undefined,
        date: new Date().toISOString(),
        locale,
        format,
      });
    }),
});
