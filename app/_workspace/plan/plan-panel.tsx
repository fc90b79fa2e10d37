import { mountPlan } from '@punchline/editor';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import { OverlayContext } from './plan-overlay';
import { Hint, PeerCursors, ScaleBar, Welcome } from './plan-overlays';
import classes from './plan.module.css';
import { Toolbar, type ToolbarProps } from './toolbar';

function PlanCanvas(): ReactNode {
  const t = useTranslations('workspace');
  const editor = useEditor();
  const cursor = useEditorState((state) => state.cursor);
  const { centre, scale } = useEditorState((state) => state.view);
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => (container.current ? mountPlan(container.current, editor) : undefined), [editor]);
  return (
    <div
      ref={container}
      role="application"
      aria-label={t('plan')}
      tabIndex={0}
      className={classes.canvas}
      style={{ cursor }}
      data-view={`${centre.x} ${centre.y} ${scale}`}
    />
  );
}

export function PlanPanel({ children, ...toolbar }: ToolbarProps & { children: ReactNode }): ReactNode {
  const [overlay, setOverlay] = useState<HTMLElement | null>(null);
  const hasSlab = useEditorState((state) => state.slab !== undefined);
  return (
    <div className={classes.panel}>
      <div className={classes.actions}>
        <OverlayContext value={overlay}>{children}</OverlayContext>
      </div>
      <Toolbar {...toolbar} />
      <div className={classes.stage}>
        <PlanCanvas />
        {hasSlab ? <ScaleBar /> : <Welcome />}
        <div ref={setOverlay} className={classes.overlay} />
        <PeerCursors />
      </div>
      {hasSlab && <Hint />}
    </div>
  );
}
