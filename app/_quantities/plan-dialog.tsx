import type { Design } from '@punchline/core';
import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { trpc } from '../_shell/api';
import { Loading } from '../_shell/card-page';
import { Dialog } from '../_shell/dialog';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import type { PlanFocus } from './bill-table';

const DesignViewer = dynamic(async () => (await import('../_project/design-viewer')).DesignViewer, {
  ssr: false,
  loading: Loading,
});

interface PlanDialogProps {
  readonly projectId: string;
  /** The draft's design, or a revision's id. */
  readonly source: Design | string;
  readonly focus: PlanFocus;
  onClose(): void;
}

/** The plan that a bill counts, which for a revision is not the one in the Design tab. */
export function PlanDialog({ projectId, source, focus, onClose }: PlanDialogProps): ReactNode {
  const t = useTranslations('quantities');
  const textOf = useErrorText();
  const revisionId = typeof source === 'string' ? source : '';
  const { data, error } = useQuery(
    trpc.revisions.view.queryOptions({ projectId, revisionId }, { enabled: revisionId !== '' }),
  );
  const design = typeof source === 'string' ? (data?.design as Design | undefined) : source;
  return (
    <Dialog
      title={t('planTitle', { slab: focus.slab })}
      size="100%"
      xOffset={16}
      yOffset={16}
      padding="xs"
      onClose={onClose}
    >
      <Box h="calc(100dvh - 110px)" pos="relative">
        {design ? (
          <DesignViewer design={design} focus={focus} />
        ) : error ? (
          <ErrorAlert>{textOf(error)}</ErrorAlert>
        ) : (
          <Loading />
        )}
      </Box>
    </Dialog>
  );
}
