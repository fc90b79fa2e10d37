import { newAccountFields } from '../api/fields';
import { publicProcedure, router } from '../api/trpc';
import { MIN_PASSWORD_LENGTH } from '../limits';
import { createFirstAccount, needsSetup } from './accounts';

export const accountsRouter = router({
  status: publicProcedure.query(async ({ ctx }) => ({
    user: ctx.user ?? null,
    needsSetup: !ctx.user && (await needsSetup(ctx.db)),
    minPasswordLength: MIN_PASSWORD_LENGTH,
  })),
  createFirst: publicProcedure
    .input(newAccountFields)
    .mutation(({ ctx, input }) => createFirstAccount(ctx.db, input)),
});
