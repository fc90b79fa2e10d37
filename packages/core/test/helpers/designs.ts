import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { checkSlab, describeViolation, parseDesign } from '@punchline/core';

export function readCase(name) {
  return JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), 'utf8'));
}

export function parsed(json) {
  const result = parseDesign(json);
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.design;
}

export const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export const rectangle = (cx, cy, rotation = 0) => ({ type: 'rectangle', cx, cy, rotation });
export const circle = (diameter) => ({ type: 'circle', diameter });
export const rows = (...pairs) => pairs.map(([distance, count]) => ({ distance, count }));
export const load = (V, moments = {}) => [{ name: 'ULS', V, ...moments }];

/** A 400 mm square column under 500 kN in a C30 slab with d = 200 and ρ = 1 %, with whatever is given instead. */
export function slabWith({
  code = 'en1992-2004',
  kind,
  outline,
  openings,
  properties,
  others = [],
  ...support
} = {}) {
  const slab = {
    id: 'L1',
    code,
    kind,
    outline,
    openings: openings?.map((corners, index) => ({ id: `O${index + 1}`, outline: corners })),
    properties: { h: 240, dx: 200, dy: 200, fck: 30, rhoX: 0.01, rhoY: 0.01, ...properties },
    supports: [{ id: 'C1', at: [0, 0], shape: rectangle(400, 400), loads: load(500), ...support }, ...others],
  };
  return parsed(JSON.parse(JSON.stringify({ format: 'punchline/1', name: 'Test', slabs: [slab] }))).slabs[0];
}

/** Checks `slabWith(changes)`, and makes sure that every violation can be put into words. */
export function check(changes, options = {}) {
  const [result] = checkSlab(slabWith(changes), options);
  for (const violation of result.violations) describeViolation(violation);
  return result;
}

export const violated = (result) => result.violations.map(({ rule }) => rule);
export const noticed = (result) => result.notices.map(({ key }) => key);

export function expectValues(values, expected, tolerance = 0.0005) {
  for (const [name, value] of Object.entries(expected)) {
    expect(Math.abs(values[name] / value - 1), `${name}: ${values[name]} for ${value}`).toBeLessThan(
      tolerance,
    );
  }
}
