import { cyclic } from '@punchline/geometry';
import { LIMITS } from '../design/limits';
import type { Rails, Row } from '../layout/schema';
import type { Proportions } from './proportions';

const toFive = (length: number): number => Math.max(5, 5 * Math.floor(length / 5));

/** Three rows that keep the usual spacing limits around an interior support. */
export function starterRows({ d, girth, isCompact, largestSpacing = Infinity }: Proportions): Row[] {
  const [first, spacing] = isCompact
    ? [toFive(0.3 * d), toFive(0.5 * d)]
    : [toFive(Math.min(0.45 * d, largestSpacing)), toFive(Math.min(0.6 * d, largestSpacing))];
  return [0, 1, 2].map((row) => {
    const distance = first + row * spacing;
    const count = 4 * Math.ceil((girth + 2 * Math.PI * distance) / (4 * 1.5 * d));
    return { distance, count: Math.min(count, LIMITS.elementsPerRow) };
  });
}

export function starterRails(proportions: Proportions): Pick<Rails, 'rails' | 'first' | 'spacings'> {
  const rows = starterRows(proportions);
  const first = cyclic(rows, 0).distance;
  const spacing = cyclic(rows, 1).distance - first;
  return { rails: cyclic(rows, -1).count, first, spacings: [spacing, spacing] };
}
