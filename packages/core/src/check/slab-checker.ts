import type { Slab, Support } from '../design/schema';
import { checkJointIn } from '../joints/check';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import type { SupportResult } from '../result/types';
import { viewOfJoint, viewOfSupport } from '../zones/extents';
import { ZoneCache } from '../zones/zone-cache';
import type { ZoneView } from '../zones/zone-view';
import { type CheckOptions, checkSupportIn } from './check-support';
import { type Claim, claimOf } from './neighbours';
import { Overlaps } from './overlaps';

/** With more outdated supports than this, one pass over all is quicker than a search for each. */
const MOST_SOUGHT = 50;

/**
 * Checks one slab again and again as it is edited. A result is kept, with its identity, while its support or joint
 * is the same object and its zone is equal. Nothing may be changed in place.
 */
export class SlabChecker {
  private readonly claims = new ZoneCache<Support, Claim>();
  private overlaps = this.noOverlaps();
  private supports: readonly Support[] = [];
  private results: SupportResult[] = [];
  private readonly joints = new ZoneCache<Joint, { view: ZoneView; result: JointResult }>();
  private jointResults: readonly JointResult[] = [];

  constructor(private readonly options: CheckOptions = {}) {}

  /** One result per support, in the slab's order. */
  check(slab: Slab): readonly SupportResult[] {
    const outdated = new Set(this.claims.follow(slab));
    if (outdated.size > 0 && outdated.size === this.claims.entries.size) {
      this.claims.entries.clear();
      outdated.clear();
      [this.overlaps, this.supports, this.results] = [this.noOverlaps(), [], []];
    }
    const [before, supports] = [this.supports, slab.supports ?? []];
    const places: number[] = [];
    for (let index = 0; index < Math.max(supports.length, before.length); index++) {
      if (supports[index] !== before[index]) places.push(index);
    }
    if (places.length + outdated.size === 0) return this.results;

    const at = (list: readonly Support[]): Support[] => places.flatMap((index) => list[index] ?? []);
    const kept = new Set(at(supports));
    const removed = at(before).filter((support) => !kept.has(support));
    const hasShifted = at(before).length > removed.length;
    let unsettled = false;
    for (const support of [...removed, ...outdated]) if (this.remove(support)) unsettled = true;
    for (const support of removed) outdated.delete(support);
    for (const support of [...kept, ...outdated]) if (this.add(slab, support)) unsettled = true;
    this.supports = supports;
    if (hasShifted && this.overlaps.reorder()) unsettled = true;

    const results = this.results.slice(0, supports.length);
    const renewed =
      unsettled || outdated.size > MOST_SOUGHT
        ? supports.keys()
        : [...places, ...[...outdated].map((support) => supports.indexOf(support))];
    for (const index of renewed) {
      const support = supports[index];
      if (support) results[index] = this.overlaps.resultOf(this.claimOf(support));
    }
    return (this.results = results);
  }

  /** One result per joint, in the slab's order. */
  checkJoints(slab: Slab): readonly JointResult[] {
    const { entries } = this.joints;
    const present = new Set(slab.joints);
    for (const joint of entries.keys()) if (!present.has(joint)) entries.delete(joint);
    for (const joint of this.joints.follow(slab)) entries.delete(joint);
    const results = (slab.joints ?? []).map((joint) => {
      const known = entries.get(joint);
      if (known) return known.result;
      const view = viewOfJoint(slab, joint, this.joints);
      const result = checkJointIn(view, joint, this.options);
      entries.set(joint, { view, result });
      return result;
    });
    const before = this.jointResults;
    const same =
      results.length === before.length && results.every((result, index) => result === before[index]);
    return same ? before : (this.jointResults = results);
  }

  private noOverlaps(): Overlaps {
    return new Overlaps(() => this.supports.map((support) => this.claimOf(support)));
  }

  private claimOf(support: Support): Claim {
    const claim = this.claims.entries.get(support);
    if (!claim) throw new Error(`Support ${support.id} is in its slab twice.`);
    return claim;
  }

  private add(slab: Slab, support: Support): boolean {
    if (this.claims.entries.has(support)) return false;
    const view = viewOfSupport(slab, support, this.claims);
    const claim = claimOf(view, support, checkSupportIn(view, support, this.options));
    this.claims.entries.set(support, claim);
    return this.overlaps.add(claim);
  }

  private remove(support: Support): boolean {
    const claim = this.claims.entries.get(support);
    this.claims.entries.delete(support);
    return claim !== undefined && this.overlaps.remove(claim);
  }
}
