import { z } from 'zod';
import { SYSTEM_IDS, systemOf } from '../systems/registry';
import type { Reinforcement, SystemId } from '../systems/schema';
import type { Pin } from '../systems/system';
import { STEP } from './steps';

const commonOptionsSchema = z.strictObject({
  system: z.enum(SYSTEM_IDS),
  /** Pins the diameter of links, studs or cages, to one that is offered or to any other. */
  diameter: z.number().min(6).max(30).optional(),
  /** Pins the spacing of the rows, of the studs on a rail, or of the cages' grid. */
  spacing: z.int().min(20).max(2000).multipleOf(STEP).optional(),
  /** The largest utilisation. Absent: 1. */
  target: z.number().min(0.3).max(1).optional(),
});

/** Any further option is a system's own pin. */
export type DesignOptions = z.infer<typeof commonOptionsSchema> & {
  readonly [pin: string]: string | number | undefined;
};

export const pinsOf = (system: SystemId): Readonly<Record<string, Pin>> => systemOf(system).designer.pins;

/** The pins that only some systems know, each with the values that any of them offers. */
export const OWN_PINS: ReadonlyMap<string, Pin['values']> = SYSTEM_IDS.flatMap((system) =>
  Object.entries(pinsOf(system)),
)
  .filter(([name]) => !(name in commonOptionsSchema.shape))
  .reduce(
    (all, [name, { values }]) => all.set(name, [...new Set([...(all.get(name) ?? []), ...values])]),
    new Map<string, Pin['values']>(),
  );

export const designOptionsSchema = commonOptionsSchema.extend(
  Object.fromEntries([...OWN_PINS].map(([name, values]) => [name, z.literal(values).optional()])),
) as unknown as typeof commonOptionsSchema;

/** The diameters that automatic design chooses from. */
export function diametersOf(system: SystemId): readonly number[] {
  return pinsOf(system).diameter?.values.map(Number) ?? [];
}

/** With the site's choices, wherever no option makes them. */
export function withSiteChoices(options: DesignOptions, before: Reinforcement | undefined): DesignOptions {
  const checked: DesignOptions = designOptionsSchema.parse(options);
  const kept: Readonly<Record<string, unknown>> = before?.system === checked.system ? before : {};
  const choices = Object.entries(pinsOf(checked.system)).flatMap(([name, { usual }]) =>
    usual === undefined ? [] : [[name, checked[name] ?? kept[name] ?? usual]],
  );
  return { ...checked, ...Object.fromEntries(choices) };
}
