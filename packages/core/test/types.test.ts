import { expect, test } from 'vitest';
import { checkSlab, designSlab, groupIntoTypes, withProposal } from '@punchline/core';
import { cheapestCover } from '../src/automatic/cover';
import { box, load, rectangle, slabWith } from './helpers/designs';

const column = (id, at, V) => ({ id, at, shape: rectangle(400, 400), loads: load(V) });

/** Eight interior columns from 600 to 740 kN, one of them beside an opening, and one at a corner. */
function designedFloor(system) {
  const interior = [620, 640, 660, 680, 700, 720, 740].map((V, place) =>
    column(`C${place + 2}`, [6000 * (place + 1), 0], V),
  );
  const bare = slabWith({
    code: 'din-en1992',
    loads: load(600),
    outline: box(-6200, -6200, 48_000, 6000),
    openings: [box(6600, -100, 6800, 100)],
    others: [...interior, column('K', [-6000, -6000], 170)],
  });
  const ids = bare.supports.map(({ id }) => id);
  const proposals = designSlab(bare, ids, { system });
  return {
    ids,
    slab: {
      ...bare,
      supports: bare.supports.map((support) => withProposal(support, proposals.get(support.id))),
    },
  };
}

test.each(['hit-punching', 'studs'])(
  'types of %s share a layout and pass, and fewer cost more steel',
  (system) => {
    const { slab, ids } = designedFloor(system);
    expect(checkSlab(slab).map(({ status }) => status)).toEqual(ids.map(() => 'pass'));
    const extra = [2, 4, 20].map((most) => {
      const { types, ungrouped } = groupIntoTypes(slab, ids, most);
      expect(ungrouped).toEqual([]);
      expect(types.length).toBeLessThanOrEqual(most);
      for (const { name, members } of types) {
        for (const member of members)
          expect([member.type, member.reinforcement]).toEqual([name, members[0].reinforcement]);
      }
      const supports = types.flatMap(({ members }) => members);
      expect(checkSlab({ ...slab, supports }).map(({ status }) => status)).toEqual(ids.map(() => 'pass'));
      return types.reduce((sum, { ownSteel, typeSteel }) => sum + typeSteel - ownSteel, 0);
    });
    expect(extra[0]).toBeGreaterThan(extra[1]);
    expect(extra[1]).toBeGreaterThanOrEqual(extra[2]);
  },
);

test('a support that fits no type keeps its layout, and so does one that fails', () => {
  const { slab, ids } = designedFloor('hit-punching');
  const supports = slab.supports.map((support) =>
    support.id === 'C3' ? { ...support, loads: load(2000) } : support,
  );
  const { types, ungrouped } = groupIntoTypes({ ...slab, supports }, ids, 1);
  expect(types).toHaveLength(1);
  expect(ungrouped).toEqual(['C3', 'K']);
});

test('new types avoid the names of the others', () => {
  const { slab } = designedFloor('links');
  const supports = slab.supports.map((support) =>
    support.id === 'K' ? { ...support, type: 'T1' } : support,
  );
  expect(groupIntoTypes({ ...slab, supports }, ['C1', 'C3'], 1).types.map(({ name }) => name)).toEqual([
    'T2',
  ]);
});

test('the cover exchanges an offer that the greedy choice took first', () => {
  // Alone, offer 0 is the cheapest. The best pair does without it.
  const costs = [
    [5, 1, 20],
    [5, 20, 1],
  ];
  expect(cheapestCover(costs, 1)).toEqual([0, 0]);
  expect(cheapestCover(costs, 2)).toEqual([1, 2]);
});
