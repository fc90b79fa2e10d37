import { useWindowEvent } from '@mantine/hooks';
import { zoom } from '@punchline/editor';
import { IconFocus2, IconMaximize, IconRuler2, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../../_design/editor-context';
import { Legend } from '../../_design/plan/legend';
import { PlanCanvas } from '../../_design/plan/plan-canvas';
import { ScaleBar } from '../../_design/plan/plan-overlays';
import classes from '../../_design/plan/plan.module.css';
import { ToolbarButton } from '../../_design/plan/toolbar-button';
import own from '../review.module.css';

const ZOOM_STEP = 1.4;

/** The plan with only what a reader needs. `children` lie over it. */
export function ReviewPlan({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('workspace.toolbar');
  const editor = useEditor();
  const isMeasuring = useEditorState((state) => state.tool === 'measure');
  const zoomBy = (factor: number): void => editor.setView(zoom(editor.state.view, factor));
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && editor.setTool('select'));
  return (
    <div className={`${classes.stage} ${own.plan}`}>
      <PlanCanvas />
      <div className={classes.overlay}>{children}</div>
      <Legend />
      <ScaleBar />
      <div role="toolbar" aria-label={t('view')} aria-orientation="vertical" className={classes.viewButtons}>
        <ToolbarButton icon={IconMaximize} label={t('fitAll')} onClick={() => editor.fit('all')} />
        <ToolbarButton icon={IconFocus2} label={t('fitSelection')} onClick={() => editor.fit('selection')} />
        <ToolbarButton icon={IconZoomIn} label={t('zoomIn')} onClick={() => zoomBy(ZOOM_STEP)} />
        <ToolbarButton icon={IconZoomOut} label={t('zoomOut')} onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <ToolbarButton
          icon={IconRuler2}
          label={t('tools.measure')}
          pressed={isMeasuring}
          onClick={() => editor.setTool(isMeasuring ? 'select' : 'measure')}
        />
      </div>
    </div>
  );
}
