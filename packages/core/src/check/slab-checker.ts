import type { Box } from '@punchline/geometry';
import type { Slab, Support } from '../design/schema';
import { checkJoint } from '../joints/check';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import type { SupportResult } from '../result/types';
import { changedOpenings, watchingOpenings } from '../site/slab-geometry';
import { voidsAt } from '../site/voids';
import { changedWalls } from '../site/walls';
import { type CheckOptions, checkSupport } from './check-support';
import { BoxGrid } from './box-grid';
import { areLinked, type Claim, claimOf, NAMED_NEIGHBOURS, withOverlaps } from './neighbours';

interface Entry extends Claim {
  /** With the neighbours taken into account. Absent while it has to be worked out again. */
  final?: SupportResult | undefined;
  /** Where its check looked for openings, which is further than for walls. */
  readonly sight: Sight;
}

interface Sight {
  readonly support: Support;
  readonly box: Box;
}

/** With more outdated supports than this, one pass over all is quicker than a search for each. */
const MOST_SOUGHT = 50;

/** Everything of a slab that a support's or a joint's own check reads, apart from the openings and walls. */
function contextOf(slab: Slab): unknown[] {
  const { id, kind, code, outline, properties, existingBars, supports } = slab;
  return [
    id,
    kind,
    code,
    outline,
    properties,
    existingBars,
    kind === 'foundation' && (supports?.length ?? 0) <= 1,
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
  private sights = new BoxGrid<Sight>();
  private openings: Slab['openings'];
  private walls: Slab['walls'];
  /** Those of the last check that an opening or a wall has outdated since. */
  private outdated = new Set<Support>();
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
    const places: number[] = [];
    for (let index = 0; index < Math.max(supports.length, before.length); index++) {
      if (supports[index] !== before[index]) places.push(index);
    }
    if (places.length + this.outdated.size === 0) return this.results;

    const at = (list: readonly Support[]): Support[] => places.flatMap((index) => list[index] ?? []);
    const kept = new Set(at(supports));
    const removed = at(before).filter((support) => !kept.has(support));
    let neighboursChanged = false;
    for (const support of [...removed, ...this.outdated]) if (this.remove(support)) neighboursChanged = true;
    for (const support of removed) this.outdated.delete(support);
    for (const support of [...kept, ...this.outdated])
      if (!this.entries.has(support) && this.add(slab, support)) neighboursChanged = true;

    const results = this.results.slice(0, supports.length);
    const renewed =
      neighboursChanged || this.outdated.size > MOST_SOUGHT
        ? supports.keys()
        : [...places, ...[...this.outdated].map((support) => supports.indexOf(support))];
    for (const index of renewed) {
      const support = supports[index];
      if (support) results[index] = this.resultOf(support);
    }
    this.outdated.clear();
    [this.supports, this.results] = [supports, results];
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
    const isSame = context.every((part, index) => part === this.context[index]);
    if (isSame && slab.openings === this.openings && slab.walls === this.walls) return;
    const changed = isSame ? this.changedBoxes(slab) : undefined;
    [this.openings, this.walls, this.joints] = [slab.openings, slab.walls, new WeakMap()];
    for (const box of changed ?? [])
      for (const { support } of this.sights.near(box)) this.outdated.add(support);
    if (changed) return;
    [this.context, this.entries, this.grid, this.supports] = [context, new Map(), new BoxGrid(), []];
    [this.results, this.sights, this.outdated] = [[], new BoxGrid(), new Set()];
  }

  private changedBoxes(slab: Slab): Box[] | undefined {
    const boxes = changedOpenings(this.openings, slab.openings);
    if (!boxes) return undefined;
    const voids = [slab, { ...slab, openings: this.openings }].flatMap((state) => voidsAt(state, boxes));
    return [...boxes, ...voids, ...changedWalls(this.walls, slab.walls)];
  }

  private add(slab: Slab, support: Support): boolean {
    const [result, box] = watchingOpenings(() => checkSupport(slab, support, this.options));
    const entry: Entry = { sight: { support, box }, ...claimOf(slab, support, result) };
    const disturbed = this.disturbNeighbours(entry);
    this.entries.set(support, entry);
    this.grid.add(entry);
    this.sights.add(entry.sight);
    return disturbed;
  }

  private remove(support: Support): boolean {
    const entry = this.entries.get(support);
    if (!entry) return false;
    this.entries.delete(support);
    this.grid.remove(entry);
    this.sights.remove(entry.sight);
    return this.disturbNeighbours(entry);
  }

  private disturbNeighbours(entry: Entry): boolean {
    // Nothing is settled during a first check, however many supports stand in one place.
    if (this.results.length === 0) return false;
    let disturbed = false;
    for (const other of this.grid.near(entry.box)) {
      if (!other.final || !areLinked(entry, other)) continue;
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
      if (other !== entry && areLinked(entry, other) && ids.push(other.support.id) === NAMED_NEIGHBOURS)
        break;
    }
    return ids.sort();
  }
}
