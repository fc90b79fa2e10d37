import { z } from 'zod';
import { barDiameter, elementCount, lengthOrZero, positiveLength, turn } from '../../design/fields';
import { field, fieldGroup } from '../../fields/description';
import { duraStarterParts } from './starter';

/** `legs` bars at each node of a square grid, out to `extent` from the support's face. */
const cages = fieldGroup('dura.cage', {
  diameter: barDiameter,
  legs: field(z.int().min(1).max(4), { symbol: 'n' }),
  spacing: field(positiveLength, { symbol: 's' }),
  extent: field(positiveLength, { step: 50 }),
});

/** `legs` inclined legs around the support, which reach the compression side `extent` from its face. */
const sElements = fieldGroup('dura.sElement', {
  diameter: barDiameter,
  legs: field(elementCount, { symbol: 'n' }),
  angle: field(z.number().positive().max(90), { symbol: 'β', unit: '°', step: 5 }),
  extent: positiveLength,
  rotation: field(turn, { step: 5 }),
  avoidOpenings: field(z.boolean().optional(), { label: 'field.rails.avoidOpenings' }),
});

/** Centred on the column, in its axes. `level` is the head's distance from the compression face. */
const head = fieldGroup('dura.steelHead', {
  cx: field(positiveLength, { symbol: 'c_x', axis: 'x', step: 50 }),
  cy: field(positiveLength, { symbol: 'c_y', axis: 'y', step: 50 }),
  height: field(positiveLength, { symbol: 'h_p' }),
  level: field(lengthOrZero, { symbol: 'h_zp' }),
});

export const duraSchema = fieldGroup('dura', {
  system: z.literal('dura'),
  cages: field(cages.optional(), { starter: (sizes): object => duraStarterParts(sizes).cages }),
  sElements: field(sElements.optional(), {
    starter: (sizes): object => duraStarterParts(sizes).sElements,
    notWith: { head: 'field.dura.notWithHead' },
  }),
  head: field(head.optional(), {
    starter: (sizes): object => duraStarterParts(sizes).head,
    notWith: { sElements: 'field.dura.notWithSElements' },
    notOnWall: true,
  }),
});

export type Dura = z.infer<typeof duraSchema>;
