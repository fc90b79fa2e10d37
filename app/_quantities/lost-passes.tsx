import { Alert, Anchor } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProjectParams } from '../_project/use-project-params';
import { trpc } from '../_shell/api';

/** How many of a revision's passes the present core takes back. 0 until that is known: the server refuses anyway. */
export function useLostPasses(projectId: string, revisionId: string | undefined): number {
  const input = { projectId, revisionId: revisionId ?? '' };
  const options = { enabled: revisionId !== undefined, staleTime: Infinity };
  return useQuery(trpc.revisions.lostPasses.queryOptions(input, options)).data?.length ?? 0;
}

export function LostPassesAlert({
  projectId,
  revisionId,
}: Record<'projectId' | 'revisionId', string>): ReactNode {
  const t = useTranslations('review.drift');
  const [, go] = useProjectParams();
  const count = useLostPasses(projectId, revisionId);
  if (count === 0) return null;
  return (
    <Alert color="red" p="xs" flex="none" icon={<IconAlertTriangle size={18} />}>
      {t('stopsOrders', { count })}{' '}
      <Anchor component="button" onClick={() => go({ tab: 'review', revision: revisionId })}>
        {t('toRevision')}
      </Anchor>
    </Alert>
  );
}
