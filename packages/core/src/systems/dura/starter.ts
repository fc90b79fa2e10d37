import type { Slab, Support } from '../../design/schema';
import { type Proportions, proportionsOf } from '../proportions';
import type { Dura } from './schema';

export type DuraParts = Required<Omit<Dura, 'system'>>;

const upTo = (step: number, length: number): number => step * Math.ceil(length / step);

/** Each part in good proportions, for adding it to a design. */
export function duraStarterParts({ d, girth, sides: [x, y] }: Proportions): DuraParts {
  const extent = upTo(5, d);
  return {
    cages: { diameter: 10, legs: 1, spacing: d > 160 ? 100 : 95, extent: upTo(100, 2.5 * d) },
    sElements: {
      diameter: 16,
      legs: 4 * Math.ceil((girth + 2 * Math.PI * extent) / (8 * d)),
      angle: 45,
      extent,
    },
    head: { cx: upTo(50, x + 2 * d), cy: upTo(50, y + 2 * d), height: upTo(10, 0.65 * d), level: 40 },
  };
}

export function defaultDuraParts(slab: Slab, support: Support): DuraParts {
  return duraStarterParts(proportionsOf(slab, support));
}
