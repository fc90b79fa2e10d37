import type { BarGrid } from '@punchline/core';
import type { ReactNode } from 'react';
import { OptionalPart } from '../fields/optional-part';

export const STARTER_BARS: BarGrid = { at: [0, 0], spacingX: 150, spacingY: 150, diameter: 14 };

/** The grid of bars in an existing slab, for the slab or for one support. */
export function BarFields({
  label,
  starter = STARTER_BARS,
}: {
  label: string;
  starter?: BarGrid;
}): ReactNode {
  return <OptionalPart path={['existingBars']} label={label} starter={starter} />;
}
