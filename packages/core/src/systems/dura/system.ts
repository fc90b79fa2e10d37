import type { Proportions, System } from '../system';
import type { Dura } from './schema';
import { duraSteel } from './steel';

export type DuraParts = Required<Omit<Dura, 'system'>>;

const upTo = (step: number, length: number): number => step * Math.ceil(length / step);

/** Each part in good proportions, for adding it to a design. A head assumes a round column of the same girth. */
export function duraStarterParts({ d, girth }: Proportions): DuraParts {
  const side = upTo(50, girth / Math.PI + 2 * d);
  const extent = upTo(5, d);
  return {
    cages: { diameter: 10, legs: 1, spacing: d > 160 ? 100 : 95, extent: upTo(100, 2.5 * d) },
    sElements: {
      diameter: 16,
      legs: 4 * Math.ceil((girth + 2 * Math.PI * extent) / (8 * d)),
      angle: 45,
      extent,
    },
    head: { cx: side, cy: side, height: upTo(10, 0.65 * d), level: 40 },
  };
}

export const dura: System<Dura> = {
  codes: ['sia262-2013'],
  starter: (proportions) => ({ system: 'dura', cages: duraStarterParts(proportions).cages }),
  criticalCrack: duraSteel,
};
