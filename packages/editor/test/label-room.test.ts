import { expect, test } from 'vitest';
import { LabelRoom } from '../src/plan/label-room';

test('a label gets room beside a mark or another label, but not on it', () => {
  const room = new LabelRoom();
  room.reserve({ x: 100, y: 100 }, 16, 16);
  expect(room.claim({ x: 100, y: 110 }, 28, 12)).toBe(false);
  expect(room.claim({ x: 100, y: 118 }, 28, 12)).toBe(true);
  expect(room.claim({ x: 120, y: 124 }, 28, 12)).toBe(false);
  expect(room.claim({ x: 130, y: 124 }, 28, 12)).toBe(true);
});
