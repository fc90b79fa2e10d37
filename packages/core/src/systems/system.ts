import type { z } from 'zod';
import type { Task, Trial } from '../automatic/task';
import type { Family } from '../codes/family';
import type { CodeId } from '../codes/registry';
import type { Installation } from '../installation/facts';
import type { Millimetres } from '../design/fields';
import type { Named } from '../messages/named';
import type { AnyArticle, CheckedSupport, SystemBill } from '../quantities/spec';
import type { Proportions } from './proportions';

/** How a system works with the codes of one family. */
export interface Method<Input, Place = unknown, Rules = unknown, Steel = unknown> {
  /** A product names those of its approval. What the codes themselves describe is valid with all of the family. */
  readonly codes: 'all' | readonly CodeId[];
  /** Its resistances and layout rules. */
  steel(input: Input, place: Place, rules: Rules): Steel;
  /** The best layout that the task accepts. Where there is none, it leaves the reason in `task.obstacle`. */
  design(task: Task, rules: Rules): Trial | undefined;
}

export interface FamilyMethod<Input> extends Method<Input> {
  readonly family: object;
}

export function under<Input, Place, Rules, Steel>(
  family: Family<Place, Rules, Steel>,
  method: Method<Input, NoInfer<Place>, NoInfer<Rules>, NoInfer<Steel>>,
): FamilyMethod<Input> {
  return { ...method, family };
}

/** A choice that the user can take from automatic design. */
export interface Pin {
  readonly values: readonly (string | number)[];
  /** The site's choice rather than the search's: a new layout keeps that of the one before, or else takes this. */
  readonly usual?: string | number;
}

export interface Designer<Pinned extends string> {
  /** By the name of the reinforcement's field. */
  readonly pins: Readonly<Record<Pinned, Pin>>;
  /** What a pinned spacing is that of. */
  readonly spacing: 'radial' | 'grid';
}

/** Of a system whose rows are set into an existing slab. */
export interface DrilledHoles<Input> {
  diameter(input: Input): Millimetres;
  /** The diameter that a search leaves room for before it has chosen a size. */
  readonly usual: Millimetres;
  /** From centre to centre. */
  clearOfAbandoned(diameter: Millimetres): Millimetres;
  /** How far one may stand from its place. */
  tolerance(d: Millimetres): Millimetres;
}

/** The system's id is the literal `system`. */
export type SystemSchema = z.ZodObject<{ system: z.ZodLiteral<string> }>;

/** A reinforcement system: all that the rest of the product may know of it. */
export interface System<
  Schema extends SystemSchema,
  Article extends AnyArticle,
  Pinned extends string = 'diameter',
  Input = z.infer<Schema>,
> extends Named {
  readonly schema: Schema;
  /** Set into holes in an existing slab, so that its bars and abandoned holes are in the way. */
  readonly postInstalled: DrilledHoles<Input> | false;
  readonly designer: Designer<Pinned>;
  readonly methods: readonly FamilyMethod<Input>[];
  readonly bill: SystemBill<Input, Article>;
  /** What the report tells the site. */
  installation(input: Input, checked: CheckedSupport): Installation;
  /** A layout in good proportions to start editing from. It is not designed for the load. */
  starter(proportions: Proportions): Input;
}
