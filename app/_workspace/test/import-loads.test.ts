import { applySlab } from '@punchline/document';
import { expect, test } from 'vitest';
import { firstSlab, twoPeople } from '../../../packages/document/test/helpers';
import { LOAD, wallEnd } from '../../../packages/document/test/level-3';
import { opened } from '../../../packages/exchange/test/helpers/importing';

test.each([
  ['570;', { name: 'ULS', V: 570, mSdX: 148.2, mSdY: 114 }],
  ['570;30', { name: 'ULS', V: 570, Mx: 30 }],
])('an import of %s gives the strip moments of its preview, as one undo step', async (forces, expected) => {
  const { doc, history } = twoPeople(wallEnd()).anna;
  const slab = firstSlab(doc).slab!;
  const preview = (await opened(`Label;Case;V [kN];Mx [kNm]\nW1;ULS;${forces}\n`))({}, slab);
  history.step(() => applySlab(doc, preview.slab, slab, new Map()));
  const loads = () => firstSlab(doc).slab!.supports![0]!.loads;
  expect([preview.supports[0].loads, loads()]).toEqual([[expected], [expected]]);
  history.undo();
  expect(loads()).toEqual([LOAD]);
});
