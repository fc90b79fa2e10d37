import { z } from 'zod';
import { idField, newAccountFields, roleField } from '../fields';
import { accountProcedure, adminProcedure, projectProcedure, publicProcedure, router } from '../api/trpc';
import {
  acceptInvitation,
  createInvitation,
  describeInvitation,
  listInvitations,
  registerByInvitation,
  revokeInvitation,
} from './invitations';

const byToken = z.object({ token: idField });
const byId = z.object({ id: idField });
const NO_PROJECT = { projectId: null };

export const invitationsRouter = router({
  describe: publicProcedure.input(byToken).query(({ ctx, input }) => describeInvitation(ctx.db, input.token)),
  register: publicProcedure
    .input(byToken.extend({ account: newAccountFields }))
    .mutation(({ ctx, input }) =>
      registerByInvitation(ctx.db, input.token, { ...input.account, locale: ctx.visitor.locale }),
    ),
  accept: accountProcedure.input(byToken).mutation(({ ctx, input }) => acceptInvitation(ctx, input.token)),

  toProject: {
    create: projectProcedure('manage')
      .input(z.object({ role: roleField }))
      .mutation(({ ctx, input }) => createInvitation(ctx, input)),
    list: projectProcedure('manage').query(({ ctx, input }) => listInvitations(ctx.db, input)),
    revoke: projectProcedure('manage')
      .input(byId)
      .mutation(({ ctx, input }) => revokeInvitation(ctx.db, input, input.id)),
  },

  toServer: {
    create: adminProcedure.mutation(({ ctx }) => createInvitation(ctx)),
    list: adminProcedure.query(({ ctx }) => listInvitations(ctx.db, NO_PROJECT)),
    revoke: adminProcedure
      .input(byId)
      .mutation(({ ctx, input }) => revokeInvitation(ctx.db, NO_PROJECT, input.id)),
  },
});
