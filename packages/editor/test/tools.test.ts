import { readDesign, removeEntities, setField } from '@punchline/document';
import { describe, expect, test } from 'vitest';
import { firstSlab, firstSupport, hiltiSlab, rowRef, rowsIn } from '../../document/test/helpers';
import { fit, roundLength, toPlan, toScreen, zoom } from '../src/view';
import { session } from './helpers';

describe('dragging a row', () => {
  test('shows both people the result, is written on release in 5 mm steps, and is one undo step', () => {
    const { anna, ben } = session();
    anna.at('down', -905, 0);
    anna.at('move', -950, 0);
    anna.at('move', -1027, 0);
    expect([anna.status(), ben.status(), rowsIn(ben.doc)[5]!.distance]).toEqual(['fail', 'fail', 680]);
    expect(ben.editor.state.peers).toMatchObject([
      { name: 'Anna', cursor: { x: -1027 }, selection: [rowRef(ben.doc, 5)] },
    ]);
    anna.at('up', -1027, 0);
    expect([rowsIn(ben.doc)[5]!.distance, ben.editor.state.canUndo]).toEqual([800, false]);
    expect(ben.editor.state.scene.supports[0]!.violated.size).toBeGreaterThan(0);
    anna.editor.travel('undo');
    expect([ben.status(), readDesign(ben.doc).design, anna.editor.state.canUndo]).toEqual([
      'pass',
      hiltiSlab,
      false,
    ]);
  });

  test.each(['escape', 'leaving'])('leaves nothing behind on %s', (how) => {
    const { anna, ben } = session();
    anna.at('down', -905, 0);
    anna.at('move', -1100, 0);
    if (how === 'leaving') anna.disconnect();
    else {
      anna.editor.setTool('select');
      anna.at('up', -1100, 0);
    }
    expect([ben.status(), readDesign(ben.doc).design]).toEqual(['pass', hiltiSlab]);
  });

  test('follows the pointer on the straight leg that runs to an edge', () => {
    const { anna } = session();
    anna.at('down', 340, 545);
    anna.at('move', 340, 585);
    anna.at('up', 340, 585);
    expect(rowsIn(anna.doc)[2]!.distance).toBe(360);
  });

  test('stops at the face', () => {
    const { anna } = session();
    anna.at('down', -305, 0);
    anna.at('move', 0, 0);
    anna.at('up', 0, 0);
    expect(rowsIn(anna.doc)[0]!.distance).toBe(5);
  });

  test("keeps a colleague's count, and does not bring back a row that was deleted meanwhile", () => {
    const { anna, ben } = session();
    anna.at('down', -905, 0);
    anna.at('move', -925, 0);
    setField(ben.doc, rowRef(ben.doc, 5), ['count'], 19);
    anna.at('up', -925, 0);
    expect(rowsIn(ben.doc)[5]).toEqual({ distance: 700, count: 19 });
    anna.at('down', -925, 0);
    anna.at('move', -1000, 0);
    removeEntities(ben.doc, [rowRef(ben.doc, 5)]);
    anna.at('up', -1000, 0);
    expect([rowsIn(anna.doc).length, [...anna.editor.state.selection]]).toEqual([
      5,
      [firstSupport(anna.doc).ref],
    ]);
  });
});

test('a click selects, a shaky click moves nothing, and the background deselects, or pans with another button', () => {
  const { anna } = session();
  anna.at('down', -425, 0);
  anna.at('move', -433, 0);
  anna.at('up', -433, 0);
  expect([[...anna.editor.state.selection], anna.editor.state.canUndo]).toEqual([
    [rowRef(anna.doc, 1)],
    false,
  ]);
  anna.click(1400, 1000);
  expect(anna.editor.state.selection.size).toBe(0);
  anna.editor.pointer('pan', toScreen(anna.editor.state.view, { x: 1400, y: 1000 }));
  anna.at('move', 1000, 800);
  expect(anna.editor.state.view.centre).toEqual({ x: 400, y: 200 });
});

test('supports are placed on round coordinates, then moved and deleted together', () => {
  const { anna } = session();
  const places = () => firstSlab(anna.doc).supports.map(({ support }) => [support!.id, ...support!.at]);
  anna.editor.setTool('support');
  anna.click(-3003, -2996, true);
  anna.click(-3003, 3001);
  expect([places(), anna.editor.state.tool]).toEqual([
    [
      ['C1', 0, 0],
      ['C2', -3000, -3000],
      ['C3', -3000, 3000],
    ],
    'select',
  ]);
  anna.click(-3000, -3000, true);
  anna.at('down', -3000, 3000);
  anna.at('move', -3497, 3102);
  anna.at('up', -3497, 3102);
  expect(places().slice(1)).toEqual([
    ['C2', -3500, -2900],
    ['C3', -3500, 3100],
  ]);
  anna.editor.remove();
  expect(places()).toEqual([['C1', 0, 0]]);
});

test('the row tool adds a row where one clicks, and starts a reinforcement where there is none', () => {
  const { anna } = session();
  setField(anna.doc, firstSupport(anna.doc).ref, ['reinforcement'], undefined);
  anna.editor.setTool('row');
  anna.click(0, 0);
  expect(anna.editor.state.canUndo).toBe(false);
  anna.click(0, -307);
  expect(firstSupport(anna.doc).support!.reinforcement).toMatchObject({
    system: 'hit-punching',
    rows: [{ distance: 80 }],
  });
});

test('a reader selects and pans, and changes nothing', () => {
  const { anna, ben } = session();
  ben.editor.setReadOnly(true);
  ben.editor.setTool('support');
  ben.at('down', -905, 0);
  ben.at('move', -1100, 0);
  expect(anna.status()).toBe('pass');
  ben.at('up', -1100, 0);
  ben.editor.remove();
  expect([ben.editor.state.tool, ben.editor.state.selection.size, readDesign(ben.doc).design]).toEqual([
    'select',
    1,
    hiltiSlab,
  ]);
});

test('a malformed presence is ignored', () => {
  const { anna, ben } = session();
  for (const draft of [
    'all',
    [{ ref: 'slabs/x y', path: ['at'], value: 1 }],
    [{ ref: firstSlab(anna.doc).ref, path: [0], value: 1 }],
  ]) {
    anna.awareness.setLocalStateField('plan', { selection: [], draft });
    expect(ben.status()).toBe('pass');
  }
});

test('the view has y up, zooms about the pointer, fits a box and picks a round scale bar', () => {
  const view = { centre: { x: 1000, y: 0 }, scale: 0.5, width: 872, height: 472 };
  expect(toScreen(view, { x: 1200, y: 200 })).toEqual({ x: 536, y: 136 });
  expect(toPlan(zoom(view, 2, { x: 536, y: 136 }), { x: 536, y: 136 })).toEqual({ x: 1200, y: 200 });
  expect(fit(view, { minX: 0, minY: 0, maxX: 1000, maxY: 4000 })).toMatchObject({
    centre: { x: 500, y: 2000 },
    scale: (472 - 2 * 48) / 4000,
  });
  expect(roundLength(view, 130)).toBe(200);
});
