import { checkAgainst } from '../check/check-support';
import type { Millimetres } from '../design/fields';
import type { Slab, Support } from '../design/schema';
import type { Message } from '../messages/message';
import { isWithinResistance } from '../result/rounding';
import type { SupportResult } from '../result/types';
import { Site } from '../site/site';
import type { Reinforcement } from '../systems/schema';
import { type DesignOptions, diametersOf } from './options';
import type { Remedy } from './remedies';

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

  /** Those that the system offers, thinnest first. */
  get diameters(): readonly Millimetres[] {
    return diametersOf(this.options.system);
  }

  /** A site notes the readings that it is asked for, so each search takes one of its own. */
  newSite(): Site {
    return new Site(this.slab, this.support, { target: this.target });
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
