import type { Annex } from '../codes/eurocode/annex';
import type { SteelDemand } from '../codes/eurocode/demand';
import { isInsideControl } from '../codes/eurocode/detailing';
import { type SpacingLimits, spacingLimits } from '../codes/eurocode/spacing';
import { amendedBy, type EurocodeSteel } from '../codes/eurocode/steel';
import type { Millimetres } from '../design/fields';
import { LIMITS } from '../design/limits';
import type { Row } from '../layout/schema';
import type { EurocodeNeeds } from './eurocode-needs';
import { type ChainLimits, cheapestChain, type Span } from './row-chain';
import type { Clearances, RowFitter } from './row-fitter';
import { STEP, stepAbove, stepBelow } from './steps';
import type { Task } from './task';

/** How often a chain is sought again because one of its rows did not fit. */
const ATTEMPTS = 150;

export const countOf = (rows: readonly Row[]): number => rows.reduce((sum, { count }) => sum + count, 0);

/** The rows of one size of rod or link with the fewest elements, under EN 1992. */
export class RowSearch {
  private readonly demands: SteelDemand[];
  private readonly annex: Annex;
  private readonly limits: SpacingLimits;
  /** Rows as they turned out on the plan, and null where none fits. */
  private readonly fitted = new Map<number, Row | null>();

  constructor(
    private readonly task: Task,
    private readonly needs: EurocodeNeeds,
    private readonly fitter: RowFitter,
    private readonly steel: EurocodeSteel,
    private readonly clear: Clearances,
  ) {
    this.demands = needs.demandsOn(steel);
    this.annex = amendedBy(steel, needs.annex);
    this.limits = spacingLimits(needs.perimeters, this.annex);
  }

  /**
   * The steel per row grows with the largest spacing s_r, so each s_r is a problem of its own. Only a layout with
   * at most `most` elements is of interest.
   */
  best(reach: Millimetres, most: number): Row[] | undefined {
    let best: Row[] | undefined;
    for (const sr of this.largestSpacings()) {
      const limits = this.limitsFor(sr, reach);
      for (const each of this.withSecondRowInCrack(limits)) {
        const rows = this.rowsWithin(each, sr, best ? countOf(best) - 1 : most);
        if (rows && countOf(rows) <= (best ? countOf(best) - 1 : most)) best = rows;
      }
      // A smaller s_r only helps by easing the steel. Stop once even the spacing rules alone cost too much.
      const bare = cheapestChain(
        limits,
        (place, at) => this.fitter.leastCount(at, this.gapAt(place, at)),
        () => true,
      );
      if (!bare || Math.max(bare.count, this.acrossCrack()) > (best ? countOf(best) - 1 : most)) break;
    }
    return best;
  }

  /** Where a foundation's crack is steep, also the chains whose second row shares the first one's work. */
  private withSecondRowInCrack(limits: ChainLimits): ChainLimits[] {
    const crack = Math.min(
      ...this.demands.map((demand) => (demand.Asw12 === undefined ? demand.crack : Infinity)),
    );
    const [nearest, furthest] = limits.secondRow;
    return crack >= nearest && crack < furthest
      ? [limits, { ...limits, secondRow: [nearest, crack] }]
      : [limits];
  }

  private largestSpacings(): Millimetres[] {
    const { site } = this.needs.perimeters;
    const { spacing } = this.task.options;
    const byArea =
      this.steel.area / this.annex.leastElementArea(site, this.steel.fywd(this.annex.factors), 1).value;
    const largest = stepBelow(Math.min(this.limits.further * site.d, byArea) - this.task.slack);
    const least = stepAbove(this.clear.spacing);
    const all = Array.from(
      { length: Math.max(0, (largest - least) / STEP + 1) },
      (_, index) => largest - index * STEP,
    );
    if (spacing !== undefined) return all.filter((sr) => sr === spacing);
    return this.demands.some(({ Asw12 }) => Asw12 !== undefined) ? all.slice(0, 1) : all;
  }

  private limitsFor(sr: Millimetres, reach: Millimetres): ChainLimits {
    const { d } = this.needs.perimeters.site;
    const { first, nearestSecond, furthestSecond, second } = this.limits;
    const { slack, options } = this.task;
    const least = options.spacing ?? stepAbove(this.clear.spacing);
    const firstRow: Span = [stepAbove(first[0] * d + slack / 2), stepBelow(first[1] * d - slack / 2)];
    const furthest = Math.min(firstRow[1] + sr, furthestSecond * d - slack / 2);
    return {
      first: firstRow,
      second: [least, Math.min(sr, stepBelow(second * d - slack))],
      further: [least, sr],
      secondRow: [nearestSecond > 0 ? nearestSecond * d + slack / 2 : 0, furthest],
      last: [reach, Math.max(reach, firstRow[1]) + sr],
    };
  }

  /** A chain is first costed by the rows' lengths. Its rows are then placed, until one costs what was assumed. */
  private rowsWithin(limits: ChainLimits, sr: Millimetres, most: number): Row[] | undefined {
    const further = this.neededAt(2, 0, sr);
    const needed = (place: number, at: Millimetres): number =>
      place < 2 ? this.neededAt(place, at, sr) : further;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const chain = cheapestChain(
        limits,
        (place, at) => this.assumedCount(place, at, needed(place, at)),
        (at) => this.needs.reaches(at),
      );
      if (
        !chain ||
        Math.max(chain.count, this.acrossCrack()) > most ||
        chain.distances.length > LIMITS.rowsPerSupport
      )
        break;
      const rows = chain.distances.flatMap((at, place) => this.fit(place, at, needed(place, at)) ?? []);
      if (rows.length === chain.distances.length && countOf(rows) === chain.count) return this.toppedUp(rows);
    }
    return undefined;
  }

  /** The rows that cross the crack must together hold the steel of all that Eq. 6.52 counts on. */
  private toppedUp(rows: Row[]): Row[] | undefined {
    for (const demand of this.demands.filter(({ Asw12 }) => Asw12 === undefined)) {
      const needed = this.elementsIn(demand.areaAcrossCrack());
      const crossing = rows.filter(({ distance }) => distance <= demand.crack).length;
      for (
        let place = 0, full = 0;
        countOf(rows.slice(0, crossing)) < needed;
        place = (place + 1) % crossing
      ) {
        const row = rows[place];
        const denser = row && this.fit(place, row.distance, row.count + 1);
        if (denser) rows[place] = denser;
        full = denser ? 0 : full + 1;
        if (full >= crossing) return undefined;
      }
    }
    return rows;
  }

  private elementsIn(area: number): number {
    return Math.ceil(area / (this.steel.area * this.task.target) - 1e-10);
  }

  private elementsFor(area: (demand: SteelDemand) => number): number {
    let most = 0;
    for (const demand of this.demands) most = Math.max(most, area(demand));
    return this.elementsIn(most);
  }

  private neededAt(place: number, distance: Millimetres, sr: Millimetres): number {
    return this.elementsFor((demand) => demand.rowArea(place, distance, sr));
  }

  private acrossCrack(): number {
    return this.elementsFor((demand) => (demand.Asw12 === undefined ? demand.areaAcrossCrack() : 0));
  }

  private gapAt(place: number, distance: Millimetres): Millimetres {
    const side = isInsideControl(place, distance, this.needs.control) ? 'inside' : 'outside';
    return this.limits[side] * this.needs.perimeters.site.d - this.task.slack;
  }

  private keyOf(place: number, distance: Millimetres, needed: number): number {
    return (distance * 1e4 + needed) * 2 + Number(isInsideControl(place, distance, this.needs.control));
  }

  private assumedCount(place: number, distance: Millimetres, needed: number): number {
    const known = this.fitted.get(this.keyOf(place, distance, needed));
    if (known !== undefined) return known?.count ?? Infinity;
    const count = Math.max(needed, this.fitter.leastCount(distance, this.gapAt(place, distance)));
    return count <= this.fitter.mostCount(distance, this.clear.spacing) ? count : Infinity;
  }

  private fit(place: number, distance: Millimetres, needed: number): Row | undefined {
    const key = this.keyOf(place, distance, needed);
    if (!this.fitted.has(key))
      this.fitted.set(
        key,
        this.fitter.fit(distance, needed, this.gapAt(place, distance), this.clear) ?? null,
      );
    return this.fitted.get(key) ?? undefined;
  }
}
