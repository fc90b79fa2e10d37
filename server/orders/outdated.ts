import { awaitsSending } from '@punchline/ordering';
import type { Services } from '../caller';
import type { Transaction } from '../database/client';
import { holdBack } from '../mail/failure';
import { tellMembers } from '../notifications/notify';
import { buyersOf } from './buyers';

/** For a revision that has just been superseded: stops its waiting mails, and names its unsent orders to their buyers. */
export async function retireOrders(
  services: Pick<Services, 'mail' | 'origin'>,
  tx: Transaction,
  revisionId: string,
): Promise<void> {
  const orders = await tx.order.findMany({
    where: { revisionId },
    omit: { content: true },
    include: { mail: { select: { state: true } } },
    orderBy: { number: 'asc' },
  });
  for (const order of orders) {
    const { id, projectId, number, mailId } = order;
    if (mailId) await holdBack(tx, mailId, 'superseded');
    if (!awaitsSending(order)) continue;
    await tellMembers(services, tx, {
      projectId,
      kind: 'orderOutdated',
      to: await buyersOf(tx, projectId, [number]),
      values: { number },
      target: { tab: 'orders', order: id },
    });
  }
}
