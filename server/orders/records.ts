import { type Locale, localeOf } from '@punchline/core';
import type { DeliveredLine, OrderContent } from '@punchline/ordering';
import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { type LastRestore, lastRestore } from '../backup/last-restore';
import type { Transaction } from '../database/client';
import type { Prisma } from '../generated/prisma/client';
import { isInTeam } from '../prices/team';

const include = {
  deliveries: { orderBy: { createdAt: 'asc' } },
  mail: { select: { state: true, to: true, error: true, attempts: true, failure: true } },
  revision: { select: { state: true } },
  supplier: { select: { name: true, address: true, email: true } },
} as const;

type Row = Prisma.OrderGetPayload<{ include: typeof include }>;

export interface Order extends Omit<
  Row,
  'content' | 'locale' | 'deliveries' | 'supplier' | 'supplierName' | 'supplierAddress'
> {
  readonly supplier: Pick<Row['supplier'], 'email'>;
  readonly content: OrderContent;
  readonly locale: Locale;
  /** A draft out of a restored backup. It may have been changed and sent after that was made. */
  readonly isRestoredDraft: boolean;
  readonly deliveries: readonly (Omit<Row['deliveries'][number], 'lines'> & {
    lines: readonly DeliveredLine[];
  })[];
}

export interface OrderRef {
  readonly projectId: string;
  readonly orderId: string;
}

/** A draft is addressed to the supplier as it is now, and any other order as it was when it left that state. */
function orderOf(
  { content, locale, deliveries, supplier, supplierName, supplierAddress, ...row }: Row,
  restore: LastRestore | undefined,
): Order {
  const stored = JSON.parse(content) as OrderContent;
  const { email, ...present } = supplier;
  const fixed = {
    name: supplierName ?? stored.supplier.name,
    address: supplierAddress ?? stored.supplier.address,
  };
  return {
    ...row,
    isRestoredDraft: row.state === 'draft' && row.number <= (restore?.lastOrderNumber ?? 0),
    supplier: { email },
    content: { ...stored, supplier: row.state === 'draft' ? present : fixed },
    locale: localeOf(locale) ?? 'en',
    deliveries: deliveries as unknown as Order['deliveries'],
  };
}

/** The oldest first. */
export async function listOrders(db: Transaction, projectId: string): Promise<Order[]> {
  const rows = await db.order.findMany({ where: { projectId }, include, orderBy: { number: 'asc' } });
  const restore = await lastRestore(db);
  return rows.map((row) => orderOf(row, restore));
}

export async function findOrder(db: Transaction, { projectId, orderId }: OrderRef): Promise<Order> {
  const row = await db.order.findUnique({ where: { id: orderId, projectId }, include });
  if (!row) throw new Refusal('noSuchOrder');
  return orderOf(row, await lastRestore(db));
}

function withoutPrices(order: Order): Order {
  const lines = order.content.lines.map((line) => ({ ...line, cost: undefined }));
  return { ...order, content: { ...order.content, lines } };
}

/** Every member sees the orders, and only the team their prices. */
async function viewFor(caller: Caller): Promise<(order: Order) => Order> {
  return (await isInTeam(caller)) ? (order) => order : withoutPrices;
}

export async function showOrders(
  caller: Caller,
  projectId: string,
): Promise<{ orders: Order[]; canMail: boolean }> {
  const orders = await listOrders(caller.db, projectId);
  return { orders: orders.map(await viewFor(caller)), canMail: caller.mail.enabled };
}

export async function showOrder(caller: Caller, ref: OrderRef): Promise<Order> {
  const view = await viewFor(caller);
  return view(await findOrder(caller.db, ref));
}
