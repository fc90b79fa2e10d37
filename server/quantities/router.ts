import { LIMITS } from '@punchline/core';
import { z } from 'zod';
import { idField, localeField } from '../fields';
import { projectProcedure, router } from '../api/trpc';
import { formatField } from '../prices/fields';
import { billFile } from './bill-file';
import { billOfRevision, fixPositions, knownPositions } from './bills';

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
    .query(({ ctx, input }) => billFile(ctx, ctx.access.name, input)),
});
