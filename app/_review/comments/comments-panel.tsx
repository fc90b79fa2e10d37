import { Button, Checkbox } from '@mantine/core';
import type { GuestTool } from '@punchline/editor';
import { IconMapPin, IconMessagePlus } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { api } from '../../_shell/api';
import { useEditor, useEditorState } from '../../_design/editor-context';
import { show, useSelectedPart } from '../plan/places';
import { isOpen, useThreads } from '../queries';
import type { Anchor, Project } from '../types';
import { beginUnsent, useAllUnsent, useUnsent } from '../unsent';
import classes from './comments.module.css';
import { Composer } from './composer';
import { ThreadCard, usePlaceText } from './thread-card';

const SMALL = { size: 'compact-sm', fz: 'xs' } as const;

interface CommentsPanelProps {
  readonly project: Project;
  /** What is on the plan. Absent for the draft. */
  readonly revisionId?: string | undefined;
  /** The id of the thread to bring into sight. */
  readonly focus?: string | undefined;
}

function NewThread({ project, revisionId }: CommentsPanelProps): ReactNode {
  const t = useTranslations('review.comments');
  const placeOf = usePlaceText();
  const editor = useEditor();
  const part = useSelectedPart();
  const hasSlab = useEditorState((state) => state.slab !== undefined);
  const { anchor, revisionId: begunOn } = useUnsent('comment') ?? {};
  const pinTool = useMemo(
    (): GuestTool => ({
      hint: t('pinHint'),
      edits: false,
      start: () => ({
        cursor: 'crosshair',
        up({ at }) {
          const slab = editor.state.slab?.label ?? '';
          beginUnsent('comment', {
            anchor: { kind: 'point', slab, at: [Math.round(at.x), Math.round(at.y)] },
            revisionId,
          });
          editor.setTool('select');
          return undefined;
        },
      }),
    }),
    [editor, t, revisionId],
  );
  const isPinning = useEditorState((state) => state.tool === pinTool);
  useEffect(() => () => void (editor.state.tool === pinTool && editor.setTool('select')), [editor, pinTool]);

  if (anchor) {
    return (
      <Composer
        unsentKey="comment"
        label={t('commentOn', { place: placeOf(anchor) })}
        action={t('send')}
        send={(text) =>
          api.comments.start.mutate({ projectId: project.id, revisionId: begunOn, anchor, text })
        }
      />
    );
  }
  return (
    <div className={classes.starters}>
      <Button
        {...SMALL}
        variant="default"
        leftSection={<IconMessagePlus size={14} />}
        disabled={!part}
        onClick={() => beginUnsent('comment', { anchor: part, revisionId })}
      >
        {part ? t('commentOn', { place: part.id }) : t('comment')}
      </Button>
      <Button
        {...SMALL}
        variant={isPinning ? 'light' : 'default'}
        aria-pressed={isPinning}
        leftSection={<IconMapPin size={14} />}
        disabled={!hasSlab}
        onClick={() => editor.setTool(isPinning ? 'select' : pinTool)}
      >
        {t('pin')}
      </Button>
      {isPinning && <small role="status">{pinTool.hint}</small>}
    </div>
  );
}

export function CommentsPanel(props: CommentsPanelProps): ReactNode {
  const t = useTranslations('review.comments');
  const { project, focus } = props;
  const editor = useEditor();
  const threads = useThreads(project.id);
  const [showsResolved, setShowsResolved] = useState(false);
  const resolved = threads.filter((thread) => !isOpen(thread)).length;

  const focused = threads.find(({ id }) => id === focus);
  const reveal = useEffectEvent(() => focused && show(editor, focused.anchor as Anchor));
  useEffect(() => reveal(), [focused?.id]);

  // A link may lead to a thread that is resolved already, and a colleague may resolve one during a reply.
  const unsent = useAllUnsent();
  const listed = threads.filter(
    (thread) => showsResolved || isOpen(thread) || thread === focused || unsent.has(`reply ${thread.id}`),
  );
  return (
    <div className={classes.panel}>
      {project.can.review && <NewThread {...props} />}
      {resolved === threads.length && <small>{t('none')}</small>}
      {listed.map((thread) => (
        <ThreadCard
          key={thread.id}
          thread={thread}
          canComment={project.can.review}
          isFocused={thread === focused}
        />
      ))}
      {resolved > 0 && (
        <Checkbox
          size="xs"
          label={t('showResolved', { count: resolved })}
          checked={showsResolved}
          onChange={() => setShowsResolved(!showsResolved)}
        />
      )}
    </div>
  );
}
