import { z } from 'zod';
import { LIMITS } from './limits';

/** Unit names are documentation: the design file's units hold throughout the core. */
export type Millimetres = number;
export type SquareMillimetres = number;
export type Megapascals = number;
export type Kilonewtons = number;

export const label = z.string().min(1).max(LIMITS.labelLength);
export const positiveLength = z.number().positive().max(LIMITS.length);
export const signedLength = z.number().min(-LIMITS.length).max(LIMITS.length);
export const degrees = z.number().min(-3600).max(3600);
export const action = z.number().min(-1e9).max(1e9);
export const elementCount = z.int().min(1).max(LIMITS.elementsPerRow);

const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
export const position = z.tuple([coordinate, coordinate]);
export const outline = z.array(position).min(3).max(LIMITS.outlinePoints);

export type Position = z.infer<typeof position>;
