import type { JointResult, SupportResult } from '@punchline/core';
import {
  createJointChecker,
  createReadingChecker,
  type DesignReading,
  type FieldEdit,
  hasEntity,
  outlineRef,
  previewEdits,
  readDesign,
  type Ref,
} from '@punchline/document';
import type * as Y from 'yjs';
import { sceneOf } from './scene';
import { surviving } from './selection';
import type { Derived } from './state';

export type Picture = Omit<Derived, 'readOnly' | 'canUndo' | 'canRedo'>;

/** Gives the result to draw in place of a computed one, such as the one that a revision holds. */
export type DrawnResult = <Result extends SupportResult | JointResult>(computed: Result) => Result;

/** Reads, checks and draws a document again and again. What has not changed stays the same object. */
export function createDeriver(
  doc: Y.Doc,
  drawn?: DrawnResult,
): (drafts: readonly FieldEdit[], selection: ReadonlySet<Ref>, slab?: Ref) => Picture {
  const [checkSupports, checkJoints] = [createReadingChecker(), createJointChecker()];
  let last: Picture | undefined;
  let lastWritten: DesignReading | undefined;
  return (drafts, selection, slabRef) => {
    const written = readDesign(doc);
    const reading = previewEdits(written, drafts);
    const same = last?.reading === reading ? last : undefined;
    const results = same?.results ?? checkSupports(reading);
    const jointResults = same?.jointResults ?? checkJoints(reading);
    const slab = reading.slabs.find((entry) => entry.ref === slabRef) ?? reading.slabs[0];
    const supports = results.ofSlab(slab?.ref);
    const scene =
      same && same.slab === slab
        ? same.scene
        : sceneOf(
            slab,
            drawn ? supports.map(drawn) : supports,
            drawn ? new Map([...jointResults].map(([ref, result]) => [ref, drawn(result)])) : jointResults,
            last?.scene,
          );
    const exists = (ref: Ref): boolean =>
      slab && ref === outlineRef(slab.ref) ? slab.fields.outline !== undefined : hasEntity(doc, ref);
    const kept = last?.settled;
    const stands =
      written === lastWritten &&
      kept?.slab?.ref === slab?.ref &&
      (drafts.length > 0 || kept?.reading === written);
    const checked = { reading, results, jointResults, slab };
    lastWritten = written;
    return (last = {
      ...checked,
      settled: stands && kept ? kept : checked,
      scene,
      selection: surviving(selection, exists),
    });
  };
}
