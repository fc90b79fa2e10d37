import type { Slab, Support } from '../design/schema';
import { checkJointIn } from '../joints/check';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import type { SupportResult } from '../result/types';
import { viewOfJoint, viewOfSupport } from '../zones/extents';
import { ZoneCache } from '../zones/zone-cache';
import type { ZoneSource, ZoneView } from '../zones/zone-view';
import { type CheckOptions, checkSupportIn } from './check-support';
import { type Claim, claimOf } from './neighbours';
import { Overlaps } from './overlaps';

interface CheckedJoint {
  readonly view: ZoneView;
  readonly result: JointResult;
}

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
  private readonly joints = new ZoneCache<Joint, CheckedJoint>();
  private jointResults: readonly JointResult[] = [];

  constructor(private readonly options: CheckOptions = {}) {}

  /** One result per support, in the slab's order. */
  check(slab: Slab): readonly SupportResult[] {
    const outdated = new Set(this.claims.follow(slab));
    if (outdated.size > 0 && outdated.size === this.claims.size) {
      for (const support of outdated) this.claims.delete(support);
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
    const present = new Set(slab.joints);
    const gone = this.joints.parts().filter((joint) => !present.has(joint));
    for (const joint of [...gone, ...this.joints.follow(slab)]) this.joints.delete(joint);
    const results = (slab.joints ?? []).map((joint) => {
      const checked = (source: ZoneSource): CheckedJoint => {
        const view = viewOfJoint(slab, joint, source);
        return { view, result: checkJointIn(view, joint, this.options) };
      };
      return (this.joints.get(joint) ?? this.joints.add(joint, checked)).result;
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
    const claim = this.claims.get(support);
    if (!claim) throw new Error(`Support ${support.id} is in its slab twice.`);
    return claim;
  }

  private add(slab: Slab, support: Support): boolean {
    if (this.claims.get(support)) return false;
    const claim = this.claims.add(support, (source) => {
      const view = viewOfSupport(slab, support, source);
      return claimOf(view, support, checkSupportIn(view, support, this.options));
    });
    return this.overlaps.add(claim);
  }

  private remove(support: Support): boolean {
    const claim = this.claims.get(support);
    this.claims.delete(support);
    return claim !== undefined && this.overlaps.remove(claim);
  }
}
