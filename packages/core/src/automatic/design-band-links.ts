import { controlZoneOf } from '../codes/load-rotation/control';
import type { Millimetres } from '../design/fields';
import { LIMITS } from '../design/limits';
import type { Row } from '../layout/schema';
import { Site } from '../site/site';
import { radiusOf } from './design-rails';
import { linkClearances } from './design-rows';
import { bestOfDiameters } from './diameter-search';
import { type Family, FeedbackSearch, type Found, leastReach } from './feedback-search';
import { bandPatterns, countToReach, type Pattern, reachOf, stepsTo } from './radial-patterns';
import { RowFitter } from './row-fitter';
import { stepAbove, type Task, type Trial } from './task';

/** In d_v: the gaps of the first two rows, and those tried for the rows beyond. */
const INNER_GAP = 1.5;
const OUTER_GAPS = [3, 2];

/** Links under SIA 262:2013 or the Model Code. The density is the number of legs in the band that counts. */
export function designBandLinks(task: Task): Trial | undefined {
  const { site, control } = controlZoneOf(new Site(task.slab, task.support));
  const { dv, perimeters } = control;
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
        const gap = (place < 2 ? INNER_GAP : place === rows - 1 ? outerGap : 3) * dv;
        return { distance: (distance += step), gap, count: fitter.leastCount(distance, gap) };
      });
      const band = planned.filter((row) => row.distance <= dv);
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
    const inBand = plan(0, start).filter(({ distance }) => distance <= dv);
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

  return bestOfDiameters(task, site, {
    patternsFor: (diameter) => bandPatterns(site.d, dv, stepAbove(linkClearances(site, diameter).spacing)),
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
          for (const gap of rows > 2 ? OUTER_GAPS : [INNER_GAP]) {
            const search = new FeedbackSearch(task, family(diameter, pattern, rows, gap, reach), radius);
            found = search.least(found ? found.cost - 1 : most) ?? found;
          }
        }
      }
      return found;
    },
  });
}
