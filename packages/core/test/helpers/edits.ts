import fc from 'fast-check';
import { defaultReinforcement } from '@punchline/core';
import { box, circle, load, rectangle, slabWith } from './designs';
import { between, CODES, oneOf, sometimes } from './floors';

export const FLOOR_SIZE = 12_000;

// On a coarse grid, so that openings touch each other and the outline.
const place = fc.tuple(between(0, FLOOR_SIZE, 500), between(0, FLOOR_SIZE, 500));

const support = fc.record({
  at: place,
  shape: oneOf(rectangle(400, 400), rectangle(300, 900, 30), circle(450), {
    type: 'wall-end',
    thickness: 250,
  }),
  loads: between(100, 700, 50).map((V) => load(V)),
  system: sometimes(oneOf('links', 'studs'), 3),
});
const opening = fc
  .tuple(place, between(500, 3000, 500), between(500, 3000, 500), between(1, 25))
  .map(([[x, y], width, depth, luck]) => {
    const corners = box(x, y, x + width, y + depth);
    return { outline: luck === 1 ? [0, 2, 1, 3].map((index) => corners[index]) : corners };
  });
const line = fc
  .tuple(place, between(1000, 5000, 500))
  .map(([[x, y], length]) => ({ from: [x, y], to: [x + length, y] }));
const ITEMS = {
  supports: support,
  openings: opening,
  walls: line.map((ends) => ({ ...ends, thickness: 200 })),
  joints: line.map((ends) => ({
    ...ends,
    model: '190-12-15Y',
    anchorage: 'total',
    links: false,
    loads: [{ name: 'ULS', parallel: 10, perpendicular: 10 }],
  })),
};

const [LOW, HIGH] = [-500, FLOOR_SIZE + 500];
const outline = oneOf(undefined, box(LOW, LOW, HIGH, HIGH), [
  ...box(LOW, LOW, HIGH, HIGH).slice(0, 3),
  ...box(5000, 9000, 7000, HIGH)
    .toReversed()
    .map((_, index, corners) => corners[(index + 1) % 4]),
  [LOW, HIGH],
]);

const listEdit = (list) =>
  fc.record({
    list: fc.constant(list),
    action: oneOf('add', 'add', 'replace', 'replace', 'remove', 'reverse'),
    index: between(0, 20),
    item: ITEMS[list],
  });
const slabEdit = fc
  .oneof(
    fc.record({ outline }),
    fc.record({ code: oneOf(...CODES) }),
    fc.record({ kind: oneOf('slab', 'foundation') }),
    fc.record({ fck: between(25, 50, 5) }),
  )
  .map((fields) => ({ fields }));
const edit = fc.oneof(
  { weight: 4, arbitrary: listEdit('supports') },
  { weight: 6, arbitrary: listEdit('openings') },
  { weight: 2, arbitrary: listEdit('walls') },
  { weight: 1, arbitrary: listEdit('joints') },
  { weight: 2, arbitrary: slabEdit },
);

/** A new slab, which shares all that the edit leaves alone. */
export function applied(slab, { fields, list, action, index, item }) {
  if (fields)
    return fields.fck ? { ...slab, properties: { ...slab.properties, ...fields } } : { ...slab, ...fields };
  const items = slab[list];
  if (action === 'reverse') return { ...slab, [list]: items.toReversed() };
  const at = index % Math.max(1, items.length);
  if (action === 'remove') return { ...slab, [list]: items.toSpliced(at, 1) };
  const { system, ...made } = { ...item, id: String(1 + Math.max(0, ...items.map(({ id }) => Number(id)))) };
  if (system) made.reinforcement = defaultReinforcement(system, slab, made);
  return { ...slab, [list]: items.toSpliced(at, action === 'add' ? 0 : 1, made) };
}

const several = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const additions = (list, count) =>
  several(
    listEdit(list).map((each) => ({ ...each, action: 'add' })),
    count,
  );

/** A small floor that is full enough for its parts to meet, and edits to apply to it one after another. */
export const editedFloors = fc
  .tuple(
    fc.record({ code: oneOf(...CODES), outline }),
    fc.tuple(
      additions('supports', 7),
      additions('openings', 3),
      additions('walls', 2),
      additions('joints', 2),
    ),
    several(edit, 12),
  )
  .map(([fields, parts, edits]) => {
    const empty = {
      ...slabWith({ properties: { spanX: 6000, spanY: 6000 } }),
      ...fields,
      supports: [],
      openings: [],
      walls: [],
      joints: [],
    };
    return { slab: parts.flat().reduce(applied, empty), edits };
  });
