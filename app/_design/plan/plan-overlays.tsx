import { Button, Stack } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { CODE_IDS } from '@punchline/core';
import { addSlab } from '@punchline/document';
import { roundLength, toScreen } from '@punchline/editor';
import { IconPointerFilled } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import { ProblemList } from '../inputs/problem-list';
import { useNumberText } from '../../_shell/typeset';
import classes from './plan.module.css';
import { useCodeName } from '../inputs/code-name';

export function ScaleBar(): ReactNode {
  const text = useNumberText();
  const view = useEditorState((state) => state.view);
  const length = roundLength(view, 130);
  return (
    <div className={classes.scale}>
      <svg width="34" height="34" viewBox="0 0 34 34" aria-hidden>
        <path
          d="M3 9v22h22M0.5 13L3 9l2.500 4M21 28.500l4 2.500l-4 2.500"
          fill="none"
          stroke="currentColor"
        />
        <text x="7" y="10">
          y
        </text>
        <text x="27" y="28">
          x
        </text>
      </svg>
      <span style={{ width: length * view.scale }}>
        {length < 1000 ? `${text(length)} mm` : `${text(length / 1000)} m`}
      </span>
    </div>
  );
}

export function PeerCursors(): ReactNode {
  const peers = useEditorState((state) => state.peers);
  const view = useEditorState((state) => state.view);
  const shown = useEditorState((state) => state.slab?.ref);
  return peers.map(({ client, cursor, slab, name, colour }) => {
    if (!cursor || slab !== shown) return null;
    const { x, y } = toScreen(view, cursor);
    return (
      <div
        key={client}
        data-testid="peer-cursor"
        className={classes.cursor}
        style={{ translate: `${x}px ${y}px` }}
      >
        <IconPointerFilled size={16} color={colour} aria-hidden />
        <span style={{ background: colour }}>{name}</span>
      </div>
    );
  });
}

/** What to do next with the present tool. */
export function Hint(): ReactNode {
  const t = useTranslations('workspace.hint');
  const isTouch = useMediaQuery('(pointer: coarse)');
  const hint = useEditorState(({ tool, prompt, readOnly, slab }) => {
    if (typeof tool !== 'string') return tool;
    if (tool !== 'select') return prompt?.hint ?? tool;
    return readOnly
      ? 'readOnly'
      : slab?.supports.length === 0 && slab.joints.length === 0
        ? 'noSupports'
        : tool;
  });
  const text = typeof hint === 'string' ? t(isTouch && hint === 'select' ? 'touch' : hint) : hint.hint;
  return <p className={classes.hint}>{text}</p>;
}

/** Stays until the next click or tool. */
export function Notice(): ReactNode {
  const t = useTranslations('editor.notice');
  const notice = useEditorState((state) => state.notice);
  return (
    <div aria-live="polite" className={classes.notice} data-testid="plan-notice">
      {notice && t(notice.key, notice.values)}
    </div>
  );
}

/** The first step in an empty project. The second follows by itself: the tool that places a support. */
export function Welcome(): ReactNode {
  const t = useTranslations('workspace');
  const codeName = useCodeName();
  const editor = useEditor();
  const readOnly = useEditorState((state) => state.readOnly);
  const problems = useEditorState((state) => state.reading.problems);

  function start(code: (typeof CODE_IDS)[number]): void {
    editor.edit((doc) => addSlab(doc, code));
    editor.setTool('support');
  }

  return (
    <div className={classes.welcome}>
      <h2>{t(readOnly ? 'welcome.empty' : 'welcome.title')}</h2>
      <ProblemList entry={{ ref: '', problems }} />
      {!readOnly && (
        <>
          <p>{t('welcome.steps')}</p>
          <Stack gap={6}>
            {CODE_IDS.map((code) => (
              <Button key={code} variant="default" onClick={() => start(code)}>
                {codeName(code)}
              </Button>
            ))}
          </Stack>
        </>
      )}
    </div>
  );
}
