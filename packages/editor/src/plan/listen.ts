import type { Point } from '@punchline/geometry';
import type { Editor } from '../editor';
import { Fingers } from '../touch';
import { zoom } from '../view';

/** Hands the editor the mouse, the pen and the fingers on `container`, until `signal` aborts. */
export function listen(container: HTMLElement, editor: Editor, signal: AbortSignal): void {
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => container.addEventListener(name, handle, { signal, passive: false });
  const placeOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = container.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const fingers = new Fingers(editor);
  const isFinger = (event: PointerEvent): boolean => event.pointerType === 'touch';
  let holdsSpace = false;

  on('pointerdown', (event) => {
    // A field stores its text on blur, which has to happen before the selection changes.
    container.focus();
    container.setPointerCapture(event.pointerId);
    if (isFinger(event)) fingers.down(event.pointerId, placeOf(event));
    else editor.pointer(event.button === 0 && !holdsSpace ? 'down' : 'pan', placeOf(event), event.shiftKey);
  });
  on('pointermove', (event) => {
    if (isFinger(event)) fingers.move(event.pointerId, placeOf(event));
    else editor.pointer('move', placeOf(event), event.shiftKey);
  });
  on('pointerup', (event) => {
    if (isFinger(event)) fingers.up(event.pointerId);
    else editor.pointer('up', placeOf(event), event.shiftKey);
  });
  on('pointercancel', (event) => {
    if (isFinger(event)) fingers.cancel(event.pointerId);
    else editor.setTool(editor.state.tool);
  });
  on('pointerleave', () => editor.pointerLeft());
  on('contextmenu', (event) => event.preventDefault());
  on('keydown', (event) => {
    if (event.key !== ' ') return;
    event.preventDefault();
    holdsSpace = true;
  });
  on('keyup', (event) => (holdsSpace &&= event.key !== ' '));
  on('blur', () => (holdsSpace = false));
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small steps with the control key.
    const factor = Math.exp(-Math.max(-200, Math.min(200, pixels * (event.ctrlKey ? 5 : 1))) / 500);
    editor.setView(zoom(editor.state.view, factor, placeOf(event)));
  });
}
