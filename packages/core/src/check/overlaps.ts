import type { SupportResult } from '../result/types';
import { BoxGrid } from './box-grid';
import { areLinked, type Claim, NAMED_NEIGHBOURS, withOverlaps } from './neighbours';

interface Settled {
  /** The first few that it is linked with. */
  readonly linked: readonly Claim[];
  readonly result: SupportResult;
}

/** Which of a slab's supports may punch through together, as they come and go. */
export class Overlaps {
  private grid = new BoxGrid<Claim>();
  private readonly settled = new Map<Claim, Settled>();
  /** Those that name only some of their neighbours, which the slab's order chooses. */
  private readonly crowded = new Set<Claim>();
  /** Whether the grid was filled in that order. */
  private isInOrder = false;

  constructor(private readonly claimsInOrder: () => Iterable<Claim>) {}

  /** Whether that unsettles another's result. */
  add(claim: Claim): boolean {
    const unsettled = this.unsettleNear(claim, (other) => areLinked(other, claim));
    this.grid.add(claim);
    this.isInOrder = false;
    return unsettled;
  }

  /** Whether that unsettles another's result. */
  remove(claim: Claim): boolean {
    this.grid.remove(claim);
    this.unsettle(claim);
    return this.unsettleNear(claim, (_, { linked }) => linked.includes(claim));
  }

  /** For when supports have changed places in the slab's list. Whether that unsettles a result. */
  reorder(): boolean {
    this.isInOrder = false;
    const changed = [...this.crowded].filter((claim) => {
      const known = this.settled.get(claim)?.linked;
      return this.linkedWith(claim).some((other) => !known?.includes(other));
    });
    for (const claim of changed) this.unsettle(claim);
    return changed.length > 0;
  }

  /** With the neighbours taken into account. */
  resultOf(claim: Claim): SupportResult {
    const known = this.settled.get(claim);
    if (known) return known.result;
    const linked = this.linkedWith(claim);
    const result = withOverlaps(claim.result, linked.map(({ support }) => support.id).sort());
    this.settled.set(claim, { linked, result });
    if (linked.length === NAMED_NEIGHBOURS) this.crowded.add(claim);
    return result;
  }

  private unsettle(claim: Claim): void {
    this.settled.delete(claim);
    this.crowded.delete(claim);
  }

  private unsettleNear({ box }: Claim, isAffected: (other: Claim, settled: Settled) => boolean): boolean {
    const count = this.settled.size;
    // Nothing is settled during a first check, however many supports stand in one place.
    if (count === 0) return false;
    for (const other of this.grid.near(box)) {
      const settled = this.settled.get(other);
      if (settled && isAffected(other, settled)) this.unsettle(other);
    }
    return this.settled.size < count;
  }

  private linkedWith(claim: Claim): Claim[] {
    const linked: Claim[] = [];
    for (const other of this.grid.near(claim.box)) {
      if (other !== claim && areLinked(claim, other) && linked.push(other) === NAMED_NEIGHBOURS) break;
    }
    if (linked.length < NAMED_NEIGHBOURS || this.isInOrder) return linked;
    [this.grid, this.isInOrder] = [new BoxGrid(), true];
    for (const each of this.claimsInOrder()) this.grid.add(each);
    return this.linkedWith(claim);
  }
}
