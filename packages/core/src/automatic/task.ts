import { z } from 'zod';
import { checkAgainst } from '../check/check-support';
import type { Millimetres } from '../design/fields';
import type { Slab, Support } from '../design/schema';
import type { Message } from '../messages/message';
import { isWithinResistance } from '../result/rounding';
import type { SupportResult } from '../result/types';
import { DRILLING_METHODS, ROD_SIZES, ROD_STEELS } from '../systems/hit-punching/schema';
import { type Reinforcement, reinforcementSchema } from '../systems/schema';
import type { Remedy } from './remedies';

/** Every distance of a proposal is a multiple of this. */
export const STEP: Millimetres = 5;
export const stepBelow = (length: Millimetres): Millimetres => STEP * Math.floor(length / STEP + 1e-9);
export const stepAbove = (length: Millimetres): Millimetres => STEP * Math.ceil(length / STEP - 1e-9);

export const designOptionsSchema = z.strictObject({
  system: z.enum(reinforcementSchema.options.map(({ shape }) => shape.system.value)),
  /** Pins the rods' size. */
  size: z.enum(ROD_SIZES).optional(),
  steel: z.enum(ROD_STEELS).optional(),
  drilling: z.enum(DRILLING_METHODS).optional(),
  /** Pins the diameter of links, studs or cages. */
  diameter: z.number().min(6).max(30).optional(),
  /** Pins the spacing of the rows, of the studs on a rail, or of the cages' grid. */
  spacing: z.int().min(20).max(2000).multipleOf(STEP).optional(),
  /** The largest utilisation. Absent: 1. */
  target: z.number().min(0.3).max(1).optional(),
});

export type DesignOptions = z.infer<typeof designOptionsSchema>;

export type Proposal =
  | { readonly outcome: 'designed'; readonly reinforcement: Reinforcement; readonly result: SupportResult }
  | { readonly outcome: 'not-needed'; readonly result: SupportResult }
  | { readonly outcome: 'impossible'; readonly reason: Message; readonly remedies: readonly Remedy[] }
  | { readonly outcome: 'out-of-scope'; readonly reason: Message };

export interface Trial {
  readonly reinforcement: Reinforcement;
  readonly result: SupportResult;
}

/** One support to design. It judges trial layouts by the ordinary check, and remembers what stood in the way. */
export class Task {
  readonly target: number;
  /** Why the last hopeless trial failed. */
  obstacle: Message | undefined;

  constructor(
    readonly slab: Slab,
    readonly support: Support,
    readonly options: DesignOptions,
    /** Room left within each spacing limit, so that rods can be moved afterwards. */
    readonly slack: Millimetres = 0,
  ) {
    this.target = options.target ?? 1;
  }

  try(reinforcement: Reinforcement): Trial {
    return {
      reinforcement,
      result: checkAgainst(
        this.target,
        this.slab,
        { ...this.support, reinforcement },
        { countsAllRows: true },
      ),
    };
  }

  isEnough(utilisation: number | null): boolean {
    return utilisation !== null && isWithinResistance(utilisation / this.target);
  }

  accepts({ status, utilisation }: SupportResult): boolean {
    return status === 'pass' && this.isEnough(utilisation);
  }
}
