import type { Megapascals, Millimetres, SquareMillimetres } from '../../design/fields';
import { barArea } from '../../layout/bars';
import type { Layout } from '../../layout/layout';
import { castInRules } from '../../layout/cast-in';
import type { Message } from '../../messages/message';
import { stepWriter, type Trace } from '../../result/trace';
import type { ElementProfile, RuleCheck } from '../../result/types';
import type { Perimeters } from '../../site/perimeters';
import { requireWithin } from '../../site/plausibility';
import type { Site } from '../../site/site';
import { designYieldStrength, type PartialFactors, type Stated, termWriter } from '../term';
import type { Annex, SteelRules } from './annex';

/** What a reinforcement system tells the EN 1992 check. */
export interface EurocodeSteel {
  /** Of one element. */
  readonly area: SquareMillimetres;
  fywd(factors: PartialFactors): Megapascals;
  /** The rules that a product's approval sets in the place of the annex's. */
  amend?(annex: Annex): Partial<SteelRules>;
  readonly leastRowSpacing?: Stated;
  /** The room that one element takes on the plan. */
  readonly width: Millimetres;
  readonly profile: Omit<ElementProfile, 'distances'>;
  readonly values?: Readonly<Record<string, number>>;
  readonly notices?: readonly Message[];
  place(perimeters: Perimeters): Layout;
  /** The system's own rules, beyond the code's. */
  rules(layout: Layout): RuleCheck[];
  /** Traces at least `Asw` and `fywd`, and whatever its amended rules read. */
  explain(trace: Trace, factors: PartialFactors): void;
}

/** The rules that hold with this reinforcement. */
export function amendedBy(steel: Pick<EurocodeSteel, 'amend'>, annex: Annex): Annex {
  return steel.amend ? { ...annex, ...steel.amend(annex) } : annex;
}

/** Vertical legs or studs of the slab's reinforcing steel. */
export function castInSteel(
  site: Site,
  kind: 'link' | 'stud',
  diameter: Millimetres,
  cover: Millimetres,
): Omit<EurocodeSteel, 'place'> {
  requireWithin('diameter', diameter, [4, 40, 'mm']);
  const { h, fyk } = site.properties;
  const area = barArea(diameter);
  return {
    area,
    fywd: (factors) => designYieldStrength(fyk, factors).value,
    width: diameter,
    profile: { kind, diameter, from: cover, to: h - site.properties.cover },
    rules: (layout) => castInRules(site, layout, diameter, cover),
    explain(trace, factors) {
      const step = stepWriter(trace);
      step('phi', diameter, '\\varnothing_w', 'mm');
      step('Asw', area, 'A_{sw}', 'mm²', '\\frac{\\pi \\cdot [phi]^2}{4}');
      termWriter(trace)('fywd', 'f_{ywd}', 'MPa', designYieldStrength(fyk, factors));
    },
  };
}
