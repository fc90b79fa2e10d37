import { PASSWORD, type Person } from './people';

export function submitRevision(editor: Person, reviewer: Person | null, projectId: string, note = '') {
  return editor.api.revisions.submit.mutate({ projectId, reviewerId: reviewer?.id ?? null, note });
}

/** What a reviewer sends who has acknowledged every notice and typed their password. */
export async function approvalOf({ api }: Person, projectId: string, revisionId: string) {
  const { hash } = (await api.revisions.list.query({ projectId })).find(({ id }) => id === revisionId)!;
  const { notices } = await api.revisions.view.query({ projectId, revisionId });
  return {
    projectId,
    revisionId,
    hash,
    acknowledged: notices.map(({ key }) => key),
    proof: { password: PASSWORD },
  };
}

export async function approveRevision(reviewer: Person, projectId: string, revisionId: string) {
  await reviewer.api.revisions.approve.mutate(await approvalOf(reviewer, projectId, revisionId));
}

/** The reviewer must be a member who has not edited, and the draft must pass. */
export async function approvedRevisionOf(editor: Person, reviewer: Person, projectId: string) {
  const { id, number, hash } = await submitRevision(editor, reviewer, projectId);
  await approveRevision(reviewer, projectId, id);
  return { id, number, hash };
}
