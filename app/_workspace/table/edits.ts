import { type Slab, supportSchema } from '@punchline/core';
import {
  addPlaced,
  type Fields,
  freeLabel,
  getAt,
  itemsOf,
  type Problem,
  problemsOf,
  type Ref,
  refOf,
  setAt,
  type SlabEntry,
  STARTER_SHAPE,
  updateEntity,
} from '@punchline/document';
import type { ParsedNumber } from '@punchline/exchange';
import type * as Y from 'yjs';
import { COLUMN_IDS, type ColumnId, COLUMNS } from './columns';

/** Texts for one line of the table. */
export interface Assignment {
  /** Counted from 1, to name it in a fault. */
  readonly line: number;
  /** A label that no support has creates one. */
  readonly target: { readonly ref: Ref } | { readonly label: string };
  /** The load case itself, or its name, which adds it if it is new. Without either it is the first. */
  readonly load?: Fields | string;
  readonly cells: Partial<Record<ColumnId, string>>;
}

/** A key of the table's refusals, a text that is no clear number, or what the schema says. */
export type Reason = string | Exclude<ParsedNumber, { kind: 'number' }> | Problem;

export interface Fault {
  readonly line: number;
  readonly label: string;
  readonly column: ColumnId;
  readonly reason: Reason;
}

export interface Plan {
  readonly changed: ReadonlyMap<Ref, Fields>;
  readonly added: readonly Fields[];
  /** The labels of the added supports that took a size from the slab's last. */
  readonly unsized: readonly string[];
  readonly faults: readonly Fault[];
}

export interface Reader {
  number(text: string, column: ColumnId): ParsedNumber;
  /** How a choice is shown. It is accepted beside its id. */
  nameOf(column: ColumnId, choice: string): string;
}

interface Draft {
  readonly ref?: Ref;
  readonly known: readonly Problem[];
  fields: Fields;
  /** By the path of each field that was written. */
  readonly written: Map<string, Omit<Fault, 'reason'> & { readonly value: unknown }>;
}

function readCell(
  text: string,
  id: ColumnId,
  present: unknown,
  slab: Slab | undefined,
  reader: Reader,
): { value: unknown } | { reason: Reason } {
  const { numeric, choices } = COLUMNS[id];
  if (text === '') return id === 'x' || id === 'y' ? { reason: { kind: 'empty' } } : { value: undefined };
  if (choices) {
    const names = (choice: string): string[] => [choice, reader.nameOf(id, choice).toLowerCase()];
    const choice = choices(slab).find((each) => names(each).includes(text.toLowerCase()));
    return choice === undefined ? { reason: 'unknownChoice' } : { value: choice || undefined };
  }
  if (!numeric && !(id === 'size' && typeof present === 'number')) return { value: text };
  const parsed = reader.number(text, id);
  return parsed.kind === 'number' ? parsed : { reason: parsed };
}

/** The place of the line's load case, which is added where the line has something for it. */
function placeLoad(draft: Draft, { load, cells }: Assignment): number | undefined {
  const loads = itemsOf(draft.fields.loads);
  const place = loads.findIndex((each) =>
    typeof load === 'object' ? refOf(each) === refOf(load) : load === undefined || each.name === load,
  );
  if (place >= 0) return place;
  // A case that a colleague has deleted meanwhile stays deleted.
  if (typeof load === 'object') return undefined;
  if (!COLUMN_IDS.some((id) => COLUMNS[id].ofLoad && cells[id])) return undefined;
  const name = typeof load === 'string' ? load : freeLabel('LC', loads, 'name');
  draft.fields = { ...draft.fields, loads: [...loads, { name }] };
  return loads.length;
}

function assign(draft: Draft, assignment: Assignment, slab: Slab | undefined, reader: Reader): Fault[] {
  const load = placeLoad(draft, assignment);
  return COLUMN_IDS.flatMap((column): Fault[] => {
    const [text, { path: pathIn, write, ofLoad }] = [assignment.cells[column]?.trim(), COLUMNS[column]];
    if (text === undefined || (ofLoad && load === undefined)) return [];
    const where = { line: assignment.line, label: String(draft.fields.id), column };
    const refuse = (reason: Reason): Fault[] => [{ ...where, reason }];
    if (!pathIn) return refuse('readOnly');
    const path = pathIn(draft.fields, load ?? 0);
    if (!path) return text === '' ? [] : refuse('notApplicable');
    const present = getAt(draft.fields, path);
    const read = readCell(text, column, present, slab, reader);
    if ('reason' in read) return refuse(read.reason);
    const earlier = draft.written.get(path.join());
    if (earlier && ofLoad) return column === 'case' ? [] : refuse('repeated');
    if (earlier && earlier.value !== read.value) return refuse('conflicting');
    draft.written.set(path.join(), { ...where, value: read.value });
    if (read.value === present) return [];
    const next = write
      ? slab && write(draft.fields, read.value as string | undefined, slab)
      : setAt(draft.fields, path, read.value);
    if (!next) return refuse(slab ? 'notApplicable' : 'invalidSlab');
    draft.fields = next;
    return [];
  });
}

/** What the written cells have made invalid. A problem that the support had before does not stand in the way. */
function faultsOf({ fields, known, written }: Draft, labels: readonly unknown[]): Fault[] {
  const [first] = written.values();
  if (!first) return [];
  const names = itemsOf(fields.loads).map(({ name }) => name);
  const repeated = [...written.values()].flatMap((cell): Fault[] => {
    const among = cell.column === 'label' ? labels : cell.column === 'case' ? names : [];
    const reason = cell.column === 'label' ? 'repeatedLabel' : 'repeatedCase';
    return among.indexOf(cell.value) === among.lastIndexOf(cell.value) ? [] : [{ ...cell, reason }];
  });
  const invalid = problemsOf(supportSchema, fields).flatMap((problem): Fault[] => {
    const cell = written.get(problem.path.join());
    if (cell) return [{ ...cell, reason: problem }];
    if (known.some(({ path }) => path.join() === problem.path.join())) return [];
    return [{ ...first, reason: problem.path.at(-1) === 'V' ? 'noCase' : problem }];
  });
  return [...repeated, ...invalid];
}

function lacksSize({ fields, written }: Draft): boolean {
  const paths = [COLUMNS.cx, COLUMNS.cy].map(({ path }) => path?.(fields, 0));
  return paths.some((path) => path && !written.has(path.join()));
}

/** Works out the supports that the texts would give, and everything that is wrong with them. It writes nothing. */
export function planEdits(slab: SlabEntry, assignments: readonly Assignment[], reader: Reader): Plan {
  const drafts = slab.supports.map(({ ref, fields, problems }): Draft => ({
    ref,
    fields,
    known: problems,
    written: new Map(),
  }));
  const byRef = new Map(drafts.map((draft) => [draft.ref, draft]));
  const byLabel = new Map(drafts.map((draft) => [draft.fields.id, draft]));
  const shape = slab.supports.at(-1)?.support?.shape ?? STARTER_SHAPE;

  function draftFor({ target, cells }: Assignment): Draft | undefined {
    if ('ref' in target) return byRef.get(target.ref);
    if (!byLabel.has(target.label) && target.label && cells.x && cells.y) {
      const fields = { id: target.label, at: [0, 0], shape, loads: [] };
      byLabel.set(target.label, drafts[drafts.push({ fields, known: [], written: new Map() }) - 1] as Draft);
    }
    return byLabel.get(target.label);
  }

  const faults = assignments.flatMap((assignment): Fault[] => {
    const draft = draftFor(assignment);
    if (draft) return assign(draft, assignment, slab.slab, reader);
    const label = 'label' in assignment.target ? assignment.target.label : '';
    return [{ line: assignment.line, label, column: 'label', reason: 'unknownLabel' }];
  });
  const labels = drafts.map(({ fields }) => fields.id);
  const refused = new Set(faults.map(({ label }) => label));
  const changed = drafts.flatMap(({ ref, fields }, index) =>
    ref !== undefined && fields !== slab.supports[index]?.fields ? [[ref, fields] as const] : [],
  );
  const added = drafts.slice(slab.supports.length);
  return {
    changed: new Map(changed),
    added: added.map(({ fields }) => fields),
    unsized: added.filter(lacksSize).map(({ fields }) => String(fields.id)),
    faults: [
      ...faults,
      ...drafts.flatMap((draft) => (refused.has(String(draft.fields.id)) ? [] : faultsOf(draft, labels))),
    ].sort((a, b) => a.line - b.line),
  };
}

/**
 * A new system's starting layout is proportioned for each support. The members of a type must get the same one,
 * so only the first is written, and the document passes it on.
 */
function onePerType(slab: SlabEntry, changed: Plan['changed']): Plan['changed'] {
  const seen = new Set<string>();
  const systemOf = (fields: Fields): unknown => getAt(fields, ['reinforcement', 'system']);
  return new Map(
    slab.supports.flatMap(({ ref, fields: before }): [Ref, Fields][] => {
      const after = changed.get(ref);
      if (!after) return [];
      if (after.type === undefined || systemOf(after) === systemOf(before)) return [[ref, after]];
      const key = JSON.stringify([after.type, systemOf(after)]);
      const follows = seen.has(key);
      seen.add(key);
      return [[ref, follows ? { ...after, reinforcement: before.reinforcement } : after]];
    }),
  );
}

export function applyPlan(doc: Y.Doc, slab: SlabEntry, { changed, added }: Plan): void {
  for (const [ref, fields] of onePerType(slab, changed)) updateEntity(doc, ref, () => fields);
  addPlaced(doc, slab.ref, 'supports', added);
}
