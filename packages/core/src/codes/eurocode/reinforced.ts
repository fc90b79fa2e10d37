import { distanceToBody } from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import { idsOf, type Layout } from '../../layout/layout';
import { message } from '../../messages/message';
import { resistanceCheck } from '../../result/checks';
import type { ResistanceCheck } from '../../result/types';
import type { Perimeter, Perimeters } from '../../site/perimeters';
import type { SteelDemand } from './demand';
import { radialSpacing } from './detailing';
import { en, hilti } from './sources';
import type { EurocodeSteel } from './steel';

/** The perimeter 1.5d beyond the last row. None where it lies beyond all of a pad footing. */
export function outerPerimeter(perimeters: Perimeters, lastRow: Millimetres): Perimeter | undefined {
  const { site, area, closed } = perimeters;
  const distance = lastRow + 1.5 * site.d;
  if (closed && site.outline.every((corner) => distanceToBody(area.body, corner) <= distance))
    return undefined;
  return perimeters.require(distance);
}

/** A support's shear reinforcement, where it stands. */
export class ReinforcedZone {
  readonly layout: Layout;
  readonly sr: Millimetres;
  readonly outer: Perimeter | undefined;
  private readonly rowIds: number[][];

  constructor(
    private readonly perimeters: Perimeters,
    readonly steel: EurocodeSteel,
  ) {
    this.layout = steel.place(perimeters);
    this.sr = radialSpacing(this.layout, perimeters.site.d);
    this.outer = outerPerimeter(perimeters, this.layout.rows.at(-1)?.distance ?? 0);
    this.rowIds = this.layout.rows.map((row) => idsOf(row));
  }

  /** Whether there are fewer rows than the 1.5d/s_r that Eq. 6.52 counts on. */
  isShort(demand: SteelDemand): boolean {
    return (
      demand.Asw12 === undefined && this.layout.rows.length * this.sr < 1.5 * this.perimeters.site.d - 1e-6
    );
  }

  providedArea(): number {
    return this.layout.rows.reduce((sum, { counted }) => sum + counted * this.steel.area, 0);
  }

  checks(demand: SteelDemand): ResistanceCheck[] {
    const { area, postInstalled } = this.steel;
    const slabSource = postInstalled ? hilti('Eq. 24a') : en('Eq. 6.52');
    const source = demand.Asw12 === undefined ? slabSource : hilti(postInstalled ? 'Eq. 22' : 'Eq. 12');
    const checks = this.layout.rows.map(({ distance, counted }, place) =>
      resistanceCheck(
        {
          rule: 'rowSteel',
          title: message('check.rowSteel', { row: place + 1 }),
          unit: 'mm²',
          elements: this.rowIds[place] ?? [],
          ...source,
        },
        [`A_{sw,${place + 1},req}`, demand.rowArea(place, distance, this.sr)],
        [`A_{sw,${place + 1}}`, counted * area],
      ),
    );
    if (this.isShort(demand)) {
      checks.push(
        resistanceCheck(
          { rule: 'crackSteel', unit: 'mm²', elements: this.rowIds.flat(), ...en('Eq. 6.52', 'choice') },
          ['\\Sigma A_{sw,req}', demand.areaAcrossCrack()],
          ['\\Sigma A_{sw}', this.providedArea()],
        ),
      );
    }
    if (this.outer) {
      checks.push(
        resistanceCheck(
          { rule: 'outer', unit: 'mm', elements: this.rowIds.at(-1) ?? [], ...hilti('Eq. 17') },
          ['u_{out,req}', demand.uOut],
          ['u_{out}', this.outer.length],
        ),
      );
    }
    return checks;
  }

  addValues(values: Record<string, number>, demand: SteelDemand): void {
    [values.uOut, values.fywdEf, values.sr] = [demand.uOut, demand.fywdEf, this.sr];
    Object.assign(values, this.steel.values);
    if (demand.Asw12 !== undefined) {
      values.Asw12 = demand.Asw12;
      return;
    }
    const [first, second] = this.layout.rows;
    values.AswCrit = demand.AswCrit(this.sr);
    if (first) values.kappa1 = demand.rowFactor(0, first.distance);
    if (second) values.kappa2 = demand.rowFactor(1, second.distance);
  }
}
