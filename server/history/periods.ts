import type { EditNote } from '../collab/update-log';
import { draftPosition } from '../collab/drafts';
import type { Database } from '../database/client';

/** A period also ends at each multiple of this position, so that later edits never shift its bounds. */
export const MOST_EDITS_PER_PERIOD = 100;
const EDITS_PER_PAGE = 10 * MOST_EDITS_PER_PERIOD;
const PAUSE_MS = 10 * 60_000;

/** Edits that followed each other without a pause. One with a note stands alone. */
export interface Period {
  readonly from: number;
  to: number;
  readonly startedAt: Date;
  endedAt: Date;
  readonly authors: string[];
  readonly note: EditNote | undefined;
}

export interface PeriodPage {
  /** The latest first. */
  readonly periods: readonly Period[];
  /** Where the earlier ones end. */
  readonly nextCursor: number | undefined;
}

export async function listPeriods(db: Database, projectId: string, cursor?: number): Promise<PeriodPage> {
  const upTo = cursor ?? (await draftPosition(db, projectId));
  const after = Math.max(0, Math.ceil(upTo / MOST_EDITS_PER_PERIOD) * MOST_EDITS_PER_PERIOD - EDITS_PER_PAGE);
  const rows = await db.draftUpdate.findMany({
    where: { projectId, position: { gt: after, lte: upTo } },
    select: { position: true, createdAt: true, note: true, author: { select: { name: true } } },
    orderBy: { position: 'asc' },
  });
  const periods: Period[] = [];
  for (const { position, createdAt, author, ...row } of rows) {
    const note = (row.note ?? undefined) as EditNote | undefined;
    let period = periods.at(-1);
    const isBreak = note !== undefined || position % MOST_EDITS_PER_PERIOD === 1;
    if (!period || period.note || isBreak || createdAt.getTime() - period.endedAt.getTime() > PAUSE_MS) {
      period = { from: position, to: position, startedAt: createdAt, endedAt: createdAt, authors: [], note };
      periods.push(period);
    }
    period.to = position;
    period.endedAt = createdAt;
    if (author && !period.authors.includes(author.name)) period.authors.push(author.name);
  }
  return { periods: periods.reverse(), nextCursor: after > 0 ? after : undefined };
}
