import type { Row } from '../layout/schema';
import { type Message, message } from '../messages/message';

/** The one-line summary of single elements in rows. */
export function rowSummary(rows: readonly Row[], size: string): Message {
  const count = rows.reduce((sum, row) => sum + row.count, 0);
  return message('layout.rows', { count, size, rows: rows.length });
}
