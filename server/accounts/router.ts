import { z } from 'zod';
import { idField, localeField, newAccountFields } from '../api/fields';
import { accountProcedure, publicProcedure, router } from '../api/trpc';
import { MIN_PASSWORD_LENGTH } from '../limits';
import { createFirstAccount, needsSetup, needsToken } from './first-account';

export const accountsRouter = router({
  status: publicProcedure.query(async ({ ctx }) => ({
    user: ctx.user ?? null,
    needsSetup: !ctx.user && (await needsSetup(ctx.db)),
    needsSetupToken: needsToken(ctx),
    minPasswordLength: MIN_PASSWORD_LENGTH,
    sso: ctx.admission.sso ? { name: ctx.admission.sso.name ?? null } : null,
  })),
  createFirst: publicProcedure
    .input(newAccountFields.extend({ token: idField.trim().optional() }))
    .mutation(({ ctx, input: { token, ...account } }) => createFirstAccount(ctx, account, token)),
  setLocale: accountProcedure.input(z.object({ locale: localeField })).mutation(async ({ ctx, input }) => {
    await ctx.db.user.update({ where: { id: ctx.user.id }, data: input });
  }),
});
