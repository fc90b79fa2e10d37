import { z } from 'zod';
import { emailField, idField, roleField } from '../fields';
import { projectProcedure, router } from '../api/trpc';
import { addMember, changeMember, listMembers } from './members';

export const membersRouter = router({
  list: projectProcedure('read').query(({ ctx, input }) => listMembers(ctx.db, input.projectId)),
  add: projectProcedure('manage')
    .input(z.object({ email: emailField, role: roleField }))
    .mutation(({ ctx, input }) => addMember(ctx.db, input)),
  setRole: projectProcedure('manage')
    .input(z.object({ userId: idField, role: roleField }))
    .mutation(({ ctx, input }) => changeMember(ctx, input, input.role)),
  remove: projectProcedure('manage')
    .input(z.object({ userId: idField }))
    .mutation(({ ctx, input }) => changeMember(ctx, input, null)),
  leave: projectProcedure('read').mutation(({ ctx, input }) =>
    changeMember(ctx, { ...input, userId: ctx.user.id }, null),
  ),
});
