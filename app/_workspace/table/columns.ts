import {
  type Field,
  fieldAt,
  type Reinforcement,
  type Shape,
  type Slab,
  supportSchema,
  type SupportResult,
  systemsFor,
} from '@punchline/core';
import {
  type FieldPath,
  type Fields,
  getAt,
  itemsOf,
  refOf,
  setAt,
  type SupportEntry,
} from '@punchline/document';
import type { EditorState } from '@punchline/editor';
import { switchedTo } from '../../_design/inputs/reinforcement-fields';
import { reshaped, sizesOf } from '../../_design/inputs/shape-fields';

/** One load case of one support. A support without any has one line too. */
export interface Line {
  readonly key: string;
  readonly entry: SupportEntry;
  readonly load: number;
  readonly result?: SupportResult;
}

export const loadIn = ({ entry, load }: Line): Fields | undefined => itemsOf(entry.fields.loads)[load];

export function linesOf({ slab, results }: EditorState['settled']): Line[] {
  return (slab?.supports ?? []).flatMap((entry) => {
    const [, ...more] = itemsOf(entry.fields.loads);
    const keys = [entry.ref, ...more.map((load) => refOf(load) ?? '')];
    return keys.map((key, load) => ({ key, entry, load, result: results.get(entry.ref) }));
  });
}

export interface TableColumn {
  /** Pixels. */
  readonly width: number;
  /** The field that it shows, or the first of several. */
  readonly field?: Field;
  readonly unit?: string;
  readonly numeric?: boolean;
  /** It belongs to the line's load case, and not to the whole support. */
  readonly ofLoad?: boolean;
  /** Where the value is in the support. Nowhere if it does not apply. A column without this is a result. */
  path?(support: Fields, load: number): FieldPath | undefined;
  result?(line: Line): number | undefined;
  choices?(slab: Slab | undefined): readonly string[];
  /** Replaces the plain write. */
  write?(support: Fields, value: string | undefined, slab: Slab): Fields | undefined;
}

function described(path: FieldPath, width: number): TableColumn {
  const field = fieldAt(supportSchema, path);
  return {
    width,
    field,
    unit: field.unit,
    ...(field.type === 'number' && { numeric: true }),
    path: () => path,
  };
}

const ofLoad = (name: string, width: number): TableColumn => ({
  ...described(['loads', name], width),
  ofLoad: true,
  path: (_, load) => ['loads', load, name],
});

const side = (first: string, place: number, width: number): TableColumn => ({
  ...described(['shape', first], width),
  path({ shape }) {
    const name = sizesOf(getAt(shape, ['type']))[place];
    return name === undefined ? undefined : ['shape', name];
  },
});

const columns = {
  status: { width: 84, numeric: true, result: ({ result }) => result?.utilisation ?? undefined },
  label: described(['id'], 92),
  type: described(['type'], 60),
  case: ofLoad('name', 96),
  V: ofLoad('V', 76),
  Mx: ofLoad('Mx', 72),
  My: ofLoad('My', 72),
  caseUtilisation: { width: 88, numeric: true, result: ({ result, load }) => result?.loadUtilisations[load] },
  x: described(['at', 0], 96),
  y: described(['at', 1], 96),
  shape: {
    ...described(['shape', 'type'], 132),
    choices: () => fieldAt(supportSchema, ['shape', 'type']).values.map(String),
    write: (support, type) =>
      type ? { ...support, shape: reshaped(support.shape, type as Shape['type']) } : undefined,
  },
  cx: side('cx', 0, 112),
  cy: side('cy', 1, 84),
  rotation: {
    ...described(['shape', 'rotation'], 80),
    path: ({ shape }) => (getAt(shape, ['type']) === 'circle' ? undefined : ['shape', 'rotation']),
  },
  system: {
    ...described(['reinforcement', 'system'], 156),
    choices: (slab) => ['', ...(slab ? systemsFor(slab.code) : [])],
    write(fields, system, slab) {
      if (!system) return setAt(fields, ['reinforcement'], undefined);
      const support = supportSchema.safeParse(fields).data;
      const id = system as Reinforcement['system'];
      return support && { ...fields, reinforcement: switchedTo(id, slab, support, support.reinforcement) };
    },
  },
  size: {
    width: 56,
    path({ reinforcement }) {
      const name = ['size', 'diameter'].find((each) => getAt(reinforcement, [each]) !== undefined);
      return name === undefined ? undefined : ['reinforcement', name];
    },
  },
  elements: { width: 76, numeric: true, result: ({ result }) => result?.elements.length || undefined },
} satisfies Record<string, TableColumn>;

export type ColumnId = keyof typeof columns;
export const COLUMNS: Readonly<Record<ColumnId, TableColumn>> = columns;
export const COLUMN_IDS = Object.keys(COLUMNS) as ColumnId[];
export const EDITABLE_IDS = COLUMN_IDS.filter((id) => COLUMNS[id].path);

export function valueIn(line: Line, id: ColumnId): string | number | undefined {
  const { path, result } = COLUMNS[id];
  const place = path?.(line.entry.fields, line.load);
  const value = place ? getAt(line.entry.fields, place) : result?.(line);
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}
