import type { Services } from '../caller';
import type { Transaction } from '../database/client';
import { tellMembers } from '../notifications/notify';
import { actingRoles } from './four-eyes';
import { type RevisionRecord, WITHOUT_CONTENT } from './records';

/** The revisions that wait for this account, and that it is able to review. */
export function reviewsAwaitedFrom(
  db: Transaction,
  userId: string,
  projectId?: string,
): Promise<RevisionRecord[]> {
  const member = { userId, role: { not: 'viewer' }, user: { disabledAt: null } } as const;
  return db.revision.findMany({
    where: { projectId, state: 'inReview', reviewerId: userId, project: { members: { some: member } } },
    omit: WITHOUT_CONTENT,
  });
}

/** After a change of roles or accounts, tells whoever has to pass on one of the revisions that were `awaited`. */
export async function tellOfLostReviewers(
  services: Pick<Services, 'mail' | 'origin'>,
  tx: Transaction,
  awaited: readonly RevisionRecord[],
): Promise<void> {
  for (const { id, projectId, number, reviewerId, reviewerName, submitterId } of awaited) {
    const roles = await actingRoles(tx, projectId);
    if (roles.has(reviewerId)) continue;
    const holding = (wanted: string): string[] =>
      [...roles].filter(([, role]) => role === wanted).map(([userId]) => userId);
    const [owners, editors] = [holding('owner'), holding('editor')];
    const others = owners.length > 0 ? owners : editors;
    await tellMembers(services, tx, {
      projectId,
      kind: 'reviewerLost',
      to: [...owners, ...editors].includes(submitterId) ? [submitterId] : others,
      values: { number, name: reviewerName },
      target: { tab: 'review', revision: id },
    });
  }
}
