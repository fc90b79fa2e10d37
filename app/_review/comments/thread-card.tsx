import { Anchor, Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { api, trpc } from '../../_shell/api';
import { useErrorNotice } from '../../_shell/errors';
import { useEditor, useEditorState } from '../../_design/editor-context';
import { useTimeText } from '../badges';
import { isOnPlan, show } from '../plan/places';
import { isOpen } from '../queries';
import type { Anchor as Place, Thread } from '../types';
import { beginUnsent, useUnsent } from '../unsent';
import classes from './comments.module.css';
import { Composer } from './composer';

const SMALL = { variant: 'subtle', size: 'compact-xs' } as const;

export function usePlaceText(): (anchor: Place) => string {
  const t = useTranslations('review.comments');
  return (anchor) =>
    anchor.kind === 'point'
      ? t('point', { slab: anchor.slab, x: Math.round(anchor.at[0]), y: Math.round(anchor.at[1]) })
      : t('part', { slab: anchor.slab, id: anchor.id });
}

interface ThreadCardProps {
  readonly thread: Thread;
  readonly canComment: boolean;
  readonly isFocused?: boolean;
}

export function ThreadCard({ thread, canComment, isFocused = false }: ThreadCardProps): ReactNode {
  const t = useTranslations('review.comments');
  const [timeOf, placeOf] = [useTimeText(), usePlaceText()];
  const editor = useEditor();
  const { id: threadId, projectId, isQuery, revisionNumber } = thread;
  const anchor = thread.anchor as Place;
  const isThere = isOnPlan(
    useEditorState((state) => state.reading),
    anchor,
  );
  const replyKey = `reply ${threadId}` as const;
  const isReplying = useUnsent(replyKey) !== undefined;
  // A query has a card in two panels.
  const [wasBegunHere, setBegunHere] = useState(false);
  const resolve = useMutation(trpc.comments.setResolved.mutationOptions({ onError: useErrorNotice() }));
  const card = useRef<HTMLElement>(null);
  useEffect(() => void (isFocused && card.current?.scrollIntoView({ block: 'nearest' })), [isFocused]);
  const open = isOpen(thread);

  function beginReply(): void {
    setBegunHere(true);
    beginUnsent(replyKey);
  }

  return (
    <article
      ref={card}
      className={classes.thread}
      aria-label={t(isQuery ? 'queryOn' : 'commentOn', { place: placeOf(anchor) })}
      aria-current={isFocused}
      data-query={isQuery && open}
    >
      <header>
        {isQuery && <b>{t('query')}</b>}
        <Anchor
          component="button"
          size="xs"
          fw={600}
          disabled={!isThere}
          onClick={() => show(editor, anchor)}
        >
          {placeOf(anchor)}
        </Anchor>
        <small>{revisionNumber === null ? t('onDraft') : t('onRevision', { number: revisionNumber })}</small>
      </header>
      {!isThere && <small>{t('notHere')}</small>}
      {thread.comments.map(({ id, authorName, createdAt, text }) => (
        <div key={id}>
          <b>{authorName}</b> <small>{timeOf(createdAt)}</small>
          <p>{text}</p>
        </div>
      ))}
      {thread.resolvedAt && (
        <small>{t('resolvedBy', { name: thread.resolverName ?? '', time: timeOf(thread.resolvedAt) })}</small>
      )}
      {isReplying ? (
        <Composer
          unsentKey={replyKey}
          takesFocus={wasBegunHere}
          label={t('yourReply')}
          action={t('send')}
          send={(text) => api.comments.reply.mutate({ projectId, threadId, text })}
        />
      ) : (
        canComment && (
          <footer>
            <Button {...SMALL} onClick={beginReply}>
              {t('reply')}
            </Button>
            {thread.canResolve && (
              <Button
                {...SMALL}
                loading={resolve.isPending}
                onClick={() => resolve.mutate({ projectId, threadId, resolved: open })}
              >
                {t(open ? (isQuery ? 'closeQuery' : 'resolve') : 'reopen')}
              </Button>
            )}
          </footer>
        )
      )}
    </article>
  );
}
