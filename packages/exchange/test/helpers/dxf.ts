/** Writes DXF by its group codes, without the library that the export uses. */
export const entity = (type, layer, ...groups) => [0, type, 8, layer, ...groups.flat(9)].join('\n');

const xy = ([x, y], code = 10) => [code, x, code + 10, y];

export const line = (layer, from, to) => entity('LINE', layer, xy(from), xy(to, 11));
export const lines = (layer, corners) =>
  corners.map((corner, index) => line(layer, corner, corners[(index + 1) % corners.length]));
export const circle = (layer, at, radius, ...more) => entity('CIRCLE', layer, xy(at), 40, radius, more);
export const arc = (layer, at, radius, start, end) =>
  entity('ARC', layer, xy(at), 40, radius, 50, start, 51, end);
export const text = (layer, at, content, type = 'TEXT') => entity(type, layer, xy(at), 40, 1, 1, content);
export const insert = (layer, name, at, ...more) => entity('INSERT', layer, 2, name, xy(at), more);

/** A corner's third number is its bulge. */
export const polyline = (layer, corners, closed = true, ...more) =>
  entity(
    'LWPOLYLINE',
    layer,
    90,
    corners.length,
    70,
    Number(closed),
    more,
    corners.map((corner) => [xy(corner), corner[2] ? [42, corner[2]] : []]),
  );

/** `path` is the groups of one boundary. The seed point at the end is no part of it. */
export const hatch = (layer, path) =>
  entity(
    'HATCH',
    layer,
    xy([0, 0]),
    2,
    'SOLID',
    70,
    1,
    91,
    1,
    path,
    97,
    0,
    75,
    0,
    76,
    1,
    98,
    1,
    xy([999, 999]),
  );
export const edgePath = (corners) => [
  92,
  1,
  93,
  corners.length,
  corners.map((corner, index) => [72, 1, xy(corner), xy(corners[(index + 1) % corners.length], 11)]),
];

export const box = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
export const block = (name, base, ...entities) =>
  [entity('BLOCK', '0', 2, name, 70, 0, xy(base)), ...entities.flat(), entity('ENDBLK', '0')].join('\n');

/** `units` is $INSUNITS: 1 inches, 4 mm, 5 cm, 6 m. */
export function dxf(entities, { units = 4, blocks = [] as string[], tables = [] as string[] } = {}) {
  const section = (name, content) => [0, 'SECTION', 2, name, ...content, 0, 'ENDSEC'];
  return [
    ...section('HEADER', [9, '$INSUNITS', 70, units]),
    ...section('TABLES', tables),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities.flat(2)),
    0,
    'EOF',
    '',
  ].join('\n');
}
