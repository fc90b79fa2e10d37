import { bestOfDiameters } from '../../automatic/diameter-search';
import {
  type Family,
  FeedbackSearch,
  type Found,
  leastReach,
  radiusOf,
} from '../../automatic/feedback-search';
import { bandPatterns, countToReach, type Pattern, reachOf, stepsTo } from '../../automatic/radial-patterns';
import { RowFitter } from '../../automatic/row-fitter';
import { stepAbove } from '../../automatic/steps';
import type { Task, Trial } from '../../automatic/task';
import { controlZoneOf } from '../../codes/load-rotation/control';
import type { CrackCode } from '../../codes/load-rotation/method';
import type { Millimetres } from '../../design/fields';
import { LIMITS } from '../../design/limits';
import type { Row } from '../../layout/schema';
import { linkClearances } from './design';

/** In d_v: the gap that is tried in the last row, after the widest that counts in full. */
const CLOSER_OUTER_GAP = 2;

/** The density is the number of legs in the band that counts. */
export function designLinksInBand(task: Task, code: CrackCode): Trial | undefined {
  const zone = controlZoneOf(task.newSite(), code);
  const { site, control } = zone;
  const { detailing } = zone.parameters;
  const { dv, perimeters } = control;
  const bandEnd = detailing.band[1] * dv;
  const fitter = new RowFitter(perimeters);
  const radius = radiusOf(perimeters);

  function family(
    diameter: Millimetres,
    pattern: Pattern,
    rows: number,
    outerGap: number,
    least: Millimetres,
  ): Family {
    const plan = (
      legs: number,
      reach: Millimetres,
    ): { distance: Millimetres; gap: Millimetres; count: number }[] => {
      let distance = 0;
      const planned = stepsTo(pattern, rows, reach).map((step, place) => {
        const gap =
          (place < 2 ? detailing.innerGap : place === rows - 1 ? outerGap : detailing.outerGap) * dv;
        return { distance: (distance += step), gap, count: fitter.leastCount(distance, gap) };
      });
      const band = planned.filter((row) => row.distance <= bandEnd);
      for (
        let have = band.reduce((sum, { count }) => sum + count, 0);
        have < legs && band.length > 0;
        have++
      ) {
        band.reduce((a, b) => ((b.distance + radius) / b.count > (a.distance + radius) / a.count ? b : a))
          .count++;
      }
      return planned;
    };
    const [nearest, furthest] = reachOf(pattern, rows);
    const start = Math.max(nearest, least);
    const inBand = plan(0, start).filter(({ distance }) => distance <= bandEnd);
    return {
      density: [inBand.reduce((sum, { count }) => sum + count, 0), inBand.length * LIMITS.elementsPerRow],
      reach: [start, furthest],
      cost: (legs, reach) => plan(legs, reach).reduce((sum, { count }) => sum + count, 0),
      layout(legs, reach) {
        const fitted = plan(legs, reach).map(({ distance, count, gap }) =>
          fitter.fit(distance, count, gap, linkClearances(site, diameter)),
        );
        return fitted.every((row): row is Row => row !== undefined)
          ? { system: 'links', diameter, rows: fitted }
          : undefined;
      },
    };
  }

  return bestOfDiameters(task, detailing.largestDiameter(site.d), {
    patternsFor: (diameter) => bandPatterns(zone, stepAbove(linkClearances(site, diameter).spacing)),
    leastReach(diameter, usual) {
      const span = [reachOf(usual, 2)[0], reachOf(usual, LIMITS.rowsPerSupport)[1]] as const;
      return leastReach(
        task,
        (to) => family(diameter, usual, countToReach(usual, to), 1, to).layout(0, to),
        span,
        radius,
      );
    },
    bestOf(diameter, patterns, reach, most) {
      let found: Found | undefined;
      for (const spare of [0, 1]) {
        for (const pattern of patterns) {
          const rows = Math.min(LIMITS.rowsPerSupport, countToReach(pattern, reach) + spare);
          for (const gap of rows > 2 ? [detailing.outerGap, CLOSER_OUTER_GAP] : [detailing.innerGap]) {
            const search = new FeedbackSearch(task, family(diameter, pattern, rows, gap, reach), radius);
            found = search.least(found ? found.cost - 1 : most) ?? found;
          }
        }
      }
      return found;
    },
  });
}
