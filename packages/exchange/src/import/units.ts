const GRAVITY = 9.80665;
const POUND_FORCE = (0.45359237 * GRAVITY) / 1000;

/** In mm. */
export const LENGTH_UNITS: Readonly<Record<string, number>> = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };

/** In kN. */
const FORCE_UNITS = {
  N: 0.001,
  kN: 1,
  MN: 1000,
  daN: 0.01,
  kgf: GRAVITY / 1000,
  tf: GRAVITY,
  lbf: POUND_FORCE,
  kip: 1000 * POUND_FORCE,
};

/** In kNm. */
const MOMENT_UNITS = Object.fromEntries(
  Object.entries(FORCE_UNITS).flatMap(([force, kilonewtons]) =>
    (force === 'lbf' || force === 'kip' ? ['ft', 'in'] : ['m', 'cm', 'mm']).map((length) => [
      force + length,
      (kilonewtons * (LENGTH_UNITS[length] ?? NaN)) / 1000,
    ]),
  ),
);

export type Quantity = 'force' | 'moment' | 'length' | 'angle';

export const UNITS: Readonly<Record<Quantity, Readonly<Record<string, number>>>> = {
  force: FORCE_UNITS,
  moment: MOMENT_UNITS,
  length: LENGTH_UNITS,
  angle: { '°': 1, deg: 1, grad: 1, rad: 180 / Math.PI, gon: 0.9 },
};

/** The name under which `UNITS` has a unit as people write it: `KN-m`, `kN·m` and `knm` are `kNm`. */
export function unitNamed(text: string, quantity: Quantity): string | undefined {
  const spelled = text
    .toLowerCase()
    .replace(/[\s\-−–·⋅*.[\]()]/g, '')
    .replace(/^tonf/, 'tf')
    .replace(/^kips/, 'kip')
    .replace(/^lb(?!f)/, 'lbf')
    .replace(/^degr.*/, 'deg');
  return Object.keys(UNITS[quantity]).find((name) => name.toLowerCase() === spelled);
}

export function isUnit(text: string): boolean {
  return (Object.keys(UNITS) as Quantity[]).some((quantity) => unitNamed(text, quantity));
}
