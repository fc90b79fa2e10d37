import {
  describeArticle,
  type Dura,
  type HitPunching,
  type JointResult,
  type PositionMark,
  type Reinforcement,
  ROD_APPROVAL,
  RODS,
  type Row,
  studDistances,
} from '@punchline/core';
import type { Member } from './subjects';
import type { Fact, Rich, Table } from './types';
import type { Writer } from './writer';

export interface Installation {
  readonly facts: readonly Fact[];
  readonly rows: Table | null;
  readonly articles: readonly Fact[];
  /** Elements that do not stand at their even places. */
  readonly places: Table | null;
  readonly remarks: readonly Rich[];
}

type RailSystem = Extract<Reinforcement, { rails: number }>;

/** Hilti 2025, Table 9 and the specifications of its examples. */
function rodFacts(w: Writer, { size, steel, drilling }: HitPunching, { result }: Member): Fact[] {
  const rod = RODS[size];
  const hole = w.quantity('mm', rod.hole);
  return [
    [w.text('install.approval'), ROD_APPROVAL],
    [w.text('install.system'), w.text('install.rodSystem', { size, steel })],
    [w.text('install.hole'), rod.holeConfirmed ? hole : w.text('install.unconfirmedHole', { hole })],
    ...w.fact('install.depth', 'mm', result.profile?.to),
    ...w.fact('install.residualCover', 'mm', rod.residualCover),
    ...w.fact('install.torque', 'Nm', rod.torque),
    [w.text('install.drilling'), w.text(`install.methods.${drilling}`)],
  ];
}

const flagFact = (w: Writer, key: string, isSet?: boolean): Fact[] =>
  isSet ? [[w.text(key), w.text('input.yes')]] : [];

function railFacts(w: Writer, rails: RailSystem, { result: { profile } }: Member): Fact[] {
  return [
    ...w.fact('install.diameter', 'mm', rails.diameter),
    ...w.fact('install.rails', '', rails.rails),
    ...w.fact('install.height', 'mm', profile && Math.round(profile.to - profile.from)),
    ...w.fact('install.headCover', 'mm', profile?.from),
    ...w.fact('install.angle', '°', rails.system === 'ancoplus' ? rails.angle : undefined),
    ...w.fact('install.railRotation', '°', rails.rotation || undefined),
    ...w.fact('install.railOffset', 'mm', rails.offset || undefined),
    ...flagFact(w, 'install.avoidOpenings', rails.avoidOpenings),
    ...flagFact(w, 'install.trim', rails.trim),
    ...flagFact(w, 'install.allRound', rails.allRound),
  ];
}

function railRemarks(w: Writer, rails: RailSystem): Rich[] {
  const measured = rails.system === 'ancoplus' ? (rails.asBuilt ?? []) : [];
  return [
    ...(rails.adjusted ?? []).map(({ index, rotation = 0, extraStuds = 0 }) =>
      w.text('install.railAdjusted', {
        rail: index + 1,
        rotation: w.quantity('°', rotation),
        studs: `${extraStuds > 0 ? '+' : ''}${w.quantity('', extraStuds)}`,
      }),
    ),
    ...measured.map(({ index, first }) => w.text('install.railAsBuilt', { rail: index + 1, first })),
  ];
}

function rowFacts(w: Writer, rows: readonly Row[]): Fact[] {
  const avoiding = rows.flatMap(({ avoidOpenings }, index) => (avoidOpenings ? [index + 1] : []));
  const offsets = rows.map(({ offset = 0 }) => offset);
  return [
    ...(offsets.some(Boolean) ? w.fact('install.rowOffsets', 'mm', ...offsets) : []),
    ...w.fact('install.avoidingRows', '', ...avoiding),
  ];
}

function holeRemarks(w: Writer, { abandonedHoles = [] }: HitPunching, { support: { at } }: Member): Rich[] {
  const places = abandonedHoles.map(([x, y]) => w.quantity('mm', ...[x - at[0], y - at[1]].map(Math.round)));
  return places.length > 0 ? [w.text('install.abandonedHoles', { places: places.join(' · ') })] : [];
}

function duraFacts(w: Writer, { cages, sElements, head }: Dura): Fact[] {
  const described = (key: string, values: Record<string, number>): Fact => [
    w.text(`install.${key}.name`),
    w.text(`install.${key}.value`, values),
  ];
  const { diameter = 0, legs = 0, angle = 0, extent = 0 } = sElements ?? {};
  return [
    ...(cages ? [described('cages', cages)] : []),
    ...(sElements ? [described('sElements', { diameter, legs, angle, extent })] : []),
    ...w.fact('install.sElementRotation', '°', sElements?.rotation || undefined),
    ...flagFact(w, 'install.avoidOpenings', sElements?.avoidOpenings),
    ...(head ? [described('head', head)] : []),
  ];
}

function rowTable(w: Writer, distances: readonly number[], { result, support }: Member): Table {
  const rows = distances.map((distance, row) => {
    const elements = result.elements.filter((element) => element.row === row);
    return [row + 1, Math.round(distance), elements.length, elements.filter(({ counts }) => counts).length];
  });
  const head = ['row', support.head ? 'fromHead' : 'fromFace', 'count', 'counted'];
  return {
    head: head.map((key) => w.text(`install.${key}`)),
    rows: rows.map((row) => row.map((value) => w.quantity('', value))),
  };
}

function placeTable(w: Writer, rows: readonly Row[], { result, support }: Member): Table | null {
  const listed = result.elements.flatMap(({ row, index, x, y }) => {
    const why = (['asBuilt', 'moved'] as const).find((field) =>
      rows[row]?.[field]?.some((one) => one.index === index),
    );
    const numbers = [row + 1, index + 1, x - support.at[0], y - support.at[1]];
    return why ? [[w.text(`install.${why}`), ...numbers.map((value) => w.words.length(value))]] : [];
  });
  const head = ['place', 'row', 'element', 'dx', 'dy'].map((key) => w.text(`install.${key}`));
  return listed.length > 0 ? { head, rows: listed } : null;
}

function articlesOf(w: Writer, marks: readonly PositionMark[]): Fact[] {
  return marks.map(({ position, count, article }) => [
    w.text('install.position', { position, count }),
    w.message(describeArticle(article)),
  ]);
}

export function supportInstallation(
  w: Writer,
  member: Member,
  marks: readonly PositionMark[],
): Installation | null {
  const { reinforcement } = member.support;
  if (!reinforcement) return null;
  const base = { rows: null, places: null, remarks: [], articles: articlesOf(w, marks) };
  if (reinforcement.system === 'dura') return { ...base, facts: duraFacts(w, reinforcement) };
  if ('rails' in reinforcement) {
    return {
      ...base,
      facts: railFacts(w, reinforcement, member),
      rows: rowTable(w, studDistances(reinforcement), member),
      remarks: railRemarks(w, reinforcement),
    };
  }
  const { rows } = reinforcement;
  const distances = rows.map(({ distance }) => distance);
  const inRows = { ...base, rows: rowTable(w, distances, member), places: placeTable(w, rows, member) };
  if (reinforcement.system === 'links') {
    const anchored = flagFact(w, 'install.wellAnchored', reinforcement.wellAnchored);
    return {
      ...inRows,
      facts: [...w.fact('install.diameter', 'mm', reinforcement.diameter), ...anchored, ...rowFacts(w, rows)],
    };
  }
  return {
    ...inRows,
    facts: [...rodFacts(w, reinforcement, member), ...rowFacts(w, rows)],
    remarks: [...holeRemarks(w, reinforcement, member), w.text('install.rodInstructions')],
  };
}

export function jointInstallation(
  w: Writer,
  { section }: JointResult,
  marks: readonly PositionMark[],
): Installation | null {
  if (!section) return null;
  const { anchorBars, edgeLinks, slabLinks } = section;
  const parts = { anchorBars, edgeLinks, slabLinks };
  const facts = Object.entries(parts).flatMap(([key, part]): Fact[] =>
    part ? [[w.text(`install.${key}.name`), w.text(`install.${key}.value`, part)]] : [],
  );
  return { facts, articles: articlesOf(w, marks), rows: null, places: null, remarks: [] };
}
