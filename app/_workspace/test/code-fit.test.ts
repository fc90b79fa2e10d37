import { designSchema } from '@punchline/core';
import { expect, test } from 'vitest';
import joints from '../../../examples/at-cisa-joints.json';
import dura from '../../../examples/dura-cages.json';
import hilti from '../../../examples/hilti-slab.json';
import { codeFit } from '../inputs/code-fit';

const fitOf = (example, changes = {}) => codeFit({ ...designSchema.parse(example).slabs[0], ...changes });
const FITS = {
  systems: new Map(),
  heads: [],
  joints: [],
  unusedProperties: [],
  unusedInputs: [],
  missing: [],
};

test('each example fits its own code', () => {
  for (const example of [joints, dura, hilti]) expect(fitOf(example)).toEqual(FITS);
});

test('a change of code names what is out of scope, passed over and missing', () => {
  expect(fitOf(dura, { code: 'din-en1992' })).toEqual({
    ...FITS,
    systems: new Map([['dura', ['C2']]]),
    unusedProperties: ['dg', 'spanX', 'spanY', 'mRdX', 'mRdY'],
    unusedInputs: ['ke'],
    missing: ['rhoX', 'rhoY'],
  });
  expect(fitOf(hilti, { code: 'sia262-2013' })).toEqual({
    ...FITS,
    systems: new Map([['hit-punching', ['C1']]]),
    unusedInputs: ['beta'],
    missing: ['spanX', 'spanY'],
  });
  expect(fitOf(joints, { code: 'sia262-2003' })).toEqual({ ...FITS, joints: ['J1', 'J2'] });
});

test('one support at level 3 needs r_s, except in the edition without levels', () => {
  const [first, second] = dura.slabs[0].supports;
  const supports = [
    { ...first, properties: { level: 3, rsX: 1500 } },
    { ...second, reinforcement: undefined },
  ];
  expect(fitOf(dura, { supports }).missing).toEqual(['rsY']);
  expect(fitOf(dura, { supports, code: 'sia262-2003' })).toEqual({
    ...FITS,
    unusedProperties: ['level', 'rsX'],
  });
});
