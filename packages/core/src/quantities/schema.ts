import { z } from 'zod';
import { field, fieldGroup } from '../fields/description';

const projection = field(z.int().min(0).max(500).optional(), { unit: 'mm' });

/** What a bill needs and no publication gives. */
export const billAssumptionsSchema = fieldGroup('assumptions', {
  /** How far a rod stands out of the concrete, for its filling set and nut. */
  projection: field(
    fieldGroup('projection', { M12: projection, M16: projection, M20: projection, M24: projection }),
    { silent: true },
  ),
  cartridge: field(z.int().min(50).max(100_000), { unit: 'ml' }),
  mortarWaste: field(z.number().min(0).max(5), { unit: '%' }),
  /** The bar that a link's leg needs at each end. */
  linkAnchorage: field(z.number().min(0).max(100), { unit: 'Ø' }),
  spare: field(z.number().min(0).max(1), { unit: '%' }),
}).partial();

export const MOST_POSITIONS = 100_000;
export const LONGEST_ARTICLE_CODE = 800;

export const billDataSchema = fieldGroup('bill', {
  assumptions: billAssumptionsSchema.optional(),
  /** Article codes in the order of their position numbers. It only ever grows. */
  positions: z.array(z.string().min(1).max(LONGEST_ARTICLE_CODE)).max(MOST_POSITIONS).optional(),
});

export type GivenAssumptions = z.infer<typeof billAssumptionsSchema>;
export type BillData = z.infer<typeof billDataSchema>;
export type BillAssumptions = Required<Omit<GivenAssumptions, 'projection'>> & {
  readonly projection: Readonly<Record<keyof NonNullable<GivenAssumptions['projection']>, number>>;
};

/** Punchline's own starting values, not product data. A projection is 3 diameters, rounded up to 10 mm. */
export const DEFAULT_ASSUMPTIONS: BillAssumptions = {
  projection: { M12: 40, M16: 50, M20: 60, M24: 80 },
  cartridge: 500,
  mortarWaste: 0.2,
  linkAnchorage: 10,
  spare: 0,
};

function overriding<Values extends object>(defaults: Values, given: object = {}): Values {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(set) };
}

export function resolveAssumptions(given: GivenAssumptions = {}): BillAssumptions {
  return {
    ...overriding(DEFAULT_ASSUMPTIONS, given),
    projection: overriding(DEFAULT_ASSUMPTIONS.projection, given.projection),
  };
}
