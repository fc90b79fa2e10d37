import { z } from 'zod';
import { accountProcedure, router } from '../api/trpc';
import { countUnread, listNotifications, markRead } from './notifications';

export const notificationsRouter = router({
  list: accountProcedure.query(({ ctx }) => listNotifications(ctx)),
  unread: accountProcedure.query(({ ctx }) => countUnread(ctx)),
  markRead: accountProcedure
    .input(z.object({ upTo: z.int32() }))
    .mutation(({ ctx, input }) => markRead(ctx, input.upTo)),
});
