import { type Ref, refOf, rowsOf } from '@punchline/document';
import { inspectedOf, ownersOf } from '../selection';
import type { Scene } from '../scene';
import type { EditorState } from '../state';
import { toScreen } from '../view';
import { elementRadius } from './paint-elements';
import { INK, type Pen, type Stroke } from './pen';

function paintSelection(pen: Pen, scene: Scene, selection: ReadonlySet<Ref>, stroke: Stroke): void {
  const owners = ownersOf(selection);
  for (const { ref, outline } of scene.openings) if (selection.has(ref)) pen.polygon(outline).stroke(stroke);
  for (const { entry, outline, result } of scene.supports) {
    if (!owners.has(entry.ref)) continue;
    if (selection.has(entry.ref)) pen.polygon(outline).stroke(stroke);
    const rows = rowsOf(entry.support?.reinforcement) ?? [];
    for (const { kind, index = -1, path } of result?.lines ?? []) {
      if (kind === 'row' && selection.has(refOf(rows[index]) ?? '')) pen.path(path).stroke(stroke);
    }
  }
}

export function paintSelections(pen: Pen, { scene, selection, peers }: EditorState): void {
  for (const peer of peers)
    paintSelection(pen, scene, new Set(peer.selection), { colour: `${peer.colour}59`, width: 7 });
  paintSelection(pen, scene, selection, { colour: `${INK.selected}b3`, width: 2.5 });
}

export function paintHighlight(pen: Pen, { scene, selection, highlight }: EditorState): void {
  const inspected = highlight && inspectedOf(selection);
  const figure =
    inspected === undefined ? undefined : scene.supports.find(({ entry }) => entry.ref === inspected);
  const result = figure?.result;
  if (!result || !highlight) return;
  const colour = highlight.some((index) => figure.violated.has(index)) ? INK.fail : INK.selected;
  const places = highlight.flatMap((index) => result.elements[index] ?? []);
  pen
    .marks(places, elementRadius(pen, result) + 8)
    .fill(`${colour}33`)
    .stroke({ colour, width: 2 });
}

export function paintGhost(pen: Pen, { ghost }: EditorState): void {
  if (!ghost) return;
  if (ghost.path) pen.path(ghost.path).stroke({ colour: INK.selected, width: 1.5, dash: [5, 3] });
  if (ghost.length === undefined) return;
  const { x, y } = toScreen(pen.view, ghost.at);
  pen.label(
    `${ghost.length} mm`,
    { x: x + 18, y: y - 16 },
    { colour: INK.paper, background: INK.ink, align: 'left' },
  );
}
