import { z } from 'zod';
import { emailField, idField, localeField, nameField, newAccountFields, newPasswordField } from '../fields';
import { accountProcedure, adminProcedure, publicProcedure, router } from '../api/trpc';
import { MAX_PASSWORD_LENGTH } from '../limits';
import { listAccounts, makeResetLink, setAdmin, setDisabled } from './administration';
import { confirmIdentity, proofField } from './confirm-identity';
import { changeOwnAddress, confirmAddress, correctAccount, renameSelf } from './corrections';
import { createFirstAccount } from './first-account';
import { accountStatus, allowSsoLink, setLocale, unlinkSso } from './own-account';
import { accountOfReset, changePassword, requestReset, resetPassword } from './passwords';
import { nameOwner, projectsOfAccount } from './succession';

const byToken = z.object({ token: idField });
const byUser = z.object({ userId: idField });
const byProof = z.object({ proof: proofField });

/** For what could open another's account, and so must take more than an administrator's open tab. */
const confirmedAdmin = adminProcedure.input(byProof).use(async ({ ctx, input, next }) => {
  await confirmIdentity(ctx, input.proof);
  return next();
});

export const accountsRouter = router({
  status: publicProcedure.query(({ ctx }) => accountStatus(ctx)),
  createFirst: publicProcedure
    .input(newAccountFields.extend({ token: idField.trim().optional() }))
    .mutation(({ ctx, input: { token, ...account } }) => createFirstAccount(ctx, account, token)),
  setLocale: accountProcedure
    .input(z.object({ locale: localeField }))
    .mutation(({ ctx, input }) => setLocale(ctx, input.locale)),
  setName: accountProcedure
    .input(z.object({ name: nameField }))
    .mutation(({ ctx, input }) => renameSelf(ctx, input.name)),

  address: {
    change: accountProcedure
      .input(byProof.extend({ email: emailField }))
      .mutation(({ ctx, input }) => changeOwnAddress(ctx, input.email, input.proof)),
    confirm: accountProcedure
      .input(z.object({ token: z.string().max(1000) }))
      .mutation(({ ctx, input }) => confirmAddress(ctx, input.token)),
  },

  password: {
    change: accountProcedure
      .input(z.object({ current: z.string().max(MAX_PASSWORD_LENGTH), password: newPasswordField }))
      .mutation(({ ctx, input }) => changePassword(ctx, input.current, input.password)),
    requestReset: publicProcedure
      .input(z.object({ email: emailField }))
      .mutation(({ ctx, input }) => requestReset(ctx, input.email)),
    // A mutation, because a query's token would stand in the address and so in a proxy's log.
    describeReset: publicProcedure
      .input(byToken)
      .mutation(async ({ ctx, input }) => ({ email: (await accountOfReset(ctx.db, input.token)).email })),
    reset: publicProcedure
      .input(byToken.extend({ password: newPasswordField }))
      .mutation(({ ctx, input }) => resetPassword(ctx, input.token, input.password)),
  },

  sso: {
    allowLink: accountProcedure.input(byProof).mutation(({ ctx, input }) => allowSsoLink(ctx, input.proof)),
    unlink: accountProcedure.input(byProof).mutation(({ ctx, input }) => unlinkSso(ctx, input.proof)),
  },

  list: adminProcedure.query(({ ctx }) => listAccounts(ctx.db)),
  setDisabled: adminProcedure
    .input(byUser.extend({ disabled: z.boolean() }))
    .mutation(({ ctx, input }) => setDisabled(ctx, input.userId, input.disabled)),
  setAdmin: adminProcedure
    .input(byUser.extend({ isAdmin: z.boolean() }))
    .mutation(({ ctx, input }) => setAdmin(ctx, input.userId, input.isAdmin)),
  correct: confirmedAdmin
    .input(byUser.extend({ name: nameField, email: emailField }))
    .mutation(({ ctx, input }) => correctAccount(ctx, input)),
  makeResetLink: confirmedAdmin.input(byUser).mutation(({ ctx, input }) => makeResetLink(ctx, input.userId)),
  projectsOf: adminProcedure.input(byUser).query(({ ctx, input }) => projectsOfAccount(ctx.db, input.userId)),
  nameOwner: adminProcedure
    .input(byUser.extend({ projectId: idField }))
    .mutation(({ ctx, input }) => nameOwner(ctx, input.projectId, input.userId)),
});
