import { between, distance, type Point } from '@punchline/geometry';
import type { Editor } from './editor';
import { pin, toPlan, zoom } from './view';

/** Pixels that a finger may wander and still tap. */
const TAP_PIXELS = 8;

/**
 * Turns fingers into the editor's pointer. A tap is a click. One finger drags what the tool grabs, and otherwise
 * pans. Two pan and zoom, and drop any drag. A tool hears nothing before it is known which of these it is.
 */
export class Fingers {
  private readonly places = new Map<number, Point>();
  private gesture: 'undecided' | 'drag' | 'view' = 'undecided';

  constructor(private readonly editor: Editor) {}

  down(id: number, screen: Point): void {
    this.places.set(id, screen);
    if (this.places.size === 1) this.gesture = 'undecided';
    else this.turnToView();
  }

  move(id: number, screen: Point): void {
    const { editor } = this;
    const before = this.places.get(id);
    if (!before) return;
    if (this.gesture === 'undecided') {
      if (distance(before, screen) < TAP_PIXELS) return;
      this.gesture = editor.grabs(before) ? 'drag' : 'view';
      if (this.gesture === 'drag') editor.pointer('down', before, false, true);
    }
    this.places.set(id, screen);
    if (this.gesture === 'drag') return editor.pointer('move', screen, false, true);
    const other = [...this.places].find(([each]) => each !== id)?.[1];
    const middle = (finger: Point): Point => (other ? between(finger, other, 0.5) : finger);
    const spread = (finger: Point): number => (other ? Math.max(1, distance(finger, other)) : 1);
    const { view } = editor.state;
    editor.setView(
      pin(zoom(view, spread(screen) / spread(before)), toPlan(view, middle(before)), middle(screen)),
    );
  }

  up(id: number): void {
    const place = this.places.get(id);
    this.places.delete(id);
    if (!place || this.gesture === 'view') return;
    const events = this.gesture === 'drag' ? (['up'] as const) : (['move', 'down', 'up'] as const);
    for (const event of events) this.editor.pointer(event, place, false, true);
  }

  cancel(id: number): void {
    this.places.delete(id);
    this.turnToView();
  }

  private turnToView(): void {
    if (this.gesture === 'drag') this.editor.setTool(this.editor.state.tool);
    this.gesture = 'view';
  }
}
