import {
  type Body,
  bordersMeet,
  centreOf,
  contains,
  cyclic,
  differenceOf,
  distanceToCurve,
  edgesOf,
  isSimple,
  loopAround,
  type Mask,
  nearestStation,
  norm,
  pathLength,
  type Polygon,
  linesAround,
  subtract,
  Surroundings,
  type Toll,
  turnLeft,
  unionOf,
  unit,
  widthAlong,
  normalOn,
} from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { Site } from './site';
import { TOUCHING } from './voids';

const atRightAngles: Toll = (end, start) => (end.square && start.square ? 0 : Infinity);

/** Whether a void, seen from the body, is as wide as the line at `distance` around it. */
export function isAsWideAs(polygon: Polygon, body: Body, distance: Millimetres): boolean {
  const [centre, edges] = [centreOf(body), edgesOf(polygon)];
  const sight = subtract(nearestStation(edges, centre).at, centre);
  const underCentre = (): Polygon[number] =>
    normalOn(edges.find((edge) => distanceToCurve(edge, centre) < 1e-3) ?? cyclic(edges, 0), 0);
  const across = turnLeft(norm(sight) > 1e-4 ? unit(sight) : underCentre());
  return (
    widthAlong({ corners: polygon, radius: 0 }, across) >= widthAlong(body, across) + 2 * distance - 1e-6
  );
}

/** An opening that reaches the outline is part of it. The others are islands. */
interface Concrete {
  readonly outline: Polygon;
  readonly islands: readonly Polygon[];
  /** By the islands that count as edges. */
  readonly surroundings: Map<string, Surroundings>;
}

/** The edges that the lines around one body can run to. */
export class Ground {
  /** In the outline as it is drawn. */
  readonly drawn: Surroundings;
  private filled?: Surroundings;
  private nearby = { reach: -1, openings: [] as { gap: Millimetres; polygon: Polygon }[] };
  /** By the number of openings in reach. */
  private readonly concretes = new Map<number, Concrete>();

  constructor(
    private readonly site: Site,
    private readonly body: Body,
  ) {
    this.drawn = new Surroundings(body, site.outline);
  }

  /** For the line at `distance`, and for those up to `slack` longer. */
  at(distance: Millimetres, masks: readonly Mask[], slack: Millimetres): Surroundings {
    const { site, body } = this;
    if (site.reading === 'closed') return this.drawn;
    if (site.reading === 'shadows') return (this.filled ??= new Surroundings(body, site.filledOutline()));
    const openings = this.openingsWithin((pathLength(loopAround(body, distance)) + slack) / 2);
    if (openings.length === 0) return this.drawn;
    const concrete = this.concretes.get(openings.length) ?? this.concreteAround(openings);
    this.concretes.set(openings.length, concrete);

    const { outline, islands, surroundings } = concrete;
    const isEdge = islands.map(
      (island) =>
        isAsWideAs(island, body, distance) &&
        linesAround(new Surroundings(body, [], [island.toReversed()]), distance, masks, slack, atRightAngles)
          .length > 0,
    );
    if (outline === site.outline && !isEdge.includes(true)) return this.drawn;
    const holes = islands.filter((_, place) => isEdge[place]).map((island) => island.toReversed());
    const around = surroundings.get(isEdge.join()) ?? new Surroundings(body, outline, holes);
    surroundings.set(isEdge.join(), around);
    return around;
  }

  private openingsWithin(reach: Millimetres): Polygon[] {
    if (reach > this.nearby.reach)
      this.nearby = {
        reach,
        openings: this.site.voidsWithin(this.body, reach).filter(({ id }) => id !== ''),
      };
    return this.nearby.openings.filter(({ gap }) => gap <= reach).map(({ polygon }) => polygon);
  }

  /** A strip narrower than the slab is thick does not part a wide opening from the outline, or from another one. */
  private concreteAround(openings: readonly Polygon[]): Concrete {
    const { outline: drawn, footprint, properties, d } = this.site;
    const centre = centreOf(footprint.body);
    const near = openings.filter((polygon) => !contains(polygon, centre));
    const wide = near.filter((polygon) => isAsWideAs(polygon, footprint.body, 2 * d));
    const bridged = wide.length > 1 ? unionOf(wide, properties.h / 2).outlines : wide;
    const large =
      bridged.length < wide.length && !bridged.some((polygon) => contains(polygon, centre)) ? bridged : wide;
    const small = near.filter((polygon) => !wide.includes(polygon));

    const reaching = (voids: readonly Polygon[], gap: Millimetres): Polygon[] =>
      voids.filter((polygon) => drawn.length > 0 && bordersMeet(polygon, drawn, gap));
    const touching = reaching([...large, ...small], TOUCHING);
    const parted = reaching(large, properties.h - 1).filter((polygon) => !touching.includes(polygon));
    const atOutline = [...touching, ...parted];
    const margin = parted.length > 0 ? properties.h / 2 : TOUCHING;
    const cut =
      atOutline.length === 0
        ? undefined
        : differenceOf(drawn, atOutline, margin).outlines.find((part) => contains(part, centre));
    const outline = cut && isSimple(cut) ? cut : drawn;
    const islands = [...large, ...small].filter(
      (polygon) => outline === drawn || !atOutline.includes(polygon),
    );
    return { outline, islands, surroundings: new Map() };
  }
}
