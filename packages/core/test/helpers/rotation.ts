import { box, check, circle, load, rectangle } from './designs';

const PROPERTIES = { h: 300, dx: 260, dy: 260, fck: 30, spanX: 7500, spanY: 7500, mRdX: 260, mRdY: 260 };

/** A 300 mm square column under 900 kN to SIA 262:2013 with d = 260, with whatever is given instead. */
export function checkSwiss({ properties, ...changes } = {}, options = { trace: true }) {
  return check(
    {
      code: 'sia262-2013',
      shape: rectangle(300, 300),
      loads: load(900),
      ...changes,
      properties: { rhoX: undefined, rhoY: undefined, ...PROPERTIES, ...properties },
    },
    options,
  );
}

export const ROUND = circle(350);
/** Flush with the square column's face at −x, and for the corner also at −y. */
export const EDGE = box(-150, -9000, 9000, 9000);
export const CORNER = box(-150, -150, 9000, 9000);

export const CAGES = { diameter: 10, legs: 1, spacing: 100, extent: 700 };
export const S_ELEMENTS = { diameter: 16, legs: 8, angle: 45, extent: 300 };
export const HEAD = { cx: 900, cy: 900, height: 180, level: 40 };
export const dura = (parts) => ({ system: 'dura', ...parts });

export const studs = (changes = {}) => ({
  system: 'studs',
  diameter: 14,
  rails: 8,
  first: 100,
  spacings: [150, 190, 190, 190, 190],
  ...changes,
});
export const ancoplus = (changes = {}) => ({
  system: 'ancoplus',
  diameter: 16,
  rails: 10,
  first: 100,
  spacings: [160, 160, 190, 190, 190],
  headCover: 25,
  ...changes,
});
export const depth = (d) => ({ h: d + 40, dx: d, dy: d, mRdX: 200, mRdY: 200 });
