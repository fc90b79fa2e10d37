import { canTake, type OrderStep } from '@punchline/ordering';
import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { appendAudit, lockProject } from '../audit/trail';
import type { Transaction } from '../database/client';
import type { Prisma } from '../generated/prisma/client';
import { findOrder, type Order, type OrderRef } from './records';

/** An order as its user saw it. */
export interface SeenOrder extends OrderRef {
  readonly version: number;
}

interface Outcome {
  /** Under `auditActions.order` in the app's messages. */
  readonly action: string;
  readonly data?: Prisma.OrderUncheckedUpdateInput;
  readonly details?: Readonly<Record<string, unknown>>;
}

export function requireStep(order: Order, step: OrderStep, { version }: SeenOrder): void {
  if (order.version !== version) throw new Refusal('orderChanged');
  if (!canTake(step, order.state)) throw new Refusal('wrongOrderState');
}

/** Takes one step and enters it in the audit trail. Of two calls on the same version, one is refused. */
export async function takeStep(
  { db, user, collaboration }: Caller,
  seen: SeenOrder,
  step: OrderStep,
  decide: (order: Order, tx: Transaction) => Outcome | Promise<Outcome>,
): Promise<void> {
  const { projectId } = seen;
  await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    const order = await findOrder(tx, seen);
    requireStep(order, step, seen);
    const { action, data, details } = await decide(order, tx);
    const { name, address } = order.content.supplier;
    const addressee = order.state === 'draft' && { supplierName: name, supplierAddress: address };
    await tx.order.update({
      where: { id: order.id },
      data: { ...data, ...addressee, version: { increment: 1 } },
    });
    await appendAudit(tx, {
      projectId,
      actor: user,
      action: `order.${action}`,
      revisionId: order.revisionId,
      details: { ...details, number: order.number, supplier: name },
    });
  });
  collaboration.announce(projectId, { type: 'changed', topic: 'orders' });
}
