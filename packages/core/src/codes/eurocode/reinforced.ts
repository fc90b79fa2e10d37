import { distanceToBody, loopAround, pathLength } from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import { idsOf, type Layout, type LayoutRow, withoutLastRow } from '../../layout/layout';
import { message } from '../../messages/message';
import { resistanceCheck } from '../../result/checks';
import type { ResistanceCheck } from '../../result/types';
import type { Perimeter, Perimeters } from '../../site/perimeters';
import type { Annex } from './annex';
import type { SteelDemand } from './demand';
import { radialSpacing } from './detailing';
import { en, hilti } from './sources';
import type { EurocodeSteel } from './steel';

function isBeyondPad({ site, area, isPad }: Perimeters, distance: Millimetres): boolean {
  return isPad && site.outline.every((corner) => distanceToBody(area.body, corner) <= distance);
}

/** The perimeter beyond the last row. None where it lies beyond all of a pad footing. */
export function outerPerimeter(
  perimeters: Perimeters,
  lastRow: Millimetres,
  annex: Annex,
): Perimeter | undefined {
  const distance = lastRow + annex.outerDistance.value * perimeters.site.d;
  return isBeyondPad(perimeters, distance) ? undefined : perimeters.at(distance);
}

/** A support's shear reinforcement, where it stands. */
export class ReinforcedZone {
  readonly sr: Millimetres;
  readonly outer: Perimeter | undefined;
  private readonly rowIds: number[][];
  private shortened?: ReinforcedZone;

  constructor(
    private readonly perimeters: Perimeters,
    readonly steel: EurocodeSteel,
    readonly layout: Layout,
    /** As `steel` amends it. */
    readonly annex: Annex,
  ) {
    this.sr = radialSpacing(layout, perimeters.site.d, annex);
    this.outer = outerPerimeter(perimeters, layout.rows.at(-1)?.distance ?? 0, annex);
    this.rowIds = layout.rows.map((row) => idsOf(row));
  }

  /** Without the last row, unless too few are left or no line there can be `uOut` long. */
  shorter(uOut: Millimetres): ReinforcedZone | undefined {
    const { perimeters, steel, layout, annex } = this;
    const lastRow =
      layout.rows.length > annex.leastRows.value && !perimeters.site.countsAllRows
        ? layout.rows.at(-2)
        : undefined;
    if (!lastRow) return undefined;
    const distance = lastRow.distance + annex.outerDistance.value * perimeters.site.d;
    if (pathLength(loopAround(perimeters.area.body, distance)) < uOut && !isBeyondPad(perimeters, distance))
      return undefined;
    return (this.shortened ??= new ReinforcedZone(perimeters, steel, withoutLastRow(layout), annex));
  }

  rowsAcrossCrack({ crack }: SteelDemand): readonly LayoutRow[] {
    return this.layout.rows.filter(({ distance }) => distance <= crack + 1e-6);
  }

  /** Whether fewer rows cross the crack than the 1.5d/s_r that Eq. 6.52 counts on. */
  isShort(demand: SteelDemand): boolean {
    return (
      demand.Asw12 === undefined &&
      this.rowsAcrossCrack(demand).length * this.sr < 1.5 * this.perimeters.site.d - 1e-6
    );
  }

  providedArea(demand: SteelDemand): number {
    return this.rowsAcrossCrack(demand).reduce((sum, { counted }) => sum + counted * this.steel.area, 0);
  }

  checks(demand: SteelDemand): ResistanceCheck[] {
    const { area } = this.steel;
    const checks = this.layout.rows.map(({ distance, counted }, place) =>
      resistanceCheck(
        {
          rule: 'rowSteel',
          mendedBy: 'denser',
          title: message('check.rowSteel', { row: place + 1 }),
          unit: 'mm²',
          elements: this.rowIds[place] ?? [],
          ...demand.rows.source,
        },
        [`A_{sw,${place + 1},req}`, demand.rowArea(place, distance, this.sr)],
        [`A_{sw,${place + 1}}`, counted * area],
      ),
    );
    if (this.isShort(demand)) {
      checks.push(
        resistanceCheck(
          {
            rule: 'crackSteel',
            mendedBy: 'denser',
            unit: 'mm²',
            elements: idsOf(...this.rowsAcrossCrack(demand)),
            ...en('Eq. 6.52', 'choice'),
          },
          ['\\Sigma A_{sw,req}', demand.areaAcrossCrack()],
          ['\\Sigma A_{sw}', this.providedArea(demand)],
        ),
      );
    }
    if (this.outer) {
      checks.push(
        resistanceCheck(
          {
            rule: 'outer',
            mendedBy: 'longer',
            unit: 'mm',
            elements: this.rowIds.at(-1) ?? [],
            ...hilti('Eq. 17'),
          },
          ['u_{out,req}', demand.uOut],
          ['u_{out}', this.outer.length],
        ),
      );
    }
    return checks;
  }

  addValues(values: Record<string, number>, demand: SteelDemand): void {
    [values.uOut, values.fywdEf, values.sr] = [demand.uOut, demand.fywdEf.value, this.sr];
    Object.assign(values, this.steel.values);
    demand.rows.addValues(values, this);
  }
}
