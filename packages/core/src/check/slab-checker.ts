import type { Slab, Support } from '../design/schema';
import { checkJoint } from '../joints/check';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import type { SupportResult } from '../result/types';
import { type CheckOptions, checkSupport } from './check-support';
import { BoxGrid } from './box-grid';
import { type Claim, claimOf, NAMED_NEIGHBOURS, overlap, withOverlaps } from './neighbours';

interface Entry extends Claim {
  /** With the neighbours taken into account. Absent while it has to be worked out again. */
  final?: SupportResult | undefined;
}

/** Everything of a slab that a support's or a joint's own check reads. */
function contextOf(slab: Slab): unknown[] {
  const { id, kind, code, outline, openings, properties, existingBars, supports } = slab;
  return [
    id,
    kind,
    code,
    outline,
    openings,
    properties,
    existingBars,
    kind === 'foundation' && supports?.length === 1,
  ];
}

/**
 * Checks one slab again and again as it is edited. It recognises what is unchanged by object identity, so a
 * changed part must be a new object. Results that did not change keep their identity too.
 */
export class SlabChecker {
  private context: unknown[] = [];
  private entries = new Map<Support, Entry>();
  private grid = new BoxGrid<Entry>();
  private supports: readonly Support[] = [];
  private results: SupportResult[] = [];
  private joints = new WeakMap<Joint, JointResult>();
  private jointResults: readonly JointResult[] = [];

  constructor(private readonly options: CheckOptions = {}) {}

  /** One result per support, in the slab's order. */
  check(slab: Slab): readonly SupportResult[] {
    this.forgetOtherContext(slab);
    const supports = slab.supports ?? [];
    const before = this.supports;
    const added = supports.filter((support, index) => support !== before[index]);
    const removed = before.filter((support, index) => support !== supports[index]);
    if (added.length + removed.length === 0) return this.results;

    const kept = new Set(added);
    let neighboursChanged = false;
    for (const support of removed) if (!kept.has(support) && this.remove(support)) neighboursChanged = true;
    for (const support of added)
      if (!this.entries.has(support) && this.add(slab, support)) neighboursChanged = true;

    const previous = this.results;
    this.supports = supports;
    this.results = supports.map(
      (support, index) =>
        (!neighboursChanged && support === before[index] && previous[index]) || this.resultOf(support),
    );
    return this.results;
  }

  /** One result per joint, in the slab's order. */
  checkJoints(slab: Slab): readonly JointResult[] {
    this.forgetOtherContext(slab);
    const results = (slab.joints ?? []).map((joint) => {
      const result = this.joints.get(joint) ?? checkJoint(slab, joint, this.options);
      this.joints.set(joint, result);
      return result;
    });
    const before = this.jointResults;
    const same =
      results.length === before.length && results.every((result, index) => result === before[index]);
    return same ? before : (this.jointResults = results);
  }

  private forgetOtherContext(slab: Slab): void {
    const context = contextOf(slab);
    if (context.every((part, index) => part === this.context[index])) return;
    [this.context, this.entries, this.grid, this.supports] = [context, new Map(), new BoxGrid(), []];
    [this.results, this.joints] = [[], new WeakMap()];
  }

  private add(slab: Slab, support: Support): boolean {
    const entry: Entry = claimOf(support, checkSupport(slab, support, this.options));
    const disturbed = this.disturbNeighbours(entry);
    this.entries.set(support, entry);
    this.grid.add(entry);
    return disturbed;
  }

  private remove(support: Support): boolean {
    const entry = this.entries.get(support);
    if (!entry) return false;
    this.entries.delete(support);
    this.grid.remove(entry);
    return this.disturbNeighbours(entry);
  }

  private disturbNeighbours(entry: Entry): boolean {
    // Nothing is settled during a first check, however many supports stand in one place.
    if (this.results.length === 0) return false;
    let disturbed = false;
    for (const other of this.grid.near(entry.box)) {
      if (!other.final || !overlap(entry, other)) continue;
      other.final = undefined;
      disturbed = true;
    }
    return disturbed;
  }

  private resultOf(support: Support): SupportResult {
    const entry = this.entries.get(support);
    if (!entry) throw new Error(`Support ${support.id} is in its slab twice.`);
    return (entry.final ??= withOverlaps(entry.result, this.overlapping(entry)));
  }

  private overlapping(entry: Entry): string[] {
    const ids: string[] = [];
    for (const other of this.grid.near(entry.box)) {
      if (other !== entry && overlap(entry, other) && ids.push(other.support.id) === NAMED_NEIGHBOURS) break;
    }
    return ids.sort();
  }
}
