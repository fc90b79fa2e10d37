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

export const broken = (result) => result.violations.map(({ rule }) => rule);

export const SLAB_LINKS = { diameter: 10, spacing: 150, legSpacing: 150 };

/** Between them they reach every step of the trace. */
export const TRACED_JOINTS = [
  loaded(300, 100),
  { ...loaded(100, 50), to: [700, 0] },
  { ...loaded(100, 0, { normal: 80 }), surface: 'rough', angle: 70, to: [1000, 0] },
  { ...loaded(100, 0, { normal: -80 }), surface: 'smooth' },
  { ...loaded(0, 100), links: true },
  { ...loaded(50, 280), links: true, slabLinks: { ...SLAB_LINKS, cotTheta: 2 } },
  { ...loaded(100, 100), to: [400, 0] },
].map(jointWith);
