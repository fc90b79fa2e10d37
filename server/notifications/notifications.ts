import type { Caller } from '../caller';
import type { Prisma } from '../generated/prisma/client';
import type { FailedMailKind } from '../orders/failed-mail';
import type { Notice } from './notify';

const MOST_LISTED = 100;

export interface NotificationView extends Pick<Notice, 'projectId' | 'values'> {
  readonly kind: Notice['kind'] | FailedMailKind;
  readonly id: number;
  readonly projectName: string;
  readonly target: string;
  readonly createdAt: Date;
  readonly isRead: boolean;
}

/** Whoever has left a project no longer learns anything of it. */
function visibleTo(userId: string): Prisma.NotificationWhereInput {
  return { userId, project: { members: { some: { userId } } } };
}

export async function listNotifications({ db, user }: Caller): Promise<NotificationView[]> {
  const rows = await db.notification.findMany({
    where: visibleTo(user.id),
    include: { project: true },
    orderBy: { id: 'desc' },
    take: MOST_LISTED,
  });
  return rows.map(({ id, projectId, project, kind, values, target, createdAt, readAt }) => ({
    id,
    projectId,
    projectName: project.name,
    kind: kind as NotificationView['kind'],
    values: values as Notice['values'],
    target,
    createdAt,
    isRead: readAt !== null,
  }));
}

export function countUnread({ db, user }: Caller): Promise<number> {
  return db.notification.count({ where: { ...visibleTo(user.id), readAt: null } });
}

/** Those that arrived after `upTo` have not been seen. */
export async function markRead({ db, user }: Caller, upTo: number): Promise<void> {
  const where = { userId: user.id, id: { lte: upTo }, readAt: null };
  await db.notification.updateMany({ where, data: { readAt: new Date() } });
}
