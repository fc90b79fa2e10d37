import type { ReportForm } from '@punchline/report';
import { z } from 'zod';
import { idField, localeField } from '../fields';
import { projectProcedure, publicProcedure, router } from '../api/trpc';
import { lookUp } from './look-up';
import { discardReport, readReport, reportStatus, startReport } from './reports';

const formField = z.enum(['full', 'short'] satisfies ReportForm[]);
/** A report belongs to the member who asked for it. */
const ownReport = projectProcedure('read').input(z.object({ reportId: idField }));

export const reportsRouter = router({
  start: projectProcedure('read')
    .input(z.object({ revisionId: idField.optional(), form: formField, locale: localeField }))
    .mutation(({ ctx, input }) => startReport(ctx, ctx.access, input)),
  status: ownReport.query(({ ctx, input }) => reportStatus(ctx, input)),
  discard: ownReport.mutation(({ ctx, input }) => discardReport(ctx, input)),
  lookUp: publicProcedure
    .input(z.object({ hash: z.string().regex(/^[\da-f]{64}$/) }))
    .query(({ ctx, input }) => lookUp(ctx, input.hash)),
});

export const reportFiles = router({
  pdf: ownReport.query(({ ctx, input }) => readReport(ctx, input)),
});
