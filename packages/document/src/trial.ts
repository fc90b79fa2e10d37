import * as Y from 'yjs';
import { newStep, record, type Step } from './journal';
import { collect, type Pending, put } from './pending';
import { invalidate } from './state';

function drop({ byEntity }: Pending, { made }: Step): void {
  for (const [entity, writes] of byEntity) invalidate(entity, writes.keys());
  // A new entity has to be in the document to be read.
  for (const [{ parent, _item: item }, { marks }] of made) {
    if (marks.length > 0 || !(parent instanceof Y.Map) || !item?.parentSub) continue;
    parent.delete(item.parentSub);
    invalidate(parent);
  }
}

/** Runs commands, and writes what they did unless they throw or `isWanted` declines. Call it in a transaction. */
export function attempt<Outcome>(
  doc: Y.Doc,
  commands: () => Outcome,
  isWanted: (outcome: Outcome) => boolean,
): { readonly outcome: Outcome; readonly step: Step; readonly isKept: boolean } {
  const step = newStep();
  const pending: Pending = { writes: [], byEntity: new Map() };
  let isKept = false;
  try {
    const outcome = collect(doc, pending, () => record(doc, step, commands));
    isKept = isWanted(outcome);
    return { outcome, step, isKept };
  } finally {
    if (!isKept) drop(pending, step);
    else for (const write of pending.writes) put(...write);
  }
}
