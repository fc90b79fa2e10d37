import type { Path } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { Message } from '../messages/message';
import type { PlacedElement, PlanLine } from '../result/types';

/** In the support's own axes. */
export interface LayoutElement extends PlacedElement {
  /** Its place in the layout's `elements`. */
  readonly id: number;
  /** From the support's face, where it stands. */
  readonly distance: Millimetres;
  /** How far it was moved from its even place. */
  readonly moved: Millimetres;
}

/** A value measured at some elements. */
export interface Measure {
  readonly value: number;
  readonly elements: readonly number[];
}

export interface LayoutRow {
  /** Its place in the design file. */
  readonly index: number;
  readonly distance: Millimetres;
  readonly line: Path;
  readonly elements: readonly LayoutElement[];
  /** How many of them lie outside the shadows. */
  readonly counted: number;
  /** Along the row, without the shadows. At an open end, twice the distance to it. */
  readonly gaps: readonly Measure[];
}

export interface Layout {
  /** Innermost first. */
  readonly rows: readonly LayoutRow[];
  readonly elements: readonly LayoutElement[];
  readonly lines: readonly PlanLine[];
  /** Of rails: the rows that all have. Further ones are studs added to single rails. */
  readonly regularRows?: number;
  readonly notices?: readonly Message[];
}

export const idsOf = (...rows: readonly LayoutRow[]): number[] =>
  ([] as number[]).concat(...rows.map(({ elements }) => elements.map(({ id }) => id)));

/** The spacings between neighbouring rows, innermost first. */
export function rowSpacings({ rows }: Layout): Millimetres[] {
  return rows.slice(1).map((row, index) => row.distance - (rows[index]?.distance ?? 0));
}

/** The layout as if its outermost row were not there. */
export function withoutLastRow(layout: Layout): Layout {
  const rows = layout.rows.slice(0, -1);
  return { ...layout, rows, elements: rows.flatMap(({ elements }) => elements) };
}
