import type { Design, Load } from '@punchline/core';

export const LOAD = { name: 'ULS', V: 500, mSdX: 130, mSdY: 100 };

/**
 * A wall end at level 3. Calculated apart from the core: 0.908 at 500 kN and 1.035 at 570 kN, but 0.987 at 570 kN
 * with the strip moments of 500 kN.
 */
export function wallEnd(load: Partial<Load> = {}): Design {
  const section = { h: 340, dx: 300, dy: 300, fck: 30, mRdX: 250, mRdY: 250 };
  const shape = { type: 'wall-end', thickness: 300 } as const;
  return {
    format: 'punchline/1',
    name: 'Wall end',
    slabs: [
      {
        id: 'S1',
        code: 'sia262-2013',
        properties: { ...section, level: 3, rsX: 1500, rsY: 1500 },
        supports: [{ id: 'W1', at: [0, 0], shape, loads: [{ ...LOAD, ...load }] }],
      },
    ],
  };
}
