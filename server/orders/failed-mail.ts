import type { Transaction } from '../database/client';

/** Tells whoever sent an order that its mail did not go out, since they may never open the order again. */
export async function tellOfFailedMail(tx: Transaction, mailId: string): Promise<void> {
  const order = await tx.order.findFirst({
    where: { mailId },
    include: { mail: { select: { replyTo: true } } },
  });
  const email = order?.mail?.replyTo;
  const sender = email && (await tx.user.findUnique({ where: { email } }));
  if (!order || !sender) return;
  const { id, projectId, number } = order;
  const target = new URLSearchParams({ tab: 'orders', order: id }).toString();
  await tx.notification.create({
    data: { userId: sender.id, projectId, kind: 'orderMailFailed', values: { number }, target },
  });
}
