import { checkDesign } from '@punchline/core';
import { expect, test } from 'vitest';
import { wallEnd } from '../../document/test/level-3';
import { checkedSlabs, subjectsOf } from '../src/calculation/subjects';
import { example, reportOf } from './helpers/report';

const withSlab = (design, changes) => ({ ...design, slabs: [{ ...design.slabs[0], ...changes }] });
const withProperties = (design, given) =>
  withSlab(design, { properties: { ...design.slabs[0].properties, ...given } });
const shortText = async (design) => (await reportOf(design, {}, { form: 'short' })).join(' ');

test('a DIN foundation shows its spans, and a DIN slab does not', async () => {
  const spans = { spanX: 7000, spanY: 7500 };
  const footing = await shortText(withProperties(example('hilti-footing'), spans));
  expect(footing.match(/Span l ?x\s\/\sl ?y 7000 \/ 7500 mm/g)).toHaveLength(2);
  expect(await shortText(withProperties(example('hilti-slab'), spans))).not.toContain('Span');
});

test('a joint shows the properties for which it is refused', async () => {
  const text = await shortText(withProperties(example('at-cisa-joints'), { sigmaCp: -1, concrete: 'rc-m' }));
  expect(text.slice(text.lastIndexOf('Model '))).toMatch(/Prestress .*1 MPa Concrete RC-M/);
});

test.each([
  ['strip moments', wallEnd(), { loads: wallEnd({ mSdX: 140 }).slabs[0].supports[0].loads }],
  ['given position', wallEnd(), { position: 'interior' }],
  [
    'existing bars',
    example('hilti-slab'),
    { existingBars: { at: [0, 0], spacingX: 150, spacingY: 150, diameter: 12 } },
  ],
])('members of a type that differ in their %s get a chapter each', (_, design, difference) => {
  const first = { ...design.slabs[0].supports[0], type: 'A' };
  const chapters = (changes) => {
    const supports = [first, { ...first, id: 'C2', at: [0, 20_000], ...changes }];
    const both = withSlab(design, { outline: undefined, supports });
    return subjectsOf(checkedSlabs(both, checkDesign(both))[0]).length;
  };
  expect([chapters({}), chapters(difference)]).toEqual([1, 2]);
});
