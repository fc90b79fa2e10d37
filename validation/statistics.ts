export interface Summary {
  readonly count: number;
  readonly mean: number;
  /** The sample's standard deviation over its mean. */
  readonly cov: number;
  /** The 5 % fractile of the sample itself, interpolated between its order statistics. */
  readonly fractile: number;
  readonly least: number;
}

export function summarise(ratios: readonly number[]): Summary {
  const count = ratios.length;
  const mean = ratios.reduce((sum, ratio) => sum + ratio, 0) / count;
  const variance = ratios.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0) / (count - 1);
  const sorted = ratios.toSorted((a, b) => a - b);
  const rank = 0.05 * (count - 1);
  const [below = NaN, above = below] = sorted.slice(Math.floor(rank));
  return {
    count,
    mean,
    cov: Math.sqrt(variance) / mean,
    fractile: below + (above - below) * (rank % 1),
    least: Math.min(...ratios),
  };
}
