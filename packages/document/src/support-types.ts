import { type Reinforcement, withoutSiteData } from '@punchline/core';
import { refOf, standIn } from './decode';
import { type Fields, isFields, type Ref, ROOT } from './keys';
import { getAt } from './paths';
import type { FieldEdit } from './preview';
import { changedIndices, itemsOf, sameValue } from './values';

/** What the supports of a type share: the reinforcement, without what belongs to one place on site. */
export function sharedLayout({ reinforcement }: Fields): unknown {
  const rows = getAt(reinforcement, ['rows']);
  const hasSoundRows = rows === undefined || (Array.isArray(rows) && rows.every(isFields));
  return isFields(reinforcement) && hasSoundRows
    ? withoutSiteData(reinforcement as Reinforcement)
    : reinforcement;
}

export const sameLayout = (a: Fields, b: Fields): boolean =>
  a.reinforcement === b.reinforcement || sameValue(sharedLayout(a), sharedLayout(b));

const rowsIn = (support: Fields | undefined): readonly Fields[] =>
  itemsOf(getAt(support, ['reinforcement', 'rows']));

/** The model's layout with the member's own site data, which follows its row when rows come and go. */
function layoutFor(member: Fields, model: Fields, modelBefore = model): unknown {
  const layout = sharedLayout(model);
  if (!isFields(layout)) return layout;
  const formerRows = rowsIn(modelBefore).map(refOf);
  const rows = rowsIn(model).map((row): Fields => {
    const own = rowsIn(member)[formerRows.indexOf(refOf(row))];
    // Without a ref, a new row would be taken for the successor of one that is deleted.
    return standIn({ ...row, moved: own?.moved, asBuilt: own?.asBuilt }, refOf(own) ?? refOf(row) ?? ROOT);
  });
  const keepsSystem = layout.system === getAt(member, ['reinforcement', 'system']);
  const own = (name: string): unknown => (keepsSystem ? getAt(member, ['reinforcement', name]) : undefined);
  return {
    ...layout,
    rows: Array.isArray(layout.rows) ? rows : layout.rows,
    abandonedHoles: own('abandonedHoles'),
    asBuilt: own('asBuilt'),
  };
}

const edit = (support: Fields, name: string, value: unknown): FieldEdit => ({
  ref: refOf(support) ?? ROOT,
  path: [name],
  value,
});

/** `former` has what each support that the step touched was before it, and nothing for a new one. */
function unify(members: readonly Fields[], former: ReadonlyMap<Fields, Fields | undefined>): FieldEdit[] {
  const [edited, steady, bringing, joining]: [Fields[], Fields[], Fields[], Fields[]] = [[], [], [], []];
  for (const member of members) {
    const was = former.has(member) ? former.get(member) : member;
    const keepsLayout = was !== undefined && sameLayout(was, member);
    if (was?.type === member.type) (keepsLayout ? steady : edited).push(member);
    else (keepsLayout ? joining : bringing).push(member);
  }
  const [first] = edited;
  const agree = !first || edited.every((member) => sameLayout(member, first));
  const model =
    (agree ? first : undefined) ??
    steady[0] ??
    bringing[0] ??
    joining.find((member) => member.reinforcement !== undefined);
  const differs = (member: Fields): boolean => model !== undefined && !sameLayout(member, model);
  const leaving = [...(agree ? [] : edited), ...bringing.filter(differs)];
  const following = [...(first && agree ? steady : []), ...joining].filter(differs);
  return [
    ...leaving.map((member) => edit(member, 'type', undefined)),
    ...following.map((member) =>
      edit(member, 'reinforcement', model && layoutFor(member, model, former.get(model))),
    ),
  ];
}

function listIn(fields: Fields | undefined, name: string): readonly unknown[] {
  const list = fields?.[name];
  return Array.isArray(list) ? list : [];
}

/** The items of `after` that are new or changed, each with what it was. */
function changesIn(before: readonly unknown[], after: readonly unknown[]): Map<Fields, Fields | undefined> {
  const indices = changedIndices(before, after);
  const at = (list: readonly unknown[]): readonly Fields[] => itemsOf(indices.map((index) => list[index]));
  const was = new Map<Ref | undefined, Fields>(at(before).map((item) => [refOf(item), item]));
  return new Map(
    at(after)
      .map((item) => [item, was.get(refOf(item))] as const)
      .filter(([item, former]) => item !== former),
  );
}

/**
 * The edits that keep each type's supports alike after a step has turned the design `before` into `after`.
 * A changed layout goes to the other members, and a support that joins takes the type's. A layout that the
 * step itself wrote is never replaced: where it does not fit the type, its support leaves the type.
 */
export function typeEdits(before: Fields, after: Fields): FieldEdit[] {
  return [...changesIn(listIn(before, 'slabs'), listIn(after, 'slabs'))].flatMap(([slab, slabBefore]) => {
    const former = changesIn(listIn(slabBefore, 'supports'), listIn(slab, 'supports'));
    const reshaped = [...former].filter(
      ([support, was]) =>
        typeof support.type === 'string' && (was?.type !== support.type || !sameLayout(was, support)),
    );
    return [...new Set(reshaped.map(([support]) => support.type))].flatMap((type) =>
      unify(
        itemsOf(slab.supports).filter((support) => support.type === type),
        former,
      ),
    );
  });
}
