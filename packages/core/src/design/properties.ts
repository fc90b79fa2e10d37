import { z } from 'zod';
import { LIMITS } from './limits';
import { positiveLength } from './fields';

/** All optional, so that a support can override any of them and a change of code keeps the data. */
export const propertiesSchema = z
  .strictObject({
    h: positiveLength,
    dx: positiveLength,
    dy: positiveLength,
    fck: z.number().positive(),
    rhoX: z.number().nonnegative(),
    rhoY: z.number().nonnegative(),
    fyk: z.number().positive(),
    sigmaCp: z.number(),
    soilPressure: z.number().nonnegative(),
    cover: z.number().nonnegative().max(LIMITS.length),
    dg: z.number().nonnegative(),
    concrete: z.enum(['normal', 'rc-c', 'rc-m']),
    spanX: positiveLength,
    spanY: positiveLength,
    mRdX: z.number().positive(),
    mRdY: z.number().positive(),
    level: z.literal([1, 2, 3]),
    /** The depth that carries shear, where the support reaches into the slab. */
    dv: positiveLength,
    /** Level 3: from the support's axis to the line of contraflexure. */
    rsX: positiveLength,
    rsY: positiveLength,
  })
  .partial();

export const slabPropertiesSchema = propertiesSchema.required({ h: true, dx: true, dy: true, fck: true });

export type Properties = z.infer<typeof propertiesSchema>;
export type SlabProperties = z.infer<typeof slabPropertiesSchema>;

export const PROPERTY_DEFAULTS = {
  fyk: 500,
  sigmaCp: 0,
  cover: 25,
  dg: 32,
  concrete: 'normal',
  level: 2,
} as const satisfies Properties;

export type ResolvedProperties = SlabProperties & Required<Pick<Properties, keyof typeof PROPERTY_DEFAULTS>>;

/** The defaults, overridden by the slab, overridden by the support. Its own ρ also displaces the slab's m_Rd. */
export function resolveProperties(slab: SlabProperties, support: Properties = {}): ResolvedProperties {
  // In Node.js 20, a spread copy that gains keys gets a shape of its own, which slows every reader.
  const resolved: Record<string, unknown> = Object.assign({}, PROPERTY_DEFAULTS);
  for (const given of [slab, support]) {
    for (const [name, value] of Object.entries(given)) if (value !== undefined) resolved[name] = value;
  }
  if (support.rhoX !== undefined && support.mRdX === undefined && slab.mRdX) resolved.mRdX = undefined;
  if (support.rhoY !== undefined && support.mRdY === undefined && slab.mRdY) resolved.mRdY = undefined;
  return resolved as ResolvedProperties;
}
