import type { Bill } from '@punchline/core';
import { useQuery } from '@tanstack/react-query';
import { useProjectEvent } from '../_project/project-events';
import { type Outputs, queryClient, trpc } from '../_shell/api';

export type Revision = Outputs['revisions']['list'][number];

export function useRevisions(projectId: string): readonly Revision[] | undefined {
  // A decision on a revision also fixes positions and outdates orders.
  useProjectEvent('review', () => queryClient.invalidateQueries());
  return useQuery(trpc.revisions.list.queryOptions({ projectId })).data;
}

export function useRevisionBill(
  projectId: string,
  revisionId: string | undefined,
): { bill?: Bill; error: unknown } {
  const input = { projectId, revisionId: revisionId ?? '' };
  const { data, error } = useQuery(
    trpc.quantities.ofRevision.queryOptions(input, {
      enabled: revisionId !== undefined,
      staleTime: 'static',
    }),
  );
  return { bill: data as Bill | undefined, error };
}
