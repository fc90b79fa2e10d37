import { DIN_ANNEX, RECOMMENDED_VALUES } from '../codes/eurocode/annexes';
import { SteelDemand } from '../codes/eurocode/demand';
import { perimetersOf } from '../codes/eurocode/geometry';
import { outsideOf } from '../codes/eurocode/head';
import { evaluateLoad, type LoadCase } from '../codes/eurocode/load-case';
import { outerPerimeter } from '../codes/eurocode/reinforced';
import { PlainSlab } from '../codes/eurocode/section';
import type { EurocodeSteel } from '../codes/eurocode/steel';
import { faceStrutCheck, strutCheck } from '../codes/eurocode/strut';
import type { Millimetres } from '../design/fields';
import { LIMITS } from '../design/limits';
import { OutOfScope } from '../messages/message';
import type { ResistanceCheck } from '../result/types';
import type { Perimeters } from '../site/perimeters';
import { Site } from '../site/site';
import { STEP, stepAbove, type Task } from './task';

/** What a support's loads ask of any reinforcement under EN 1992. */
export class EurocodeNeeds {
  readonly perimeters: Perimeters;
  /** Rows up to here lie inside some load's control perimeter. */
  readonly control: Millimetres;
  private readonly slab: PlainSlab;
  /** The loads that the concrete alone does not carry. */
  private readonly cases: LoadCase[];
  private readonly uOut: Millimetres;

  constructor(private readonly task: Task) {
    const annex = task.slab.code === 'din-en1992' ? DIN_ANNEX : RECOMMENDED_VALUES;
    const site = outsideOf(new Site(task.slab, task.support, { target: task.target }));
    this.perimeters = perimetersOf(site, annex);
    this.slab = new PlainSlab(this.perimeters, annex);
    const all = task.support.loads.map((load) => evaluateLoad(this.slab, undefined, load));
    this.control = Math.max(
      ...all.flatMap(({ reported, critical }) =>
        [reported, critical].map(({ perimeter }) => perimeter.distance),
      ),
    );
    this.cases = all.filter(({ plainSuffices }) => !plainSuffices);
    this.uOut = Math.max(0, ...this.demandsOn({ fywd: Infinity }).map(({ uOut }) => uOut));
  }

  demandsOn(steel: Pick<EurocodeSteel, 'fywd' | 'postInstalled'>): SteelDemand[] {
    return this.cases.map((loadCase) => new SteelDemand(this.slab, loadCase, steel));
  }

  /** The most overloaded strut, which no amount of steel relieves. */
  crushedStrut({ postInstalled }: EurocodeSteel): ResistanceCheck | undefined {
    return this.cases
      .flatMap(({ critical, face }) => [
        strutCheck(this.slab, critical, postInstalled),
        ...(face ? [faceStrutCheck(face)] : []),
      ])
      .filter(({ utilisation }) => !this.task.isEnough(utilisation))
      .sort((a, b) => b.utilisation - a.utilisation)[0];
  }

  /** Whether the outer perimeter is long enough with the last row at `distance`. */
  reaches(distance: Millimetres): boolean {
    try {
      const outer = outerPerimeter(this.perimeters, distance);
      return !outer || this.task.isEnough(this.uOut / outer.length);
    } catch (error) {
      if (error instanceof OutOfScope) return false;
      throw error;
    }
  }

  /** The nearest place for the last row. A perimeter need not grow steadily, so this scans before it halves. */
  leastReach(): Millimetres | undefined {
    const stride = stepAbove(this.perimeters.site.d / 2);
    for (let far = stride; far <= LIMITS.rowsPerSupport * stride; far += stride) {
      if (!this.reaches(far)) continue;
      let [near, found] = [far - stride, far];
      while (found - near > STEP) {
        const middle = stepAbove((near + found) / 2 - 1);
        if (this.reaches(middle)) found = middle;
        else near = middle;
      }
      return found;
    }
    return undefined;
  }
}
