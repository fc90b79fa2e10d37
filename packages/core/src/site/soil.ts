import { signedArea } from '@punchline/geometry';
import type { Perimeters } from './perimeters';
import type { Site } from './site';

/** A footing that stands out about evenly on all sides punches on a closed line, however near its edges are. */
export function isPad({ site, around }: Perimeters): boolean {
  const farthest = around.edges.at(-1);
  return site.isFoundation && farthest !== undefined && farthest.gap <= 2 * around.leastGap + 1e-6;
}

/** The conditions of the notices about a foundation's soil pressure. */
export function soilDoubts({
  properties,
  outline,
  isFoundation,
  slab,
  support,
}: Site): Record<string, boolean> {
  const area = outline.length > 0 ? signedArea(outline) / 1e6 : 0;
  const soilForce = (properties.soilPressure ?? 0) * area;
  const weight = (1.35 * 25 * properties.h * area) / 1e3;
  const isAlone = isFoundation && slab.supports?.length === 1;
  return {
    noSoilPressure: isFoundation && !properties.soilPressure,
    soilExceedsLoad: isAlone && support.loads.every(({ V }) => soilForce > 1.05 * (V + weight)),
  };
}
