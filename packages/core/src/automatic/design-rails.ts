import { pathTurn } from '@punchline/geometry';
import { controlDistance } from '../codes/eurocode/formulas';
import { spacingLimits } from '../codes/eurocode/spacing';
import { designYieldStrength } from '../codes/term';
import { isEurocode } from '../codes/registry';
import type { Millimetres } from '../design/fields';
import { LIMITS } from '../design/limits';
import { barArea } from '../layout/bars';
import type { Perimeters } from '../site/perimeters';
import { Site } from '../site/site';
import { headWidth } from '../systems/ancoplus/rules';
import { defaultReinforcement } from '../systems/registry';
import type { Reinforcement } from '../systems/schema';
import { rotationZoneOf } from './code-rules';
import { bestOfDiameters } from './diameter-search';
import { EurocodeNeeds } from './eurocode-needs';
import { type Family, FeedbackSearch, type Found, leastReach } from './feedback-search';
import { obstacleIn } from './obstacles';
import {
  ancoplusPatterns,
  bandPatterns,
  countToReach,
  eurocodePattern,
  type Pattern,
  reachOf,
  stepsTo,
} from './radial-patterns';
import { RowFitter } from './row-fitter';
import { stepAbove, type Task, type Trial } from './task';

/** How many studs beyond the fewest that reach far enough are tried on a rail. */
const SPARE_STUDS = 3;

/** What a perimeter at `reach` is compared with to see how it grows. */
export const radiusOf = (perimeters: Perimeters): Millimetres =>
  perimeters.faceLength() / (2 * Math.PI) + perimeters.site.d / 2;

/** Stud rails, under any code. */
class RailSearch {
  private readonly perimeters: Perimeters;
  private readonly fitter: RowFitter;
  private readonly patternsFor: (diameter: Millimetres, least: Millimetres) => Pattern[];

  constructor(
    private readonly task: Task,
    private readonly allRound: boolean,
  ) {
    const { slab, support, options } = task;
    if (isEurocode(slab)) {
      const { perimeters, annex } = new EurocodeNeeds(task);
      const { site } = (this.perimeters = perimeters);
      const fywd = designYieldStrength(site.properties.fyk, annex.factors).value;
      const areaPerSpacing = annex.leastElementArea(site, fywd, 1).value;
      this.patternsFor = (diameter, least) => [
        eurocodePattern(site.d, spacingLimits(perimeters, annex), least, barArea(diameter) / areaPerSpacing),
      ];
    } else {
      const zone = rotationZoneOf(new Site(slab, support));
      const { site, control } = zone;
      const starter =
        options.system === 'ancoplus' ? task.try(defaultReinforcement('ancoplus', slab, support)) : undefined;
      if (starter?.result.status === 'out-of-scope') task.obstacle = obstacleIn(starter.result, task);
      this.perimeters = control.perimeters;
      this.patternsFor = (_, least) =>
        starter ? ancoplusPatterns(site.d, starter.result.rules, least) : bandPatterns(zone, least);
    }
    this.fitter = new RowFitter(this.perimeters);
  }

  /** Whether the control perimeter runs to an edge that leaves room for studs between it and the support. */
  get hasRoomBehind(): boolean {
    const { site } = this.perimeters;
    const distance = isEurocode(site.slab) ? controlDistance(site.d) : site.d / 2;
    const turnAt = (at: Millimetres): number => pathTurn(this.perimeters.rowLine(at));
    return turnAt((site.isFoundation ? 0.2 : 0.3) * site.d) > turnAt(distance) + 1e-6;
  }

  best(): Found | undefined {
    return bestOfDiameters(this.task, this.perimeters.site, {
      patternsFor: (diameter) => this.patternsFor(diameter, stepAbove(headWidth(diameter))),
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
    // Every code keeps the second studs within 1.5d of each other.
    const fewest = this.fitter.leastCount(first + step, 1.5 * this.perimeters.site.d);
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
    const system = this.task.options.system === 'ancoplus' ? 'ancoplus' : 'studs';
    const headCover = this.perimeters.site.properties.cover || undefined;
    return {
      system,
      diameter,
      rails,
      first,
      spacings,
      ...(headCover && { headCover }),
      avoidOpenings: true,
      trim: true,
      ...(this.allRound && { allRound: true }),
    };
  }
}

/** Rails that follow the control perimeter past room for studs would leave that side bare, so they come second. */
export function designRails(task: Task): Trial | undefined {
  const following = new RailSearch(task, false);
  return (following.hasRoomBehind ? new RailSearch(task, true).best() : undefined) ?? following.best();
}
