/** Absorbs floating-point noise only, so that exactly 1 passes and 1.000001 fails. */
export const NOISE = 1e-9;

export function isWithinResistance(utilisation: number): boolean {
  return utilisation <= 1 + NOISE;
}

/** A utilisation for display, rounded up: 1.004 fails and must not read 1.00. */
export function roundUtilisation(utilisation: number): number {
  return Math.max(0, Math.ceil((utilisation - NOISE) * 100) / 100);
}

/** A value for display: four significant digits, but every digit before the point. */
export function roundForDisplay(value: number): number {
  if (Math.abs(value) < NOISE) return 0;
  return Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
}

/** A value and its limit for display, with as many digits as it takes to tell them apart. */
export function roundApart(actual: number, allowed: number): [number, number] {
  let rounded: [number, number] = [roundForDisplay(actual), roundForDisplay(allowed)];
  for (let digits = 5; digits <= 12 && rounded[0] === rounded[1]; digits++) {
    rounded = [Number(actual.toPrecision(digits)), Number(allowed.toPrecision(digits))];
  }
  return rounded;
}
