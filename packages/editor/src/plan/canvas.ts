import type { Point } from '@punchline/geometry';
import type { Context } from 'konva/lib/Context';
import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { Stage } from 'konva/lib/Stage';
import { paintDura } from '../dura/paint';
import type { Editor } from '../editor';
import { paintHandles } from '../handles';
import { paintJoints, paintSelectedJoints } from '../joints/paint';
import { paintRailNumbers } from '../rails/paint';
import type { EditorState } from '../state';
import { zoom } from '../view';
import { paintGhost, paintHighlight, paintSelections } from './paint-overlay';
import { paintOpenings, paintSlab } from './paint-slab';
import { paintSupports } from './paint-supports';
import { guestPainters, type Painter } from './painter';
import { Pen } from './pen';

/** Bottom first. A layer is drawn again only when a part of the state that it reads has changed. */
const LAYERS: readonly { painters: readonly Painter[]; reads: readonly (keyof EditorState)[] }[] = [
  {
    painters: [paintSlab, guestPainters('under'), paintDura, paintOpenings, paintJoints, paintSupports],
    reads: ['view', 'scene', 'under'],
  },
  {
    painters: [
      paintSelections,
      paintSelectedJoints,
      paintHighlight,
      paintRailNumbers,
      paintHandles,
      guestPainters('over'),
      paintGhost,
    ],
    reads: ['view', 'scene', 'selection', 'peers', 'highlight', 'ghost', 'over', 'tool', 'readOnly'],
  },
];

function listen(container: HTMLElement, editor: Editor, signal: AbortSignal): void {
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => container.addEventListener(name, handle, { signal, passive: false });
  const placeOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = container.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  on('pointerdown', (event) => {
    if (!event.isPrimary) return;
    // A field stores its text on blur, which has to happen before the selection changes.
    container.focus();
    container.setPointerCapture(event.pointerId);
    editor.pointer(event.button === 0 ? 'down' : 'pan', placeOf(event), event.shiftKey);
  });
  on('pointermove', (event) => event.isPrimary && editor.pointer('move', placeOf(event), event.shiftKey));
  on('pointerup', (event) => event.isPrimary && editor.pointer('up', placeOf(event), event.shiftKey));
  on('pointercancel', () => editor.setTool(editor.state.tool));
  on('pointerleave', () => editor.pointerLeft());
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small steps with the control key.
    const factor = Math.exp(-Math.max(-200, Math.min(200, pixels * (event.ctrlKey ? 5 : 1))) / 500);
    editor.setView(zoom(editor.state.view, factor, placeOf(event)));
  });
}

/** Draws the editor's plan in `container` and hands it the pointer, until the returned function is called. */
export function mountPlan(container: HTMLDivElement, editor: Editor): () => void {
  const stage = new Stage({ container, listening: false });
  const layers = LAYERS.map(({ painters, reads }) => {
    const layer = new Layer({ listening: false });
    const sceneFunc = (context: Context): void => {
      const pen = new Pen(context._context, editor.state.view);
      for (const paint of painters) paint(pen, editor.state);
    };
    stage.add(layer.add(new Shape({ sceneFunc })));
    return { layer, reads };
  });

  let drawn = editor.state;
  const unsubscribe = editor.subscribe(() => {
    for (const { layer, reads } of layers) {
      if (reads.some((part) => drawn[part] !== editor.state[part])) layer.batchDraw();
    }
    drawn = editor.state;
  });
  const sizes = new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = container;
    if (width === 0 || height === 0) return;
    editor.resize(width, height);
    stage.size({ width, height });
  });
  sizes.observe(container);
  const mounted = new AbortController();
  listen(container, editor, mounted.signal);
  document.fonts.addEventListener('loadingdone', () => stage.batchDraw(), { signal: mounted.signal });

  return () => {
    mounted.abort();
    sizes.disconnect();
    unsubscribe();
    stage.destroy();
  };
}
