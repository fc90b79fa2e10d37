import {
  cyclic,
  isClosed,
  lineCrossings,
  curveLength,
  type Mask,
  nearestAlong,
  nearestStation,
  ORIGIN,
  outsideMasks,
  type Path,
  pathLength,
  point,
  pointOn,
  slicePath,
  type Station,
  stationAt,
  stretchesOf,
  wrap,
} from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { LayoutElement, Measure } from './layout';

/** Where a closed line crosses the support's own +x axis. */
function midFace(line: Path): Millimetres {
  let before = 0;
  for (const curve of line) {
    const fraction = lineCrossings(curve, ORIGIN, point(1, 0)).find((at) => pointOn(curve, at).x > 0);
    if (fraction !== undefined) return before + fraction * curveLength(curve);
    before += curveLength(curve);
  }
  return 0;
}

/** Shares a count among stretches so that the largest spacing is least. */
function share(count: number, lengths: readonly number[]): number[] {
  const shares = lengths.map((length) => ({ length, count: 0 }));
  const spacing = ({ length, count: given }: { length: number; count: number }): number =>
    length / Math.max(given, 0.5);
  for (let given = 0; given < count; given++) {
    shares.reduce((widest, next) => (spacing(next) > spacing(widest) + 1e-6 ? next : widest)).count++;
  }
  return shares.map((stretch) => stretch.count);
}

/** Even places on a line. A closed line starts mid-face, an open one has half a spacing at each end. */
export function evenStations(line: Path, count: number, offset: Millimetres = 0): Station[] {
  if (line.length === 0) return [];
  const closed = isClosed(line);
  const stretches = closed ? [line] : stretchesOf(line);
  const counts = stretches.length === 1 ? [count] : share(count, stretches.map(pathLength));
  return stretches.flatMap((stretch, place) => {
    const length = pathLength(stretch);
    const spacing = length / cyclic(counts, place);
    const first = offset + (closed ? midFace(line) : spacing / 2);
    return Array.from({ length: cyclic(counts, place) }, (_, index) =>
      stationAt(stretch, wrap(first + index * spacing, length)),
    );
  });
}

function nearestStretch(
  stretches: readonly Path[],
  at: LayoutElement,
): { id: number; place: number; along: number } {
  const { id } = at;
  if (stretches.length === 1) return { id, place: 0, along: nearestAlong(cyclic(stretches, 0), at) };
  let best = { id, place: 0, along: 0, gap: Infinity };
  stretches.forEach((stretch, place) => {
    const station = nearestStation(stretch, at);
    const gap = (station.at.x - at.x) ** 2 + (station.at.y - at.y) ** 2;
    if (gap < best.gap) best = { id, place, along: station.along, gap };
  });
  return best;
}

/** The spacings of a row's elements where they stand, along its line and without the shadows. */
export function gapsAlong(
  line: Path,
  elements: readonly LayoutElement[],
  shadows: readonly Mask[],
): Measure[] {
  const closed = isClosed(line);
  const stretches = closed ? [line] : stretchesOf(line);
  const located = elements.map((element) => nearestStretch(stretches, element));
  return stretches.flatMap((stretch, place): Measure[] => {
    const length = pathLength(stretch);
    const span = (from: number, to: number): number =>
      shadows.length === 0 ? to - from : pathLength(outsideMasks(slicePath(stretch, from, to), shadows));
    const stops = located.filter((stop) => stop.place === place).sort((a, b) => a.along - b.along);
    if (stops.length === 0) return [{ value: 2 * span(0, length), elements: located.map(({ id }) => id) }];
    const inner = stops.slice(1).map((stop, index) => {
      const previous = cyclic(stops, index);
      return { value: span(previous.along, stop.along), elements: [previous.id, stop.id] };
    });
    const [first, last] = [cyclic(stops, 0), cyclic(stops, -1)];
    const [before, after] = [span(0, first.along), span(last.along, length)];
    if (closed) return [...inner, { value: before + after, elements: [last.id, first.id] }];
    return [...inner, { value: 2 * before, elements: [first.id] }, { value: 2 * after, elements: [last.id] }];
  });
}
