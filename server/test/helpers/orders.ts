import { readFileSync } from 'node:fs';
import { needsOf } from '@punchline/ordering';
import type { Person } from './people';

export const ROD = 'rod M12 8.8 L230';
export const DETAILS = {
  address: 'Werkstrasse 1\n8000 Zürich',
  wantedOn: '2040-01-16',
  contact: 'Site office',
  note: '',
};

export const exampleFile = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), 'utf8'));

/** A supplier of rods at CHF 84.50 for 20, and of filling sets at EUR 3.333 each. Its mortar is unpriced. */
export async function addSupplier({ api }: Person, name: string, email: string | null = 'sales@example.com') {
  const { id } = await api.prices.saveSupplier.mutate({ name, email, address: 'Depot 2', locale: 'en' });
  const shared = { supplier: name, per: 'pack' } as const;
  await api.prices.import.mutate({
    rows: [
      { ...shared, item: 'rod M12', articleNumber: '=1+1', packSize: 20, price: '84.5', currency: 'CHF' },
      { ...shared, item: 'filling-set', articleNumber: '007', packSize: 1, price: '3.333', currency: 'EUR' },
    ],
  });
  return id;
}

/** What the order dialog sends for all that is still needed. */
export async function orderRequest(
  { api }: Person,
  projectId: string,
  revisionId: string,
  supplierId: string,
  slabs?: string[],
) {
  const bill = await api.quantities.ofRevision.query({ projectId, revisionId });
  const { orders } = await api.orders.list.query({ projectId });
  const lines = needsOf(bill, orders, slabs)
    .filter(({ toOrder }) => toOrder > 0)
    .map(({ code, toOrder }) => ({ code, toOrder, supplierId }));
  return { projectId, revisionId, slabs, lines, details: DETAILS };
}
