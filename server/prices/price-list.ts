import { type Locale, localeOf } from '@punchline/core';
import type { PriceBasis, PricedSupplier, PriceRow, PriceTerms } from '@punchline/ordering';
import { Refusal } from '../refusal';
import type { Database, Transaction } from '../database/client';

export interface SupplierFields {
  readonly name: string;
  readonly email: string | null;
  readonly address: string;
  readonly locale: Locale;
}

export interface Supplier extends PricedSupplier, SupplierFields {
  readonly prices: readonly (PriceTerms & { readonly id: string })[];
}

export async function listSuppliers(db: Transaction): Promise<Supplier[]> {
  const suppliers = await db.supplier.findMany({
    include: { prices: { omit: { supplierId: true }, orderBy: { item: 'asc' } } },
    orderBy: { name: 'asc' },
  });
  return suppliers.map(({ prices, locale, ...supplier }) => ({
    ...supplier,
    locale: localeOf(locale) ?? 'en',
    prices: prices.map(({ price, per, ...terms }) => ({
      ...terms,
      price: price?.toFixed() ?? null,
      per: per as PriceBasis,
    })),
  }));
}

/** Held by whatever changes the price list or makes an order, which also keeps order numbers in sequence. */
export async function lockPurchasing(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('punchline purchasing'))`;
}

function changeList<Result>(db: Database, change: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db.$transaction(async (tx) => {
    await lockPurchasing(tx);
    return change(tx);
  });
}

async function idsByName(tx: Transaction): Promise<Map<string, string>> {
  const suppliers = await tx.supplier.findMany({ select: { id: true, name: true } });
  return new Map(suppliers.map(({ id, name }) => [name.toLowerCase(), id]));
}

async function requireSupplier(tx: Transaction, id: string): Promise<void> {
  if ((await tx.supplier.count({ where: { id } })) === 0) throw new Refusal('noSuchSupplier');
}

/** Without an `id`, adds one. */
export function saveSupplier(
  db: Database,
  { id, ...data }: SupplierFields & { id?: string },
): Promise<{ id: string }> {
  return changeList(db, async (tx) => {
    const namesake = (await idsByName(tx)).get(data.name.toLowerCase());
    if (namesake !== undefined && namesake !== id) throw new Refusal('supplierExists');
    if (id === undefined) return tx.supplier.create({ data, select: { id: true } });
    await requireSupplier(tx, id);
    return tx.supplier.update({ where: { id }, data, select: { id: true } });
  });
}

export function removeSupplier(db: Database, id: string): Promise<void> {
  return changeList(db, async (tx) => {
    if ((await tx.order.count({ where: { supplierId: id } })) > 0) throw new Refusal('supplierInUse');
    await tx.supplier.deleteMany({ where: { id } });
  });
}

/** Changes the supplier's entry `id`, or adds one. An entry never moves to another supplier. */
export function savePrice(
  db: Database,
  { id, supplierId, terms }: { id?: string; supplierId: string; terms: PriceTerms },
): Promise<void> {
  return changeList(db, async (tx) => {
    await requireSupplier(tx, supplierId);
    const same = await tx.price.findFirst({ where: { supplierId, item: terms.item } });
    if (same && same.id !== id) throw new Refusal('priceExists');
    const data = { ...terms, supplierId };
    const changed =
      id !== undefined && (await tx.price.updateMany({ where: { id, supplierId }, data })).count > 0;
    if (!changed) await tx.price.create({ data });
  });
}

export async function removePrice(db: Database, id: string): Promise<void> {
  await db.price.deleteMany({ where: { id } });
}

/** All or nothing. A row replaces its supplier's entry for the same item, and an unknown supplier is added. */
export function importPrices(db: Database, rows: readonly PriceRow[], locale: Locale): Promise<void> {
  return changeList(db, async (tx) => {
    const ids = await idsByName(tx);
    const bySupplier = new Map<string, Map<string, PriceTerms>>();
    for (const { supplier: name, ...terms } of rows) {
      const id =
        ids.get(name.toLowerCase()) ?? (await tx.supplier.create({ data: { name, address: '', locale } })).id;
      ids.set(name.toLowerCase(), id);
      bySupplier.set(id, (bySupplier.get(id) ?? new Map<string, PriceTerms>()).set(terms.item, terms));
    }
    for (const [supplierId, prices] of bySupplier) {
      await tx.price.deleteMany({ where: { supplierId, item: { in: [...prices.keys()] } } });
      await tx.price.createMany({ data: [...prices.values()].map((terms) => ({ ...terms, supplierId })) });
    }
  });
}
