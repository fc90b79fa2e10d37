import { type Message, message } from '../messages/message';
import type { CheckedSupport } from '../quantities/spec';

/** Numbers that share a unit. */
export interface Quantity {
  readonly unit: '' | 'mm' | '°' | 'Nm';
  readonly numbers: readonly number[];
  /** A change shows its plus sign. */
  readonly isChange?: true;
}

/** A message of which some arguments are lists of quantities. */
export interface Sentence extends Message {
  readonly quantities?: Readonly<Record<string, readonly Quantity[]>>;
}

/** A string is a proper name, the same in every language. A `place` is in mm, and is rounded as on a drawing. */
export type FactValue = string | Quantity | Sentence | { readonly place: number };
export type InstallationFact = readonly [label: Message, value: FactValue];

export interface InstallationTable {
  readonly head: readonly Message[];
  readonly rows: readonly (readonly FactValue[])[];
}

/** What the site needs to know of one support's reinforcement, in no language and no layout. */
export interface Installation {
  readonly facts: readonly InstallationFact[];
  /** Each row's distance and elements. */
  readonly rows?: InstallationTable;
  /** Elements that do not stand at their even places. */
  readonly places?: InstallationTable;
  readonly remarks: readonly Sentence[];
}

export type SystemInstallation<Input> = (input: Input, checked: CheckedSupport) => Installation;

export const quantity = (unit: Quantity['unit'], ...numbers: number[]): Quantity => ({ unit, numbers });

/** Gives no fact where no value is given. */
export function numberFact(
  key: string,
  unit: Quantity['unit'],
  ...values: readonly (number | undefined)[]
): InstallationFact[] {
  const numbers = values.filter((value) => value !== undefined);
  return numbers.length > 0 ? [[message(key), { unit, numbers }]] : [];
}

/** Gives no fact where the flag is not set. */
export function flagFact(key: string, isSet: boolean | undefined): InstallationFact[] {
  return isSet ? [[message(key), message('install.yes')]] : [];
}
