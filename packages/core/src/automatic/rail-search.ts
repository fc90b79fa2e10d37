import { pathTurn } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { LIMITS } from '../design/limits';
import { headWidth } from '../layout/bars';
import type { Rails } from '../layout/schema';
import type { Perimeters } from '../site/perimeters';
import type { Reinforcement } from '../systems/schema';
import { bestOfDiameters } from './diameter-search';
import { type Family, FeedbackSearch, type Found, leastReach, radiusOf } from './feedback-search';
import { countToReach, type Pattern, reachOf, stepsTo } from './radial-patterns';
import { RowFitter } from './row-fitter';
import { stepAbove } from './steps';
import type { Task, Trial } from './task';

/** How many studs beyond the fewest that reach far enough are tried on a rail. */
const SPARE_STUDS = 3;

/** What a code allows the rails of one support. Distances are from its face. */
export interface RailPlan {
  readonly perimeters: Perimeters;
  /** Of the perimeter that the rails follow. */
  readonly control: Millimetres;
  readonly nearestFirst: Millimetres;
  /** No more lies between the second studs of two rails. */
  readonly innerGap: Millimetres;
  readonly largestDiameter: Millimetres;
  /** With steps of at least `least`. */
  patternsFor(diameter: Millimetres, least: Millimetres): Pattern[];
}

class RailSearch {
  private readonly perimeters: Perimeters;
  private readonly fitter: RowFitter;

  constructor(
    private readonly task: Task,
    private readonly plan: RailPlan,
    private readonly ofSystem: (rails: Rails) => Reinforcement,
  ) {
    this.perimeters = plan.perimeters;
    this.fitter = new RowFitter(plan.perimeters);
  }

  best(): Found | undefined {
    return bestOfDiameters(this.task, this.plan.largestDiameter, {
      patternsFor: (diameter) => this.plan.patternsFor(diameter, stepAbove(headWidth(diameter))),
      leastReach: this.leastReach.bind(this),
      bestOf: this.bestOf.bind(this),
    });
  }

  private bestOf(
    diameter: Millimetres,
    patterns: Pattern[],
    reach: Millimetres,
    most: number,
  ): Found | undefined {
    let best: Found | undefined;
    for (let spare = 0; spare <= SPARE_STUDS; spare++) {
      for (const pattern of patterns) {
        const studs = countToReach(pattern, reach) + spare;
        if (studs > LIMITS.rowsPerSupport) continue;
        const search = new FeedbackSearch(
          this.task,
          this.family(diameter, pattern, studs, reach),
          radiusOf(this.perimeters),
        );
        best = search.least(best ? best.cost - 1 : most) ?? best;
      }
    }
    return best;
  }

  private family(diameter: Millimetres, pattern: Pattern, studs: number, reach: Millimetres): Family {
    const [nearest, furthest] = reachOf(pattern, studs);
    const [first = 0, step = 0] = stepsTo(pattern, studs, reach);
    const fewest = this.fitter.leastCount(first + step, this.plan.innerGap);
    return {
      density: [fewest, LIMITS.elementsPerRow],
      reach: [Math.max(nearest, reach), furthest],
      layout: (rails, to) => this.rails(diameter, rails, stepsTo(pattern, studs, to)),
      cost: (rails) => rails * studs,
    };
  }

  private leastReach(diameter: Millimetres, pattern: Pattern): Millimetres | undefined {
    const { d } = this.perimeters.site;
    const dense = (reach: Millimetres): Reinforcement => {
      const rails = Math.min(LIMITS.elementsPerRow, this.fitter.leastCount(reach, 0.75 * d));
      return this.rails(diameter, rails, stepsTo(pattern, countToReach(pattern, reach), reach));
    };
    const span = [reachOf(pattern, 2)[0], reachOf(pattern, LIMITS.rowsPerSupport)[1]] as const;
    return leastReach(this.task, dense, span, radiusOf(this.perimeters));
  }

  private rails(
    diameter: Millimetres,
    rails: number,
    [first = 0, ...spacings]: Millimetres[],
  ): Reinforcement {
    const headCover = this.perimeters.site.properties.cover || undefined;
    return this.ofSystem({
      diameter,
      rails,
      first,
      spacings,
      ...(headCover && { headCover }),
      avoidOpenings: true,
      trim: true,
    });
  }
}

/** Whether the control perimeter runs to an edge that leaves room for studs between it and the support. */
function hasRoomBehind({ perimeters, nearestFirst, control }: RailPlan): boolean {
  const turnAt = (at: Millimetres): number => pathTurn(perimeters.rowLine(at));
  return turnAt(nearestFirst) > turnAt(control) + 1e-6;
}

/** Rails that follow the control perimeter past room for studs would leave that side bare, so they come second. */
export function designRails(
  task: Task,
  ofSystem: (rails: Rails) => Reinforcement,
  plan: RailPlan,
): Trial | undefined {
  const allRound = (rails: Rails): Reinforcement => ofSystem({ ...rails, allRound: true });
  const around = hasRoomBehind(plan) ? new RailSearch(task, plan, allRound).best() : undefined;
  return around ?? new RailSearch(task, plan, ofSystem).best();
}
