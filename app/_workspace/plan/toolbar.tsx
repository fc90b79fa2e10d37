import { ActionIcon, Divider, Tooltip } from '@mantine/core';
import { type ToolId, TOOLS, zoom } from '@punchline/editor';
import {
  type Icon,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconAsterisk,
  IconCircleDashedPlus,
  IconFocus2,
  IconHandStop,
  IconLayoutSidebarRight,
  IconLine,
  IconMaximize,
  IconPointer,
  IconSquarePlus,
  IconTrash,
  IconZoomIn,
  IconZoomOut,
} from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import classes from './plan.module.css';
import { ZOOM_STEP } from './shortcuts';

const TOOL_ICONS: Record<ToolId, Icon> = {
  select: IconPointer,
  pan: IconHandStop,
  support: IconSquarePlus,
  row: IconCircleDashedPlus,
  rail: IconAsterisk,
  joint: IconLine,
};

interface ButtonProps {
  readonly icon: Icon;
  readonly label: string;
  readonly keys?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

function ToolbarButton({ icon: Symbol, label, keys, pressed, ...button }: ButtonProps): ReactNode {
  const t = useTranslations('workspace.toolbar');
  return (
    <Tooltip label={keys ? t('withKeys', { label, keys }) : label}>
      <ActionIcon
        variant={pressed ? 'light' : 'subtle'}
        color={pressed ? undefined : 'gray.7'}
        className={classes.button}
        aria-label={label}
        aria-pressed={pressed}
        {...button}
      >
        <Symbol size={18} stroke={1.7} />
      </ActionIcon>
    </Tooltip>
  );
}

export interface ToolbarProps {
  readonly showsInputs: boolean;
  readonly onToggleInputs: () => void;
}

export function Toolbar({ showsInputs, onToggleInputs }: ToolbarProps): ReactNode {
  const t = useTranslations('workspace.toolbar');
  const editor = useEditor();
  const tool = useEditorState((state) => state.tool);
  const canEdit = useEditorState((state) => !state.readOnly && state.slab !== undefined);
  const code = useEditorState((state) => state.slab?.fields.code);
  const canUndo = useEditorState((state) => state.canUndo);
  const canRedo = useEditorState((state) => state.canRedo);
  const hasSelection = useEditorState((state) => state.selection.size > 0);
  const zoomBy = (factor: number): void => editor.setView(zoom(editor.state.view, factor));
  const divider = <Divider orientation="vertical" m={4} />;
  return (
    <div role="toolbar" aria-label={t('title')} className={classes.toolbar}>
      {(Object.keys(TOOLS) as ToolId[]).map((id) => (
        <ToolbarButton
          key={id}
          icon={TOOL_ICONS[id]}
          label={t(`tools.${id}`)}
          keys={TOOLS[id].shortcut.toUpperCase()}
          pressed={id === tool}
          disabled={(TOOLS[id].edits && !canEdit) || TOOLS[id].codes?.every((each) => each !== code)}
          onClick={() => editor.setTool(id)}
        />
      ))}
      <ToolbarButton
        icon={IconTrash}
        label={t('delete')}
        keys={t('keys.delete')}
        disabled={!canEdit || !hasSelection}
        onClick={() => editor.remove()}
      />
      {divider}
      <ToolbarButton
        icon={IconArrowBackUp}
        label={t('undo')}
        keys={t('keys.undo')}
        disabled={!canUndo}
        onClick={() => editor.travel('undo')}
      />
      <ToolbarButton
        icon={IconArrowForwardUp}
        label={t('redo')}
        keys={t('keys.redo')}
        disabled={!canRedo}
        onClick={() => editor.travel('redo')}
      />
      {divider}
      <ToolbarButton icon={IconZoomOut} label={t('zoomOut')} keys="−" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <ToolbarButton icon={IconZoomIn} label={t('zoomIn')} keys="+" onClick={() => zoomBy(ZOOM_STEP)} />
      <ToolbarButton
        icon={IconFocus2}
        label={t('fitSelection')}
        keys="F"
        disabled={!hasSelection}
        onClick={() => editor.fit('selection')}
      />
      <ToolbarButton icon={IconMaximize} label={t('fitAll')} keys="0" onClick={() => editor.fit('all')} />
      <span className={classes.spacer} />
      <ToolbarButton
        icon={IconLayoutSidebarRight}
        label={t(showsInputs ? 'hideInputs' : 'showInputs')}
        onClick={onToggleInputs}
      />
    </div>
  );
}
