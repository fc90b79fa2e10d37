import { mountPlan } from '@punchline/editor';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import classes from './plan.module.css';

export function PlanCanvas(): ReactNode {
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
