import { Tabs } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type * as Y from 'yjs';
import { useProjectParams } from '../_project/use-project-params';
import { EditorContext } from '../_design/editor-context';
import shared from '../_design/panels.module.css';
import { ChangesPanel } from './changes/changes-panel';
import { DriftNotice } from './changes/drift-notice';
import { CommentsPanel } from './comments/comments-panel';
import { Pins } from './comments/pins';
import { PartList } from './part-list';
import { PartPanel } from './part-panel';
import { ReviewPlan } from './plan/review-plan';
import { useViewer } from './plan/use-viewer';
import { isOpen } from './queries';
import { useReview } from './review-context';
import classes from './review.module.css';
import { useUnsent } from './unsent';

/** A revision or the draft on the plan, between its lists and the selected part's calculation. */
export function ReviewDesk({ draft }: { draft: Y.Doc }): ReactNode {
  const t = useTranslations('review');
  const { project, revision, view, threads } = useReview();
  const editor = useViewer(view, draft);
  const [params] = useProjectParams();
  const [focus, setFocus] = useState(params.get('thread') ?? undefined);
  const unsentComment = useUnsent('comment');
  const [list, setList] = useState<string | null>(focus || unsentComment ? 'comments' : 'parts');
  if (!editor) return null;

  function showThread(id: string): void {
    setFocus(id);
    setList('comments');
  }

  return (
    <EditorContext value={editor}>
      <DriftNotice />
      <div className={`${shared.workspace} ${classes.desk}`}>
        <Tabs className={classes.lists} value={list} onChange={setList} keepMounted={false}>
          <Tabs.List className={shared.tabs}>
            <Tabs.Tab value="parts">{t('parts.title')}</Tabs.Tab>
            <Tabs.Tab value="changes">{t('changes.title')}</Tabs.Tab>
            <Tabs.Tab value="comments">
              {t('comments.count', { count: threads.filter(isOpen).length })}
            </Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="parts" className={classes.column}>
            <PartList />
          </Tabs.Panel>
          <Tabs.Panel value="changes" className={classes.column}>
            <ChangesPanel draft={draft} />
          </Tabs.Panel>
          <Tabs.Panel value="comments" className={classes.column}>
            <CommentsPanel project={project} revisionId={revision?.id} focus={focus} />
          </Tabs.Panel>
        </Tabs>
        <ReviewPlan>
          <Pins threads={threads} onOpen={showThread} />
        </ReviewPlan>
        <PartPanel />
      </div>
    </EditorContext>
  );
}
