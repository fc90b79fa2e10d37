import { type Position, supportOutline } from '@punchline/core';
import { addSupport, STARTER_SHAPE } from '@punchline/document';
import type { Point } from '@punchline/geometry';
import { inspectedOf } from '../selection';
import { gridStep, snap, type Tool } from './tool';

/** Places a support shaped like the selected one, or else like the slab's last. */
export const placeSupportTool: Tool = {
  shortcut: 'c',
  edits: true,
  start(editor) {
    const { scene, selection } = editor.state;
    const inspected = inspectedOf(selection);
    const model = scene.supports.find(({ entry }) => entry.ref === inspected) ?? scene.supports.at(-1);
    const shape = model?.placed.shape ?? STARTER_SHAPE;
    const snapped = ({ x, y }: Point): Position => {
      const step = gridStep(editor.state.view);
      return [snap(x, step), snap(y, step)];
    };
    return {
      cursor: 'crosshair',
      move: ({ at }) => void editor.setGhost({ at, path: supportOutline({ at: snapped(at), shape }) }),
      down({ at, shift }) {
        const { slab } = editor.state;
        const ref = slab && editor.edit((doc) => addSupport(doc, slab.ref, snapped(at), shape));
        if (ref !== undefined) editor.select([ref]);
        if (!shift) editor.setTool('select');
        return undefined;
      },
    };
  },
};
