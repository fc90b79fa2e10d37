import { checkSlab, type Grouping, type Support, withProposal } from '@punchline/core';
import { applySupports, readDesign, type Ref, sameValue, type SupportChange } from '@punchline/document';
import type * as Y from 'yjs';
import type { Proposals } from './jobs';
import type { ChosenPart } from './scope';

export interface Applied {
  readonly count: number;
  /** The supports that were left as they are, because they or their surroundings changed meanwhile. */
  readonly overtaken: ReadonlySet<Ref>;
}

/** The changes whose supports nobody has touched, and which still pass in the slab as it is now. */
function stillValid(doc: Y.Doc, slabRef: Ref, changes: readonly SupportChange[]): SupportChange[] {
  const entry = readDesign(doc).slabs.find(({ ref }) => ref === slabRef);
  if (!entry?.slab || changes.length === 0) return [];
  const present = new Map(
    entry.supports.flatMap(({ ref, support }) => (support ? [[ref, support] as const] : [])),
  );
  const fresh = new Map(
    changes
      .filter(({ ref, before }) => sameValue(present.get(ref), before))
      .map((change) => [change.ref, change]),
  );
  const results = checkSlab({
    ...entry.slab,
    supports: [...present].map(([ref, support]) => fresh.get(ref)?.after ?? support),
  });
  const passing = [...present.keys()].flatMap((ref, index) => {
    const change = fresh.get(ref);
    const keepsLayout = change && sameValue(change.before.reinforcement, change.after.reinforcement);
    return change && (keepsLayout || results[index]?.status === 'pass') ? [change] : [];
  });
  // Writing a type's layout would spread it to a member that has to stay as it is.
  const changing = new Set(passing.map(({ ref }) => ref));
  const held = new Set(
    changes.filter(({ ref }) => !changing.has(ref)).map(({ ref }) => present.get(ref)?.type),
  );
  return passing.filter(({ after }) => after.type === undefined || !held.has(after.type));
}

function apply(
  doc: Y.Doc,
  parts: readonly ChosenPart[],
  changed: (support: Support, part: number) => Support,
): Applied {
  const wanted = parts.map(({ chosen }, part) =>
    chosen
      .map(({ ref, support }) => ({ ref, before: support, after: changed(support, part) }))
      .filter(({ before, after }) => !sameValue(before, after)),
  );
  const { applied } = applySupports(
    doc,
    parts.flatMap(({ ref }, part) => stillValid(doc, ref, wanted[part] ?? [])),
  );
  const done = new Set(applied);
  return {
    count: done.size,
    overtaken: new Set(wanted.flat().flatMap(({ ref }) => (done.has(ref) ? [] : [ref]))),
  };
}

export function applyProposals(doc: Y.Doc, parts: readonly ChosenPart[], proposals: Proposals): Applied {
  return apply(doc, parts, (support, part) => withProposal(support, proposals[part]?.get(support.id)));
}

/** A support that is in none of the new types leaves its old one, whose name may be given again. */
export function applyTypes(
  doc: Y.Doc,
  parts: readonly ChosenPart[],
  groupings: readonly Grouping[],
): Applied {
  const members = groupings.map(
    ({ types }) => new Map(types.flatMap((type) => type.members.map((member) => [member.id, member]))),
  );
  return apply(doc, parts, (support, part) => {
    const alone = { ...support };
    delete alone.type;
    return members[part]?.get(support.id) ?? alone;
  });
}
