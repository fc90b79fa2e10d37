import type { Locale } from '@punchline/core';
import {
  dayAt,
  type DeliveredLine,
  deliveredOf,
  stateAfterDeliveries,
  UTC_OFFSETS,
} from '@punchline/ordering';
import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { holdBack } from '../mail/failure';
import type { OrderDetails } from './create';
import { refuseRestoredDraft } from './restored';
import { type SeenOrder, takeStep } from './step';

export function editOrder(
  caller: Caller,
  seen: SeenOrder,
  data: OrderDetails & { locale: Locale },
): Promise<void> {
  return takeStep(caller, seen, 'edit', (order) => {
    refuseRestoredDraft(order);
    return { action: 'edited', data, details: { ...data } };
  });
}

export function confirmOrder(caller: Caller, seen: SeenOrder, confirmation: string): Promise<void> {
  return takeStep(caller, seen, 'confirm', () => ({
    action: 'confirmed',
    data: { state: 'confirmed', confirmedAt: new Date(), confirmation },
    details: { confirmation },
  }));
}

/** What was not delivered is needed again. A mail that still waits is held back. */
export function cancelOrder(caller: Caller, seen: SeenOrder, reason: string): Promise<void> {
  return takeStep(caller, seen, 'cancel', async ({ mailId }, tx) => {
    if (mailId) await holdBack(tx, mailId, 'cancelled');
    return { action: 'cancelled', data: { state: 'cancelled', cancelReason: reason }, details: { reason } };
  });
}

export interface NewDelivery {
  readonly deliveredOn: string;
  readonly note: string;
  readonly lines: readonly DeliveredLine[];
}

/** `utcOffset` is that of the user's time zone. Without it, a day is refused only if it is too early in every zone. */
export function enterDelivery(
  caller: Caller,
  seen: SeenOrder,
  delivery: NewDelivery,
  utcOffset: number = UTC_OFFSETS.least,
): Promise<void> {
  return takeStep(caller, seen, 'deliver', async (order, tx) => {
    if (delivery.deliveredOn < dayAt(order.createdAt, utcOffset)) throw new Refusal('deliveryBeforeOrder');
    const after = { ...order, deliveries: [...order.deliveries, delivery] };
    for (const { code } of delivery.lines) {
      const ordered = order.content.lines.find((line) => line.code === code)?.quantity ?? 0;
      if (deliveredOf(after, code) > ordered) throw new Refusal('overDelivery');
    }
    const lines = delivery.lines.map(({ code, quantity }) => ({ code, quantity }));
    await tx.delivery.create({
      data: { ...delivery, lines, orderId: order.id, creatorName: caller.user.name },
    });
    const state = stateAfterDeliveries(after, order.confirmedAt !== null);
    return { action: 'delivered', data: { state }, details: { ...delivery, state } };
  });
}

/** For a delivery that was entered wrongly. The audit trail keeps both. */
export function removeDelivery(caller: Caller, seen: SeenOrder, id: string): Promise<void> {
  return takeStep(caller, seen, 'undoDelivery', async (order, tx) => {
    const delivery = order.deliveries.find((each) => each.id === id);
    if (!delivery) throw new Refusal('orderChanged');
    await tx.delivery.delete({ where: { id } });
    const deliveries = order.deliveries.filter((each) => each !== delivery);
    const state = stateAfterDeliveries({ ...order, deliveries }, order.confirmedAt !== null);
    const { deliveredOn, lines } = delivery;
    return { action: 'deliveryRemoved', data: { state }, details: { deliveredOn, lines, state } };
  });
}
