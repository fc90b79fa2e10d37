import { Refusal } from '../refusal';
import { lastRestore } from '../backup/last-restore';
import type { Transaction } from '../database/client';
import type { Order } from './records';

/** Its supplier may hold another text under the same number, so it is only marked as sent, or cancelled. */
export function refuseRestoredDraft({ isRestoredDraft }: Order): void {
  if (isRestoredDraft) throw new Refusal('restoredDraft');
}

/** The time from which the project's orders may be missing. Null once someone has ordered for it again. */
export async function ordersMissingSince(db: Transaction, projectId: string): Promise<string | null> {
  const restore = await lastRestore(db);
  if (!restore) return null;
  const { backedUpAt, lastOrderNumber } = restore;
  const where = {
    id: projectId,
    createdAt: { lte: backedUpAt },
    orders: { none: { number: { gt: lastOrderNumber } } },
  };
  return (await db.project.count({ where })) > 0 ? backedUpAt : null;
}
