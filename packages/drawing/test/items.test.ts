import { checkDesign } from '@punchline/core';
import { rowDimension, shapesOf, slabItems, supportItems } from '@punchline/drawing';
import { contains, fromPair } from '@punchline/geometry';
import { describe, expect, test } from 'vitest';
import { box, load, parsed, readCase, rectangle, rows } from '../../core/test/helpers/designs';
import { CAGES, dura } from '../../core/test/helpers/rotation';
import { pointsOfItem } from '../src/items/item';
import { distanceOf } from '../src/perimeters';
import { gallery } from './helpers/gallery';

const LINKS = { system: 'links', diameter: 10, rows: rows([90, 12], [240, 12]) };

/** A column of 300 × 500 at the origin, on one of the gallery's slabs. */
function column(slabId, given, outline = box(-5000, -5000, 5000, 5000)) {
  const { code, properties } = gallery().slabs.find(({ id }) => id === slabId);
  const supports = [{ id: 'C', at: [0, 0], shape: rectangle(300, 500), loads: load(400), ...given }];
  const design = parsed({ ...gallery(), slabs: [{ id: 'S', code, properties, outline, supports }] });
  return {
    support: design.slabs[0].supports[0],
    result: checkDesign(design).supports[0],
    slab: outline.map(fromPair),
  };
}

function stopsOf({ support, result, slab }) {
  return rowDimension(support, result, { slab })?.stops.map(({ x, y }) =>
    [x, y].map((value) => Math.round(value) + 0).join(' '),
  );
}

describe('rows are dimensioned from the face', () => {
  test('along x', () => {
    expect(stopsOf(column('EN', { reinforcement: LINKS }))).toEqual(['150 0', '240 0', '390 0']);
  });

  test('on a side where the slab reaches them', () => {
    const beside = (outline) => stopsOf(column('EN', { reinforcement: LINKS }, outline));
    expect(beside(box(-5000, -5000, 300, 5000))).toEqual(['-150 0', '-240 0', '-390 0']);
    expect(beside(box(-300, -5000, 300, 5000))).toEqual(['0 250', '0 340', '0 490']);
  });

  test('through the edge of a drop panel, which is counted once', () => {
    const head = { projection: 500, depth: 150 };
    expect(stopsOf(column('EN', { reinforcement: LINKS, head }))).toEqual([
      '150 0',
      '650 0',
      '740 0',
      '890 0',
    ]);
  });

  test('to the end of the cages', () => {
    const reinforcement = dura({ cages: { ...CAGES, extent: 700 } });
    expect(stopsOf(column('SIA', { reinforcement }))).toEqual(['150 0', '850 0']);
  });

  test('not at all without reinforcement', () => {
    expect(stopsOf(column('EN', {}))).toBeUndefined();
  });
});

test('cages end at a skew edge', () => {
  // The edge is x + y = 900, and the cages would reach (850, 950).
  const outline = [
    [-6000, -6000],
    [6900, -6000],
    [-6000, 6900],
  ];
  const { support, result, slab } = column(
    'SIA',
    { reinforcement: dura({ cages: { ...CAGES, extent: 700 } }) },
    outline,
  );
  const items = supportItems(support, result, slab);
  const reach = (role) =>
    Math.max(
      ...items
        .filter((item) => item.role === role)
        .flatMap(pointsOfItem)
        .map(({ x, y }) => x + y),
    );
  expect(reach('cageZone')).toBeCloseTo(900, 2);
  expect(reach('cageGrid')).toBeCloseTo(900, 2);
});

test('an abandoned hole has a ring of twice its diameter around it', () => {
  const file = readCase('hilti-slab');
  file.slabs[0].supports[0].reinforcement.abandonedHoles = [[400, 50]];
  const design = parsed(file);
  const items = supportItems(design.slabs[0].supports[0], checkDesign(design).supports[0]);
  // M12 takes a hole of 14 mm.
  expect(items.find(({ role }) => role === 'holeClearance')).toMatchObject({
    places: [{ x: 400, y: 50 }],
    diameter: 56,
  });
});

test('the name of an L-shaped opening stands inside it', () => {
  const outline = [
    [0, 0],
    [3000, 0],
    [3000, 500],
    [500, 500],
    [500, 3000],
    [0, 3000],
  ];
  const name = slabItems(shapesOf({ openings: [{ id: 'Stairs', outline }] })).find(
    ({ role }) => role === 'openingName',
  );
  expect(name.text).toBe('Stairs');
  expect(contains(outline.map(fromPair), name.at)).toBe(true);
});

test('a perimeter around a large drop panel is dimensioned along the axis, though only its corners count', () => {
  const { id, properties } = gallery().slabs.find(({ code }) => code === 'din-en1992');
  const { support, result } = column(id, { head: { projection: 1200, depth: 80 } });
  expect(result.lines.map(({ kind }) => kind)).toContain('ineffective');
  const line = result.lines.find(({ kind, symbol }) => kind === 'control' && symbol === 'u_1');
  const { distance, isKept } = distanceOf(line, support);
  expect(isKept).toBe(true);
  expect(distance).toBeCloseTo(1200 + properties.dx + properties.dy, 6);
});
