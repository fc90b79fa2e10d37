import type { Design } from '@punchline/core';
import { onTestFinished } from 'vitest';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { firstSlab, firstSupport, twoPeople } from '../../document/test/helpers';
import { Editor } from '../src/editor';
import { toScreen } from '../src/view';

function person(doc: Y.Doc, name: string) {
  const awareness = new Awareness(doc);
  awareness.setLocalStateField('user', { id: name, name });
  const editor = new Editor(doc, awareness);
  const disconnect = editor.connect();
  onTestFinished(() => awareness.destroy());
  editor.setView({ centre: { x: 0, y: 0 }, scale: 0.25, width: 800, height: 600 });
  const at = (event: 'down' | 'move' | 'up', x: number, y: number, shift = false) =>
    editor.pointer(event, toScreen(editor.state.view, { x, y }), shift);
  const click = (x: number, y: number, shift = false) =>
    (['down', 'up'] as const).forEach((event) => at(event, x, y, shift));
  const status = () => editor.state.results.get(firstSupport(doc).ref)!.status;
  const drag = ([x, y]: number[], to: number[], shift = false) => {
    at('down', x!, y!, shift);
    for (const event of ['move', 'up'] as const) at(event, to[0]!, to[1]!, shift);
  };
  const type = (x: number, y: number) => editor.tell((tool) => tool.place?.({ x, y }));
  const finish = () => editor.tell((tool) => tool.finish?.());
  const slab = () => firstSlab(doc).slab!;
  return { drag, type, finish, slab, doc, awareness, editor, disconnect, at, click, status };
}

/** A design, or else the Hilti slab, whose column's face is at x = −225, open for two people who see each other at once. */
export function session(design?: Design) {
  const docs = twoPeople(design);
  const [anna, ben] = [person(docs.anna.doc, 'Anna'), person(docs.ben.doc, 'Ben')];
  for (const [from, to] of [
    [anna, ben],
    [ben, anna],
  ]) {
    from!.doc.on('update', (update) => Y.applyUpdate(to!.doc, update, 'remote'));
    from!.awareness.on('update', (_: unknown, origin: unknown) => {
      if (origin === 'local')
        applyAwarenessUpdate(
          to!.awareness,
          encodeAwarenessUpdate(from!.awareness, [from!.doc.clientID]),
          'remote',
        );
    });
  }
  return { anna, ben };
}
