import { checkJoint, type Joint, type Slab } from '@punchline/core';

export const slabWith = (properties = {}, rest = {}): Slab => ({
  id: 'L1',
  code: 'sia262-2013',
  properties: { h: 300, dx: 260, dy: 260, fck: 25, ...properties },
  ...rest,
});

export const loaded = (parallel, perpendicular, rest = {}) => ({
  loads: [{ name: 'ULS', parallel, perpendicular, ...rest }],
});

/** At C25/30: 566.7 along, and across 196 without links or 290 with them. */
export const jointWith = (changes = {}): Joint => ({
  id: 'J',
  from: [0, 0],
  to: [4800, 0],
  model: '240-12-15Z',
  anchorage: 'total',
  links: false,
  ...loaded(100, 0),
  ...changes,
});

export const check = (changes = {}, properties = {}, slab = {}) =>
  checkJoint(slabWith(properties, slab), jointWith(changes), { trace: true });

export const SLAB_LINKS = { diameter: 10, spacing: 150, legSpacing: 150 };
