import { z } from 'zod';
import { field } from '../fields/description';
import { LIMITS } from './limits';

/** Unit names are documentation: the design file's units hold throughout the core. */
export type Millimetres = number;
export type SquareMillimetres = number;
export type Megapascals = number;
export type Kilonewtons = number;

export const label = z.string().min(1).max(LIMITS.labelLength);
export const positiveLength = field(z.number().positive().max(LIMITS.length), { unit: 'mm' });
export const lengthOrZero = field(z.number().nonnegative().max(LIMITS.length), { unit: 'mm' });
export const signedLength = field(z.number().min(-LIMITS.length).max(LIMITS.length), { unit: 'mm' });
export const barDiameter = field(positiveLength, { symbol: 'Ø', step: 2 });
export const degrees = field(z.number().min(-3600).max(3600), { unit: '°' });
/** Counter-clockwise. */
export const turn = field(degrees.optional(), { fallback: 0 });
export const action = field(z.number().min(-1e9).max(1e9), { step: 10 });
export const elementCount = z.int().min(1).max(LIMITS.elementsPerRow);
export const elementIndex = field(z.int().nonnegative(), { label: 'field.index', isIndex: true });
export const entityId = field(label, { label: 'field.id' });
export const loadName = field(label, { label: 'field.name' });

const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
export const position = field(z.tuple([coordinate, coordinate]), { unit: 'mm' });
export const place = field(position, { label: 'field.at', step: 50 });
export const lineEnds = {
  from: field(place, { label: 'field.from' }),
  to: field(place, { label: 'field.to' }),
};
export const outline = field(z.array(position).min(3).max(LIMITS.outlinePoints), {
  label: 'field.outline',
  unit: 'mm',
  step: 50,
});

export type Position = z.infer<typeof position>;
