import { isDeepStrictEqual } from 'node:util';
import { awaitsSending, hasFailedMail, orderPaper, type OrderPaperInput } from '@punchline/ordering';
import { createTransport } from 'nodemailer';
import { type Download, file } from '../download';
import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import type { OutgoingMail } from '../mail/mail';
import type { Format } from '../prices/fields';
import type { Rendered } from '../quantities/render';
import { lostPasses } from '../review/recheck';
import { requireInForce, requireSoundBasis } from './basis';
import { findOrder, type Order, type OrderRef, showOrder } from './records';
import { refuseRestoredDraft } from './restored';
import { requireStep, type SeenOrder, takeStep } from './step';

const paperInput = (order: Order): OrderPaperInput => ({
  ...order,
  createdAt: order.createdAt.toISOString(),
  awaitsSending: awaitsSending(order),
  isSuperseded: order.revision.state !== 'approved',
});

/** An order that awaits sending can be sent by hand, so its file says if it must not be. */
export async function orderFile(caller: Caller, ref: OrderRef, format: Format): Promise<Rendered> {
  const order = await showOrder(caller, ref);
  const noLongerPasses = awaitsSending(order) && (await lostPasses(caller, order)).length > 0;
  return caller.workers.run('renderOrder', { ...paperInput(order), noLongerPasses, format });
}

async function mailOf(
  caller: Caller,
  order: Order,
): Promise<Required<Pick<OutgoingMail, 'subject' | 'text' | 'attachments'>>> {
  const { mail } = await orderPaper(paperInput(order));
  const render = (format: Format): Promise<Rendered> =>
    caller.workers.run('renderOrder', { ...paperInput(order), format });
  const files = [await render('pdf'), await render('xlsx')];
  return {
    ...mail,
    attachments: files.map(({ name, contentType, body }) => ({ filename: name, contentType, content: body })),
  };
}

/** The supplier's present address, so that a mistyped one can be put right before sending again. */
function recipientOf({ mail }: Caller, { supplier }: Order): string {
  if (!mail.enabled) throw new Refusal('mailNotSetUp');
  if (!supplier.email) throw new Refusal('supplierHasNoEmail');
  return supplier.email;
}

/** The mail is queued by the transaction that marks the order as sent: both happen once, or neither. */
export async function sendOrder(caller: Caller, seen: SeenOrder): Promise<void> {
  const draft = await findOrder(caller.db, seen);
  requireStep(draft, 'send', seen);
  recipientOf(caller, draft);
  await requireSoundBasis(caller, draft);
  refuseRestoredDraft(draft);
  const mail = await mailOf(caller, draft);
  await takeStep(caller, seen, 'send', async (order, tx) => {
    requireInForce(order.revision);
    if (!isDeepStrictEqual(order.content.supplier, draft.content.supplier)) throw new Refusal('orderChanged');
    const to = recipientOf(caller, order);
    const mailId = await caller.mail.queue(tx, { ...mail, to, replyTo: caller.user.email });
    return { action: 'mailed', data: { state: 'sent', sentAt: new Date(), mailId }, details: { to } };
  });
}

export async function resendOrder(caller: Caller, seen: SeenOrder): Promise<void> {
  await requireSoundBasis(caller, await findOrder(caller.db, seen));
  await takeStep(caller, seen, 'resend', async (order, tx) => {
    const id = order.mailId;
    if (!id || !hasFailedMail(order)) throw new Refusal('wrongOrderState');
    requireInForce(order.revision);
    const to = recipientOf(caller, order);
    await tx.mail.update({ where: { id }, data: { to } });
    await caller.mail.retry(tx, id);
    return { action: 'mailedAgain', details: { to } };
  });
}

/** It records a fact, and so is allowed even when a later revision has been approved since. */
export function markSent(caller: Caller, seen: SeenOrder): Promise<void> {
  return takeStep(caller, seen, 'markSent', (order) => {
    if (!awaitsSending(order)) throw new Refusal('wrongOrderState');
    const now = new Date();
    return {
      action: 'markedSent',
      data: order.state === 'draft' ? { state: 'sent', sentAt: now } : { sentByHandAt: now },
    };
  });
}

/** A mail to send from the user's own program. `X-Unsent` makes Outlook open it for sending. */
export async function orderEml(caller: Caller, ref: OrderRef): Promise<Download> {
  const order = await findOrder(caller.db, ref);
  if (order.state === 'cancelled') throw new Refusal('wrongOrderState');
  requireInForce(order.revision);
  await requireSoundBasis(caller, order);
  refuseRestoredDraft(order);
  const { attachments, ...texts } = await mailOf(caller, order);
  const { email } = order.supplier;
  const { message } = await createTransport({
    streamTransport: true,
    buffer: true,
    newline: 'windows',
  }).sendMail({
    ...texts,
    from: { name: caller.user.name, address: caller.user.email },
    to: email ? { name: order.content.supplier.name, address: email } : undefined,
    headers: { 'X-Unsent': '1' },
    attachments: attachments.map((each) => ({ ...each, content: Buffer.from(each.content) })),
  });
  const { name } = await orderPaper(paperInput(order));
  return file(`${name}.eml`, 'message/rfc822', message as Buffer);
}
