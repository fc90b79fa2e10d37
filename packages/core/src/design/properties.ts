import { z } from 'zod';
import { field, fieldGroup } from '../fields/description';
import { lengthOrZero, positiveLength } from './fields';

const strength = field(z.number().positive(), { unit: 'MPa' });
const ratio = field(z.number().nonnegative(), { unit: '%', step: 0.05 });
const span = field(positiveLength, { step: 100 });
const resistance = field(z.number().positive(), {
  unit: 'kNm/m',
  step: 10,
  whenAbsent: 'field.absent.fromRatio',
});
/** Level 3: from the support's axis to the line of contraflexure. */
const radius = field(positiveLength, { step: 50 });

const properties = fieldGroup('properties', {
  h: field(positiveLength, { symbol: 'h' }),
  dx: field(positiveLength, { symbol: 'd_x', axis: 'x' }),
  dy: field(positiveLength, { symbol: 'd_y', axis: 'y' }),
  fck: field(strength, { symbol: 'f_ck', step: 5 }),
  rhoX: field(ratio, { symbol: 'ρ_x', axis: 'x' }),
  rhoY: field(ratio, { symbol: 'ρ_y', axis: 'y' }),
  fyk: field(strength, { symbol: 'f_yk', step: 50 }),
  sigmaCp: field(z.number(), { symbol: 'σ_cp', unit: 'MPa', step: 0.1 }),
  soilPressure: field(z.number().nonnegative(), { symbol: 'σ_gd', unit: 'kN/m²', step: 10 }),
  cover: field(lengthOrZero, { symbol: 'c' }),
  dg: field(z.number().nonnegative(), { symbol: 'd_g', unit: 'mm', step: 8 }),
  concrete: z.enum(['normal', 'rc-c', 'rc-m']),
  spanX: field(span, { symbol: 'l_x', axis: 'x' }),
  spanY: field(span, { symbol: 'l_y', axis: 'y' }),
  mRdX: field(resistance, { symbol: 'm_Rd,x', axis: 'x' }),
  mRdY: field(resistance, { symbol: 'm_Rd,y', axis: 'y' }),
  level: z.literal([1, 2, 3]),
  /** The depth that carries shear, where the support reaches into the slab. */
  dv: field(positiveLength, { symbol: 'd_v', whenAbsent: 'field.absent.asDepth' }),
  rsX: field(radius, { symbol: 'r_s,x', axis: 'x' }),
  rsY: field(radius, { symbol: 'r_s,y', axis: 'y' }),
}).partial();

const asProperties = {
  label: 'field.slab.properties',
  silent: true,
  order:
    'h dx dy cover fck fyk rhoX rhoY sigmaCp soilPressure concrete dg dv level spanX spanY rsX rsY'.split(
      ' ',
    ),
};

/** All optional, so that a support can override any of them and a change of code keeps the data. */
export const propertiesSchema = field(properties, asProperties);

export const slabPropertiesSchema = field(
  properties.required({ h: true, dx: true, dy: true, fck: true }),
  asProperties,
);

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
