import { z } from 'zod';
import type { SYSTEMS } from '../systems/list';
import { SYSTEM_IDS, systemOf } from '../systems/registry';
import type { Reinforcement, SystemId } from '../systems/schema';
import type { Pin } from '../systems/system';
import { STEP } from './steps';

const commonPins = {
  /** Pins the diameter of links, studs or cages, to one that is offered or to any other. */
  diameter: z.number().min(6).max(30).optional(),
  /** Pins the spacing of the rows, of the studs on a rail, or of the cages' grid. */
  spacing: z.int().min(20).max(2000).multipleOf(STEP).optional(),
  /** The largest utilisation. Absent: 1. */
  target: z.number().min(0.3).max(1).optional(),
};

type Listed = (typeof SYSTEMS)[number];
type PinOf<System> = System extends Listed ? keyof System['designer']['pins'] : never;
type OwnPin = Exclude<PinOf<Listed>, keyof typeof commonPins>;
type ValueOf<Input, Name> = Input extends unknown ? NonNullable<Input[Name & keyof Input]> : never;
type Choice<Value> = [Value] extends [string] ? z.ZodEnum<{ [Each in Value]: Each }> : z.ZodType<Value>;
type OwnPinSchemas = { [Name in OwnPin]: z.ZodOptional<Choice<ValueOf<Reinforcement, Name>>> };

export const pinsOf = (system: SystemId): Readonly<Record<string, Pin>> => systemOf(system).designer.pins;

/** The pins that only some systems know, each with the values that any of them offers. */
export const OWN_PINS: ReadonlyMap<string, Pin['values']> = SYSTEM_IDS.flatMap((system) =>
  Object.entries(pinsOf(system)),
)
  .filter(([name]) => !(name in commonPins))
  .reduce(
    (all, [name, { values }]) => all.set(name, [...new Set([...(all.get(name) ?? []), ...values])]),
    new Map<string, Pin['values']>(),
  );

const choiceOf = (values: Pin['values']): z.ZodType =>
  values.every((value) => typeof value === 'string') ? z.enum(values) : z.literal(values);

export const designOptionsSchema = z.strictObject({
  system: z.enum(SYSTEM_IDS),
  ...(Object.fromEntries(
    [...OWN_PINS].map(([name, values]) => [name, choiceOf(values).optional()]),
  ) as OwnPinSchemas),
  ...commonPins,
});

export type DesignOptions = z.infer<typeof designOptionsSchema>;

/** The diameters that automatic design chooses from. */
export function diametersOf(system: SystemId): readonly number[] {
  return pinsOf(system).diameter?.values.map(Number) ?? [];
}

/** With the site's choices, wherever no option makes them. */
export function withSiteChoices(options: DesignOptions, before: Reinforcement | undefined): DesignOptions {
  const checked = designOptionsSchema.parse(options);
  const given: Readonly<Record<string, unknown>> = checked;
  const kept: Readonly<Record<string, unknown>> = before?.system === checked.system ? before : {};
  const choices = Object.entries(pinsOf(checked.system)).flatMap(([name, { usual }]) =>
    usual === undefined ? [] : [[name, given[name] ?? kept[name] ?? usual]],
  );
  return { ...checked, ...Object.fromEntries(choices) };
}
