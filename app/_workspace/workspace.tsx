'use client';

import 'katex/dist/katex.min.css';
import { Editor } from '@punchline/editor';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { Awareness } from 'y-protocols/awareness';
import type * as Y from 'yjs';
import { ChecksPanel } from './checks/checks-panel';
import { EditorContext } from './editor-context';
import { InputsPanel } from './inputs/inputs-panel';
import { PlanActions } from './plan/actions';
import { PlanPanel } from './plan/plan-panel';
import { handleShortcut } from './plan/shortcuts';
import { SupportList } from './support-list';
import classes from './workspace.module.css';

export interface WorkspaceProps {
  readonly doc: Y.Doc;
  readonly awareness: Awareness;
  readonly user: { readonly id: string; readonly name: string };
  readonly readOnly: boolean;
  /** Absent for a design that is no project's draft. */
  readonly projectId?: string;
  /** What to select and zoom to, each time it is another object. */
  readonly focus?: { readonly slab: string; readonly labels?: readonly string[] };
  /** False behind another tab, where it takes no keys. */
  readonly active?: boolean;
  /** Shown above the plan. */
  readonly children?: ReactNode;
}

export function Workspace({
  doc,
  awareness,
  user: { id, name },
  readOnly,
  projectId,
  focus,
  active = true,
  children,
}: WorkspaceProps): ReactNode {
  const editor = useMemo(() => new Editor(doc, awareness), [doc, awareness]);
  const [showsInputs, setShowsInputs] = useState(true);
  useLayoutEffect(() => editor.connect(), [editor]);
  useLayoutEffect(() => editor.setReadOnly(readOnly), [editor, readOnly]);
  useEffect(() => awareness.setLocalStateField('user', { id, name }), [awareness, id, name]);
  useEffect(() => void (focus && editor.reveal(focus.slab, focus.labels)), [editor, focus]);
  useEffect(() => {
    if (!active) return;
    const onKeyDown = (event: KeyboardEvent): void => handleShortcut(editor, event);
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [editor, active]);

  return (
    <EditorContext value={editor}>
      <div className={classes.workspace}>
        <SupportList />
        <PlanPanel showsInputs={showsInputs} onToggleInputs={() => setShowsInputs(!showsInputs)}>
          {projectId !== undefined && <PlanActions projectId={projectId} />}
          {children}
        </PlanPanel>
        {showsInputs && <InputsPanel />}
        <ChecksPanel projectId={projectId} />
      </div>
    </EditorContext>
  );
}
