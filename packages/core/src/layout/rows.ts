import {
  add,
  dot,
  fromPair,
  isMasked,
  nearestStation,
  norm,
  outsideMasks,
  subtract,
} from '@punchline/geometry';
import { OutOfScope } from '../messages/message';
import type { Perimeters } from '../site/perimeters';
import type { Layout, LayoutElement, LayoutRow } from './layout';
import type { Row } from './schema';
import { evenStations, gapsAlong } from './stations';

/** Places one row. `firstId` is the id of its first element. */
export function placeRow(perimeters: Perimeters, row: Row, index: number, firstId: number): LayoutRow {
  const line = perimeters.rowLine(row.distance);
  const shadows = perimeters.shadowMasks(row.distance);
  const stations = evenStations(
    row.avoidOpenings ? outsideMasks(line, shadows) : line,
    row.count,
    row.offset,
  );
  if (stations.length === 0) throw new OutOfScope('scope.rowOffSlab', { distance: row.distance });

  const elements = stations.map((station, place): LayoutElement => {
    const by = row.moved?.findLast((move) => move.index === place)?.by;
    const at = by ? add(station.at, fromPair(by)) : station.at;
    const foot = by ? nearestStation(line, at) : station;
    return {
      x: at.x,
      y: at.y,
      row: index,
      index: place,
      counts: !isMasked(shadows, at),
      id: firstId + place,
      distance: row.distance + dot(subtract(at, foot.at), foot.normal),
      moved: by ? norm(fromPair(by)) : 0,
    };
  });
  const counted = elements.filter(({ counts }) => counts).length;
  return { index, distance: row.distance, line, elements, counted, gaps: gapsAlong(line, elements, shadows) };
}

/** Rows of evenly spaced elements, each on the shortest line at its distance. */
export function placeRows(perimeters: Perimeters, rows: readonly Row[]): Layout {
  const elements: LayoutElement[] = [];
  const placed = rows.map((row, index) => {
    const layoutRow = placeRow(perimeters, row, index, elements.length);
    elements.push(...layoutRow.elements);
    return layoutRow;
  });
  return {
    rows: placed.toSorted((a, b) => a.distance - b.distance),
    elements,
    lines: placed.map(({ line, index }) => ({ kind: 'row', path: line, index })),
  };
}
