import { LIMITS } from '@punchline/core';
import { z } from 'zod';
import { proofField } from '../accounts/confirm-identity';
import { idField } from '../fields';
import { accountProcedure, projectProcedure, router } from '../api/trpc';
import { listAcceptances, setAccepted } from './acceptance';
import { baselinesOf } from './baselines';
import { revisionDesignFile, revisionRecordFile, showCalculation, showRevision } from './contents';
import { approveRevision, reassignRevision, requestChanges, withdrawRevision } from './decisions';
import { noteField, partField } from './fields';
import { describeRevisions } from './listing';
import { lostPasses } from './recheck';
import { restoreRevision } from './restore';
import { allowSelfCheck, compareRevisions, inboxOf, reviewerChoice } from './revisions';
import { submitRevision } from './submit';

const revision = z.object({ revisionId: idField });
const decision = revision.extend({ note: noteField.default('') });

export const revisionsRouter = router({
  inbox: accountProcedure.query(({ ctx }) => inboxOf(ctx)),
  list: projectProcedure('read').query(({ ctx, input }) => describeRevisions(ctx.db, input.projectId)),
  view: projectProcedure('read')
    .input(revision)
    .query(({ ctx, input }) => showRevision(ctx, input)),
  lostPasses: projectProcedure('read')
    .input(revision)
    .query(({ ctx, input }) => lostPasses(ctx, input)),
  calculation: projectProcedure('read')
    .input(revision.extend({ part: partField }))
    .query(({ ctx, input }) => showCalculation(ctx, input, input.part)),
  acceptances: projectProcedure('read')
    .input(revision)
    .query(({ ctx, input }) => listAcceptances(ctx, input)),
  baselines: projectProcedure('read')
    .input(revision.partial())
    .query(({ ctx, input }) => baselinesOf(ctx, input.projectId, input.revisionId)),
  compare: projectProcedure('read')
    .input(z.object({ before: idField.nullable(), after: idField.nullable() }))
    .query(({ ctx, input }) => compareRevisions(ctx, input)),
  reviewers: projectProcedure('read')
    .input(revision.partial())
    .query(({ ctx, input }) => reviewerChoice(ctx, input.projectId, input.revisionId)),

  submit: projectProcedure('edit')
    .input(z.object({ note: noteField.default(''), reviewerId: idField.nullable() }))
    .mutation(({ ctx, input }) => submitRevision(ctx, ctx.access, input)),
  withdraw: projectProcedure('edit')
    .input(decision)
    .mutation(({ ctx, input }) => withdrawRevision(ctx, input)),
  reassign: projectProcedure('edit')
    .input(revision.extend({ reviewerId: idField }))
    .mutation(({ ctx, input }) => reassignRevision(ctx, input, input.reviewerId)),
  restore: projectProcedure('edit')
    .input(revision)
    .mutation(({ ctx, input }) => restoreRevision(ctx, input)),

  setAccepted: projectProcedure('review')
    .input(
      revision.extend({
        parts: z.array(partField).min(1).max(LIMITS.supportsPerSlab),
        accepted: z.boolean(),
      }),
    )
    .mutation(({ ctx, input }) => setAccepted(ctx, input)),
  requestChanges: projectProcedure('review')
    .input(decision)
    .mutation(({ ctx, input }) => requestChanges(ctx, input)),
  approve: projectProcedure('review')
    .input(decision.extend({ hash: idField, acknowledged: z.array(idField).max(1000), proof: proofField }))
    .mutation(({ ctx, input }) => approveRevision(ctx, input)),

  allowSelfCheck: projectProcedure('manage')
    .input(z.object({ allowed: z.boolean() }))
    .mutation(({ ctx, input }) => allowSelfCheck(ctx, input.projectId, input.allowed)),
});

export const revisionFiles = router({
  design: projectProcedure('read')
    .input(revision)
    .query(({ ctx, input }) => revisionDesignFile(ctx, ctx.access.name, input)),
  record: projectProcedure('read')
    .input(revision)
    .query(({ ctx, input }) => revisionRecordFile(ctx, ctx.access.name, input)),
});
