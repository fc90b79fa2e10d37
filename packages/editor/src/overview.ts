import type { Status } from '@punchline/core';
import { INK } from '@punchline/drawing';

/** How the overview sorts results. Passing ones go by utilisation, up to and including `most`. */
export const BANDS = {
  low: { colour: '#4f86c6', most: 0.6 },
  middle: { colour: INK.outer, most: 0.85 },
  high: { colour: INK.pass, most: 1 },
  fail: { colour: INK.fail },
  'out-of-scope': { colour: INK['out-of-scope'] },
} as const;

export type Band = keyof typeof BANDS;

export function bandOf(result?: { readonly status: Status; readonly utilisation: number | null }): Band {
  if (result?.status !== 'pass') return result?.status ?? 'out-of-scope';
  const utilisation = result.utilisation ?? 0;
  return utilisation <= BANDS.low.most ? 'low' : utilisation <= BANDS.middle.most ? 'middle' : 'high';
}

/** A band's mark as SVG paths within ±8, for the plan and its legend. Each has a shape of its own. */
export function markOf(band: Band): {
  readonly body: string;
  readonly filled: string;
  readonly sign?: string;
} {
  const disc = 'M0-7A7 7 0 0 1 0 7A7 7 0 0 1 0-7Z';
  if (band === 'low') return { body: disc, filled: 'M0 0V-7A7 7 0 0 1 7 0Z' };
  if (band === 'middle') return { body: disc, filled: 'M0 7V-7A7 7 0 0 1 0 7Z' };
  if (band === 'high') return { body: disc, filled: disc };
  const [body, sign] =
    band === 'fail'
      ? ['M-7-7H7V7H-7Z', 'M-3.5-3.5l7 7m0-7l-7 7']
      : ['M0-7.3L7.5 6.5H-7.5Z', 'M0-3V1.5M0 3V5'];
  return { body, filled: body, sign };
}
