import type { Megapascals, Millimetres, SquareMillimetres } from '../../design/fields';
import { barArea } from '../../layout/bars';
import type { Layout } from '../../layout/layout';
import { castInRules } from '../../layout/cast-in';
import { stepWriter, type Trace } from '../../result/trace';
import type { ElementProfile, RuleCheck } from '../../result/types';
import type { Perimeters } from '../../site/perimeters';
import { requireWithin } from '../../site/plausibility';
import type { Site } from '../../site/site';
import { GAMMA_S } from './formulas';

/** What a reinforcement system tells the EN 1992 check. */
export interface EurocodeSteel {
  /** Of one element. */
  readonly area: SquareMillimetres;
  readonly fywd: Megapascals;
  /** Rods set in drilled holes: their approval's factors, and with them its refined κ. */
  readonly postInstalled?: { readonly kPi: number; readonly kD: number };
  readonly leastRowSpacing?: Millimetres;
  /** The room that one element takes on the plan. */
  readonly width: Millimetres;
  readonly profile: Omit<ElementProfile, 'distances'>;
  readonly values?: Readonly<Record<string, number>>;
  place(perimeters: Perimeters): Layout;
  /** The system's own rules, beyond the code's. */
  rules(layout: Layout): RuleCheck[];
  /** Traces at least `Asw` and `fywd`, and for rods `kPi` and `kD`. */
  explain(trace: Trace): void;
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
  const fywd = fyk / GAMMA_S;
  return {
    area,
    fywd,
    width: diameter,
    profile: { kind, diameter, from: cover, to: h - site.properties.cover },
    rules: (layout) => castInRules(site, layout, diameter, cover),
    explain(trace) {
      const step = stepWriter(trace);
      step('phi', diameter, '\\varnothing_w', 'mm');
      step('Asw', area, 'A_{sw}', 'mm²', '\\frac{\\pi \\cdot [phi]^2}{4}');
      step('fywd', fywd, 'f_{ywd}', 'MPa', '\\frac{[fyk]}{[gammaS]}');
    },
  };
}
