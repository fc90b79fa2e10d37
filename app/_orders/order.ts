import type { Order as StoredOrder } from '@server/orders/records';
import { useFormatter } from 'next-intl';

type Dates = 'createdAt' | 'sentAt' | 'confirmedAt';

/** As it arrives in JSON. */
export type Order = Omit<StoredOrder, Dates> & { readonly createdAt: string; readonly sentAt: string | null };

/** A step names the version that was on the screen, so that it is refused if a colleague was quicker. */
export function seen({ projectId, id, version }: Order): {
  projectId: string;
  orderId: string;
  version: number;
} {
  return { projectId, orderId: id, version };
}

export const hasFailedMail = ({ state, mail }: Order): boolean =>
  state === 'sent' && mail?.state === 'failed';

/** The user's own day, as YYYY-MM-DD. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export const isDay = (text: string): boolean => /^2\d{3}-\d\d-\d\d$/.test(text);

export function useDayText(): (day: string) => string {
  const format = useFormatter();
  return (day) => format.dateTime(new Date(day), { dateStyle: 'medium', timeZone: 'UTC' });
}
