import { z } from 'zod';
import { idField } from '../fields';
import { projectProcedure, router } from '../api/trpc';
import { noteField } from '../review/fields';
import { anchorField } from './anchor';
import { listThreads, reply, setResolved, startThread } from './threads';

const text = noteField.min(1);

export const commentsRouter = router({
  list: projectProcedure('read').query(({ ctx, input }) => listThreads(ctx, input.projectId)),
  start: projectProcedure('review')
    .input(
      z.object({
        revisionId: idField.optional(),
        anchor: anchorField,
        text,
        isQuery: z.boolean().default(false),
      }),
    )
    .mutation(({ ctx, input }) => startThread(ctx, input)),
  reply: projectProcedure('review')
    .input(z.object({ threadId: idField, text }))
    .mutation(({ ctx, input }) => reply(ctx, input)),
  setResolved: projectProcedure('review')
    .input(z.object({ threadId: idField, resolved: z.boolean() }))
    .mutation(({ ctx, input }) => setResolved(ctx, input)),
});
