import type { Design, Slab } from '@punchline/core';
import { addColumns, gridPlaces, readDesign, STARTER_SHAPE } from '@punchline/document';
import { describe, expect, test } from 'vitest';
import railExample from '../../../examples/ancoplus-studs.json';
import jointExample from '../../../examples/at-cisa-joints.json';
import { floor } from '../../document/test/helpers';
import { copy, nudge, paste, selectAll, supportWalls } from '../src/commands';
import { dimensionsOf, lengthsOf } from '../src/dimensions';
import { bandOf } from '../src/overview';
import { snapPoint } from '../src/snap';
import { Fingers } from '../src/touch';
import { toScreen } from '../src/view';
import { session } from './helpers';

const box = (left: number, bottom: number, right: number, top: number): [number, number][] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** Columns of 450 × 450 at x = 0, 6000, … At 0.02 px/mm, the reach is 400 mm and the grid 500 mm. */
function open(count: number, fields: Partial<Slab> = {}) {
  const bare = floor(count);
  const design: Design = { ...bare, slabs: [{ ...bare.slabs[0]!, ...fields }] };
  const { anna, ben } = session(design);
  anna.editor.setView({ ...anna.editor.state.view, scale: 0.02 });
  return { ...anna, ben, design };
}
const ROOM = {
  outline: box(-3010, -3020, 15030, 9040),
  openings: [{ id: 'O1', outline: box(2000, 2000, 5000, 5000) }],
};

describe('drawing', () => {
  test('an outline is clicked, typed and taken back point by point, and is one undo step', () => {
    const { editor, click, type, slab, doc, design } = open(1);
    editor.setTool('outline');
    type(-3010, -3020);
    click(8900, -2900);
    click(20000, 20000);
    editor.tell((tool) => tool.back?.());
    click(9100, 4100);
    click(-2900, 3900);
    click(-3100, -3100);
    expect(slab().outline).toEqual(box(-3010, -3020, 9000, 4000));
    editor.travel('undo');
    expect([readDesign(doc).design, editor.state.selection.size]).toEqual([design, 0]);
  });

  test('two corners make a rectangle, and a shape that crosses itself is refused but kept', () => {
    const { editor, type, finish, slab } = open(1);
    editor.setTool('opening');
    for (const [x, y] of [
      [1000, 1000],
      [2000, 3000],
      [2000, 1000],
      [1000, 3000],
    ])
      type(x!, y!);
    finish();
    expect([slab().openings, editor.state.notice?.key]).toEqual([undefined, 'notSimple']);
    for (let times = 0; times < 2; times++) editor.tell((tool) => tool.back?.());
    finish();
    expect(slab().openings).toEqual([{ id: 'O1', outline: box(1000, 1000, 2000, 3000) }]);
  });

  test.each([
    ['a corner', [14900, 8900], [15030, 9040], 'point'],
    ['a middle', [3400, 2100], [3500, 2000], 'point'],
    ['a centre', [6200, 100], [6000, 0], 'point'],
    ['an edge', [10100, 8900], [10000, 9040], 'edge'],
    ['the grid', [10100, 4400], [10000, 4500], 'grid'],
  ])('the pointer snaps to %s', (_, [x, y], [toX, toY], snap) => {
    const { editor } = open(2, ROOM);
    expect(snapPoint(editor.state, { x: x!, y: y! })).toEqual({ at: { x: toX, y: toY }, snap });
    expect(snapPoint({ ...editor.state, snaps: false }, { x: x!, y: y! }).at).toEqual({ x, y });
  });

  test("an opening's corners and edges are dragged, added and merged", () => {
    const { click, drag, slab } = open(1, ROOM);
    const outline = () => slab().openings![0]!.outline;
    click(3000, 3000);
    drag([5000, 3500], [7100, 3900]);
    expect(outline()).toEqual(box(2000, 2000, 7000, 5000));
    drag([4500, 5000], [4500, 7000], true);
    expect(outline()[3]).toEqual([4500, 7000]);
    drag([4500, 7000], [2100, 5100]);
    expect(outline()).toEqual(box(2000, 2000, 7000, 5000));
  });

  test('a grid leaves out what is off the slab, in an opening or taken', () => {
    const { editor, slab } = open(2, ROOM);
    const grid = { x: 0, y: 0, spacingX: 3000, spacingY: 3000, countX: 7, countY: 2 };
    editor.edit((doc) => addColumns(doc, editor.state.slab!.ref, gridPlaces(slab(), grid), STARTER_SHAPE));
    expect(
      slab()
        .supports!.map(({ id, at }) => `${id} ${at[0] / 3000} ${at[1] / 3000}`)
        .join(),
    ).toBe('C1 0 0,C2 2 0,C3 1 0,C4 3 0,C5 4 0,C6 5 0,C7 0 1,C8 2 1,C9 3 1,C10 4 1,C11 5 1');
  });

  test('walls get supports at free ends and square corners, once', () => {
    const { editor, type, finish, slab } = open(0);
    const chains = [
      [
        [0, 4000],
        [0, 0],
        [5000, 0],
      ],
      [
        [2500, 0],
        [2500, -3000],
      ],
      [
        [9000, 0],
        [9900, 0],
      ],
    ];
    for (const chain of chains) {
      editor.setTool('wall');
      for (const [x, y] of chain) type(x!, y!);
      finish();
    }
    editor.select([]);
    supportWalls(editor);
    expect(editor.state.notice?.values).toEqual({ added: 4, unfit: 2 });
    supportWalls(editor);
    expect(slab().supports).toMatchObject([
      { at: [0, 4000], shape: { type: 'wall-end', thickness: 250, rotation: 90 } },
      { at: [-125, -125], shape: { type: 'wall-corner', rotation: 180 } },
      { at: [5000, 0], shape: { type: 'wall-end', rotation: 0 } },
      { at: [2500, -3000], shape: { type: 'wall-end', rotation: 270 } },
    ]);
  });

  test('measuring gives the length between snapped points, also to a reader', () => {
    const { editor, click } = open(2, ROOM);
    editor.setReadOnly(true);
    editor.setTool('measure');
    click(2100, 1900);
    click(6100, 100);
    expect(editor.state.notice?.values).toEqual({ length: 4472, x: 4000, y: -2000 });
  });
});

describe('a selection', () => {
  test('a box to the right takes what is inside, and to the left what it crosses', () => {
    const { editor, drag } = open(3, ROOM);
    drag([-2000, -2000], [7000, 3000]);
    expect(editor.state.selection.size).toBe(2);
    drag([7000, 3000], [-2000, -2000]);
    expect(editor.state.selection.size).toBe(3);
  });

  test('a whole floor that is turned and moved keeps its results', () => {
    const outline = box(-3000, -3000, 6800, 3000);
    const { editor, click, type, slab } = open(2, {
      outline,
      openings: [{ id: 'O1', outline: box(900, -150, 1200, 150) }],
    });
    const before = editor.state.results.values();
    selectAll(editor);
    editor.setTool('rotate');
    click(0, 0);
    editor.tell((tool) => tool.turn?.(90));
    expect(editor.state.notice).toEqual({ key: 'turned' });
    editor.setTool('move');
    click(0, 0);
    type(100, 200);
    nudge(editor, { x: 1, y: 0 });
    expect(slab().supports![1]).toMatchObject({ at: [600, 6200], shape: { rotation: 90 } });
    expect(slab().outline![0]).toEqual([3600, -2800]);
    for (const [index, { utilisation }] of editor.state.results.values().entries()) {
      expect(utilisation).toBeCloseTo(before[index]!.utilisation!, 6);
    }
  });

  test('a drag of many supports is shown as a ghost, and written on release', () => {
    const { editor, at, slab, ben } = open(30);
    selectAll(editor);
    at('down', 0, 0);
    at('move', 0, 1100);
    expect([ben.editor.state.peers[0]!.draft, editor.state.ghost?.path?.length]).toEqual([[], 120]);
    at('up', 0, 1100);
    expect(slab().supports!.every((support) => support.at[1] === 1000)).toBe(true);
  });

  test('a copy gets free labels, travels as text, and other text is refused', () => {
    const { editor, drag, slab, ben } = open(2, ROOM);
    drag([-2000, -2000], [5500, 6000]);
    paste(ben.editor, copy(editor));
    ben.type(0, 6000);
    expect(slab().supports![2]).toEqual({ ...slab().supports![0], id: 'C3', at: [0, 6000] });
    expect(slab().openings![1]).toEqual({ id: 'O2', outline: box(2000, 8000, 5000, 11000) });
    for (const text of ['C1\t500', '{"format":"punchline-fragment/1","supports":[{"id":"C1"}]}', 'null']) {
      paste(editor, text);
      expect([editor.state.tool, editor.state.notice?.key]).toEqual(['select', 'notPasted']);
    }
  });

  test('the selected layout has dimension lines from the face through its rows', () => {
    const [chain] = dimensionsOf(open(1).editor.state);
    expect([chain!.stops[0], lengthsOf(chain!)]).toEqual([{ x: 225, y: 0 }, [80, 120, 120, 120, 120, 120]]);
  });

  test('the dimension line of rails passes their numbers', () => {
    const [chain] = dimensionsOf(session(railExample).anna.editor.state);
    // The rails end 1165 mm from the centre, and the lowest at 72°. A stud's head reaches 24 mm beyond.
    expect(chain!.clearance).toBeCloseTo(1165 * Math.sin(0.4 * Math.PI) + 24, 3);
    expect(chain!.margin).toBeGreaterThan(0);
  });

  test.each([
    { to: [4800, 0], side: [0, -1] },
    { to: [-4800, 0], side: [0, -1] },
    { to: [0, 4800], side: [1, 0] },
    { to: [0, -4800], side: [1, 0] },
  ])('the length of a joint to $to stands away from its name, beyond its box labels', ({ to, side }) => {
    const design = structuredClone(jointExample);
    design.slabs[0]!.joints[0]!.to = to;
    const [chain] = dimensionsOf(session(design).anna.editor.state);
    expect([chain!.side.x + 0, chain!.side.y + 0, ...lengthsOf(chain!)]).toEqual([...side, 4800]);
    expect(chain!.margin).toBeGreaterThanOrEqual(20);
  });
});

test('a support that breaks a rule is never in a band of passing ones', () => {
  const results = [
    ['pass', 0.6],
    ['pass', 0.61],
    ['pass', 1],
    ['fail', 0.3],
    ['out-of-scope', 0.3],
  ] as const;
  expect(results.map(([status, utilisation]) => bandOf({ status, utilisation }))).toEqual([
    'low',
    'middle',
    'high',
    'fail',
    'out-of-scope',
  ]);
});

test('a finger pans over what is not selected, drags what is, and a second finger drops the drag', () => {
  const { editor, slab } = open(2);
  const fingers = new Fingers(editor);
  const screen = (x: number, y: number) => toScreen(editor.state.view, { x, y });
  function pull(interrupt = false) {
    fingers.down(1, screen(6000, 0));
    fingers.move(1, screen(6000, 2000));
    if (interrupt) fingers.down(2, screen(0, 0));
    for (const id of [1, 2]) fingers.up(id);
    return [slab().supports![1]!.at[1], editor.state.view.centre.y];
  }
  expect(pull()).toEqual([0, -2000]);
  fingers.down(1, screen(6000, 0));
  fingers.up(1);
  expect([pull(true), pull()]).toEqual([
    [0, -2000],
    [2000, -2000],
  ]);
});
