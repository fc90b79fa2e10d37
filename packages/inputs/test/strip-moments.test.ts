import { stripMomentUnder } from '@punchline/inputs';
import { expect, test } from 'vitest';

const CENTRIC = { value: 130, V: 500, Mx: 0, My: 0 };
const ECCENTRIC = { ...CENTRIC, Mx: 40 };

test.each([
  ['a larger V', CENTRIC, { V: 570 }, 148.2],
  ['a smaller V', CENTRIC, { V: 250 }, 65],
  ['a third of V, rounded up', { ...CENTRIC, V: 600 }, { V: 200 }, 43.34],
  ['a larger V under the same moment', ECCENTRIC, { V: 600 }, 156],
  ['a smaller V under the same moment', ECCENTRIC, { V: 250 }, 130],
  ['all forces halved', ECCENTRIC, { V: 250, Mx: 20 }, 65],
  ['a moment nearly in proportion', ECCENTRIC, { V: 1000, Mx: 80.4 }, 261.3],
  ['a larger moment', ECCENTRIC, { Mx: 41 }, undefined],
  ['a smaller moment', ECCENTRIC, { Mx: 30 }, undefined],
  ['a reversed moment', ECCENTRIC, { Mx: -40 }, undefined],
  ['no moment any more', ECCENTRIC, { Mx: 0 }, undefined],
  ['a new moment', CENTRIC, { My: 1 }, undefined],
  ['no V', CENTRIC, { V: 0 }, undefined],
  ['uplift', CENTRIC, { V: -50 }, undefined],
  ['a V after none', { ...CENTRIC, V: 0 }, { V: 500 }, undefined],
  ['the uplift that it was entered for', { ...CENTRIC, V: -50 }, {}, 130],
])('a strip moment under %s', (_, entered, change, expected) => {
  expect(stripMomentUnder(entered, { ...entered, ...change })).toBe(expected);
});
