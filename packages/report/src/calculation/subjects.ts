import type { Design, DesignResult, Joint, JointResult, Slab, Support, SupportResult } from '@punchline/core';
import { isRead } from '@punchline/inputs';
import { barsAt } from './inputs';

export interface Member {
  readonly support: Support;
  readonly result: SupportResult;
}

/** What gets a chapter: a support, the supports of a type with the one that is shown, or a joint. */
export type Subject = { readonly slab: Slab } & (
  | { readonly kind: 'support'; readonly shown: Member; readonly members: readonly Member[] }
  | { readonly kind: 'joint'; readonly joint: Joint; readonly result: JointResult }
);

export interface CheckedSlab {
  readonly slab: Slab;
  readonly members: readonly Member[];
  readonly joints: readonly Extract<Subject, { kind: 'joint' }>[];
}

function finder<Result extends { slab: string; id: string }>(
  results: readonly Result[],
): (slab: Slab, id: string) => Result {
  const byPlace = new Map(results.map((result) => [JSON.stringify([result.slab, result.id]), result]));
  return (slab, id) => {
    const result = byPlace.get(JSON.stringify([slab.id, id]));
    if (!result) throw new Error(`There is no result for ${id} in slab ${slab.id}.`);
    return result;
  };
}

export function checkedSlabs(design: Design, result: DesignResult): CheckedSlab[] {
  const [ofSupport, ofJoint] = [finder(result.supports), finder(result.joints)];
  return design.slabs.map((slab) => ({
    slab,
    members: (slab.supports ?? []).map((support) => ({ support, result: ofSupport(slab, support.id) })),
    joints: (slab.joints ?? []).map((joint) => ({
      kind: 'joint',
      slab,
      joint,
      result: ofJoint(slab, joint.id),
    })),
  }));
}

const sortedFields = (_key: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A type is only a name. Its members share a chapter only where the same drawings and inputs hold for them. */
function likeness(slab: Slab, { support, result }: Member, index: number): string | number {
  if (support.type === undefined || result.status === 'out-of-scope') return index;
  const { type, shape, properties = {}, head, reinforcement, beta, ke, aCrit } = support;
  const counted = result.elements.map(({ counts }) => Number(counts)).join('');
  const lines = result.lines.map(({ kind }) => kind);
  return JSON.stringify(
    [
      type,
      { ...shape, rotation: 0 },
      properties,
      head,
      reinforcement,
      beta,
      ke,
      aCrit,
      support.position,
      result.position,
      barsAt(slab, support),
      // The table of members has no room for strip moments.
      isRead('mSd', slab, support) && support.loads,
      counted,
      lines,
    ],
    sortedFields,
  );
}

function worse(a: Member, b: Member): Member {
  if (a.result.status !== b.result.status) return a.result.status === 'pass' ? b : a;
  return (b.result.utilisation ?? 0) > (a.result.utilisation ?? 0) ? b : a;
}

export function subjectsOf({ slab, members, joints }: CheckedSlab): Subject[] {
  const groups = new Map<string | number, Member[]>();
  members.forEach((member, index) => {
    const key = likeness(slab, member, index);
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  });
  return [
    ...[...groups.values()].map((group): Subject => ({
      kind: 'support',
      slab,
      members: group,
      shown: group.reduce(worse),
    })),
    ...joints,
  ];
}
