import type { Locale } from '@punchline/core';
import type { Caller } from '../caller';
import type { Download } from '../download';
import type { Format } from '../prices/fields';
import { listSuppliers } from '../prices/price-list';
import { requireTeam } from '../prices/team';
import { lostPasses } from '../review/recheck';
import { findRevision } from '../review/records';
import { billOfProject } from './bills';

export interface BillRequest {
  readonly projectId: string;
  /** Without it, the draft. */
  readonly revisionId?: string;
  readonly format: Format;
  readonly locale: Locale;
  readonly slab?: string;
  readonly type?: string;
  /** Only the team may ask for them. */
  readonly prices?: boolean;
}

export async function billFile(
  caller: Caller,
  projectName: string,
  { projectId, revisionId, format, locale, slab, type, prices }: BillRequest,
): Promise<Download> {
  if (prices) await requireTeam(caller);
  return caller.workers.run('renderBill', {
    bill: await billOfProject(caller, projectId, revisionId),
    scope: { slabs: slab === undefined ? undefined : [slab], type },
    project: projectName,
    revision: revisionId === undefined ? undefined : await findRevision(caller.db, projectId, revisionId),
    noLongerPasses:
      revisionId !== undefined && (await lostPasses(caller, { projectId, revisionId })).length > 0,
    suppliers: prices ? await listSuppliers(caller.db) : undefined,
    date: new Date().toISOString(),
    locale,
    format,
  });
}
