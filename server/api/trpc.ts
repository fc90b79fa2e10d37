/* eslint-disable @typescript-eslint/explicit-module-boundary-types -- tRPC's builder types are only inferred */
import { initTRPC } from '@trpc/server';
import { z } from 'zod';
import type { Context } from '../caller';
import { type Permission, requireAccess } from '../members/access';
import { idField } from '../fields';
import { Refusal } from '../refusal';
import { answerTo, refusalIn } from './errors';

export interface RouteContext extends Context {
  /** An upload's content. Only for the routes of the file router. */
  readBody(maxBytes: number): Promise<Buffer>;
}

const t = initTRPC.context<RouteContext>().create({
  isDev: false,
  errorFormatter({ shape, error }) {
    const refusal = refusalIn(error);
    return {
      ...shape,
      // An unexpected error's text may describe the database.
      message: error.code === 'INTERNAL_SERVER_ERROR' ? 'unexpected' : shape.message,
      data: { ...shape.data, reason: refusal?.reason, problems: refusal?.problems },
    };
  },
});

export const router = t.router;
export const publicProcedure = t.procedure.use(async ({ next }) => {
  const result = await next();
  if (!result.ok) throw answerTo(result.error);
  return result;
});

export const accountProcedure = publicProcedure.use(({ ctx, next }) => {
  if (!ctx.user || !ctx.sessionId) throw new Refusal('signedOut');
  return next({ ctx: { user: ctx.user, sessionId: ctx.sessionId } });
});

export const adminProcedure = accountProcedure.use(({ ctx, next }) => {
  if (!ctx.user.isAdmin) throw new Refusal('notAllowed');
  return next();
});

/** A route on one project, for the members whose role has `permission`. */
export function projectProcedure(permission: Permission) {
  return accountProcedure.input(z.object({ projectId: idField })).use(async ({ ctx, input, next }) => {
    const access = await requireAccess(ctx.db, ctx.user.id, input.projectId, permission);
    const result = await next({ ctx: { access } });
    // A call fails in any number of ways if its project is deleted under it. This names the cause.
    if (!result.ok && answerTo(result.error).code === 'INTERNAL_SERVER_ERROR') {
      const remaining = await ctx.db.project.count({ where: { id: input.projectId } }).catch(() => undefined);
      if (remaining === 0) throw new Refusal('noSuchProject');
    }
    return result;
  });
}
