'use client';

import type { Design } from '@punchline/core';
import { applyDesign, seedDocument } from '@punchline/document';
import { type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { Workspace, type WorkspaceProps } from '../_workspace/workspace';

const NOBODY = { id: '', name: '' };

interface DesignViewerProps extends Pick<WorkspaceProps, 'focus' | 'children'> {
  readonly design: Design;
}

/** Any design in the workspace, to look at. Another `design` keeps the view and the selection. */
export function DesignViewer({ design, ...props }: DesignViewerProps): ReactNode {
  const [awareness] = useState(() => {
    const doc = new Y.Doc();
    seedDocument(doc, design);
    return new Awareness(doc);
  });
  useLayoutEffect(() => applyDesign(awareness.doc, design), [awareness, design]);
  useEffect(() => () => awareness.destroy(), [awareness]);
  return <Workspace readOnly doc={awareness.doc} awareness={awareness} user={NOBODY} {...props} />;
}
