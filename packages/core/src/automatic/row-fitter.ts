import { isClosed, outsideMasks, pathLength, stretchesOf } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { LIMITS } from '../design/limits';
import { closeSpacings } from '../layout/measures';
import { placeRow } from '../layout/rows';
import type { Row } from '../layout/schema';
import type { Perimeters } from '../site/perimeters';
import { stepBelow } from './steps';

export interface Clearances {
  /** Between two elements, and from one to an edge or an opening. */
  readonly spacing: Millimetres;
  readonly edge: Millimetres;
}

/** How many elements beyond the fewest conceivable are tried, to get past edges and openings. */
const SPARE_ELEMENTS = 4;
/** As shares of a spacing. */
const OFFSETS = [0, 0.5, 0.25, 0.75];
const NOISE = 1e-7;

/** Finds the fewest elements that make one row. */
export class RowFitter {
  private readonly lengths = new Map<Millimetres, Millimetres[]>();

  constructor(private readonly perimeters: Perimeters) {}

  /** No fewer elements keep the gaps within `gap`. Infinite where there is no row at this distance. */
  leastCount(distance: Millimetres, gap: Millimetres): number {
    let count = 0;
    for (const length of this.stretchLengths(distance)) count += Math.ceil(length / gap - NOISE);
    return count > 0 ? count : Infinity;
  }

  /** No more elements keep `spacing` apart. */
  mostCount(distance: Millimetres, spacing: Millimetres): number {
    let count = 0;
    for (const length of this.stretchLengths(distance)) count += Math.floor(length / spacing + NOISE);
    // Elements on both sides of a shadow stand further apart than their gap.
    return Math.min(LIMITS.elementsPerRow, count + this.perimeters.shadowMasks(distance).length);
  }

  /** A row with at least `needed` elements that count and no gap above `gap`. */
  fit(distance: Millimetres, needed: number, gap: Millimetres, clear: Clearances): Row | undefined {
    const least = Math.max(needed, this.leastCount(distance, gap));
    const most = Math.min(least + SPARE_ELEMENTS, this.mostCount(distance, clear.spacing));
    for (let count = least; count <= most; count++) {
      const row = this.variants(distance, count).find((variant) => this.holds(variant, needed, gap, clear));
      if (row) return row;
    }
    return undefined;
  }

  private variants(distance: Millimetres, count: number): Row[] {
    const line = this.perimeters.rowLine(distance);
    const offsets = isClosed(line)
      ? OFFSETS.map((share) => stepBelow((share * pathLength(line)) / count))
      : [0];
    const even = offsets.map((offset) => (offset > 0 ? { distance, count, offset } : { distance, count }));
    const isShadowed = this.perimeters.shadowMasks(distance).length > 0;
    return isShadowed ? [{ distance, count, avoidOpenings: true }, ...even] : even;
  }

  private holds(row: Row, needed: number, gap: Millimetres, clear: Clearances): boolean {
    const placed = placeRow(this.perimeters, row, 0, 0);
    return (
      placed.counted >= needed &&
      placed.gaps.every(({ value }) => value <= gap + NOISE) &&
      closeSpacings(placed, clear.spacing).every(({ value }) => value >= clear.spacing - NOISE) &&
      this.perimeters.site
        .edgeDistances(placed.elements, clear.edge)
        .every((value) => value >= clear.edge - NOISE)
    );
  }

  /** Of each stretch of the row's line, without the shadows. */
  private stretchLengths(distance: Millimetres): Millimetres[] {
    let lengths = this.lengths.get(distance);
    if (!lengths) {
      const line = this.perimeters.rowLine(distance);
      const shadows = this.perimeters.shadowMasks(distance);
      const stretches = line.length === 0 ? [] : isClosed(line) ? [line] : stretchesOf(line);
      lengths = stretches.map((stretch) => pathLength(outsideMasks(stretch, shadows)));
      this.lengths.set(distance, lengths);
    }
    return lengths;
  }
}
