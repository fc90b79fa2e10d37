import { type Design, designSchema, type Support } from '@punchline/core';
import { History, readDesign, refOf, seedDocument } from '@punchline/document';
import * as Y from 'yjs';
import example from '../../../examples/hilti-slab.json';

export const hiltiSlab = designSchema.parse(example);

export function sync(...docs: Y.Doc[]) {
  for (const from of docs) for (const to of docs) Y.applyUpdate(to, Y.encodeStateAsUpdate(from), 'remote');
}

/** Two people with the same design, who see each other's edits only on `merge`. */
export function twoPeople(design: Design = hiltiSlab, clientIds = [1, 2]) {
  const server = new Y.Doc();
  seedDocument(server, design);
  const [anna, ben] = clientIds.map((id) => {
    const doc = new Y.Doc();
    doc.clientID = id;
    sync(server, doc);
    return { doc, history: new History(doc) };
  });
  return { anna: anna!, ben: ben!, merge: () => sync(anna!.doc, ben!.doc) };
}

export const firstSlab = (doc: Y.Doc) => readDesign(doc).slabs[0]!;
export const firstSupport = (doc: Y.Doc) => firstSlab(doc).supports[0]!;
export const rowsIn = (doc: Y.Doc) =>
  (firstSupport(doc).fields.reinforcement as { rows: { distance: number; count: number }[] }).rows;
export const rowRef = (doc: Y.Doc, index: number) => refOf(rowsIn(doc)[index])!;

/** Copies of the Hilti column, 6 m apart on a slab without edges. */
export function floor(count: number, fields: Partial<Support> = {}): Design {
  const slab = { ...hiltiSlab.slabs[0]! };
  delete slab.outline;
  const supports = Array.from({ length: count }, (_, index): Support => {
    return { ...slab.supports![0]!, id: `C${index + 1}`, at: [6000 * index, 0], ...fields };
  });
  return { ...hiltiSlab, slabs: [{ ...slab, supports }] };
}
