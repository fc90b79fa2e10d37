import { CloseButton } from '@mantine/core';
import { IconMessage } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { trpc } from '../../_shell/api';
import { ActionButton } from '../../_design/plan/action-button';
import { PlanOverlay } from '../../_design/plan/plan-overlay';
import { isOpen, useThreads } from '../queries';
import { CommentsPanel } from './comments-panel';
import classes from './comments.module.css';
import { Pins } from './pins';

/** The comments on the draft's own plan, so that a query can be read while it is being mended. */
export function CommentsAction({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations();
  const { data: project } = useQuery(trpc.projects.get.queryOptions({ projectId }));
  const threads = useThreads(projectId);
  const [panel, setPanel] = useState<{ focus?: string }>();
  const title = t('review.comments.count', { count: threads.filter(isOpen).length });
  return (
    <>
      <ActionButton
        icon={IconMessage}
        label={title}
        variant={panel ? 'light' : 'default'}
        aria-expanded={panel !== undefined}
        onClick={() => setPanel(panel ? undefined : {})}
      />
      <PlanOverlay>
        <Pins threads={threads} onOpen={(focus) => setPanel({ focus })} />
        {panel && project && (
          <div role="dialog" aria-label={title} className={classes.floating}>
            <header>
              {title}
              <CloseButton size="sm" aria-label={t('shell.close')} onClick={() => setPanel(undefined)} />
            </header>
            <CommentsPanel project={project} focus={panel.focus} />
          </div>
        )}
      </PlanOverlay>
    </>
  );
}
