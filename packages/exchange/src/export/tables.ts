import {
  describeClause,
  describeViolation,
  distanceFromFace,
  holeFor,
  positionMarks,
  roundUtilisation,
  type Slab,
  type SupportResult,
} from '@punchline/core';
import { plainSymbol, type Wording } from '@punchline/drawing';
import type { Table, TableColumn } from '../tables/write';
import { standingOf, type Subject, withResults } from './subject';

type Verdict = Pick<SupportResult, 'status' | 'utilisation' | 'checks' | 'violations' | 'notices'>;

const symbol = (heading: string, unit: string, decimals?: number): TableColumn => ({
  heading,
  unit,
  decimals,
});
const headingsIn =
  ({ t }: Wording) =>
  (key: string, unit?: string, decimals?: number): TableColumn => ({
    heading: t(`heading.${key}`),
    unit,
    decimals,
  });
const notesOf = (subject: Subject, words: Wording): string[] => [
  subject.design.name,
  ...standingOf(subject, words).map(({ text }) => text),
];

/** Rounded up, so that 1.004 never shows as 1.00. */
const shown = (utilisation: number | null | undefined): number | undefined =>
  typeof utilisation === 'number' ? roundUtilisation(utilisation) : undefined;

const supportsOf = ({ result }: Subject, slabs: readonly Slab[]) =>
  slabs.flatMap((slab) => withResults(slab.id, slab.supports, result.supports));

/** A filled example of the form that needs no questions. */
export function templateTable(words: Wording): Table {
  const named = headingsIn(words);
  const [first, second] = [1, 2].map((number) => words.t('template.case', { number }));
  return {
    name: words.t('title.template'),
    columns: [
      named('support'),
      symbol('X', 'm'),
      symbol('Y', 'm'),
      symbol('cx', 'mm'),
      symbol('cy', 'mm'),
      named('diameter', 'mm'),
      named('case'),
      symbol('V', 'kN'),
      symbol('Mx', 'kNm'),
      symbol('My', 'kNm'),
    ],
    rows: [
      ['A1', 0, 0, 400, 400, null, first, 512.5, 12.4, -8],
      ['A1', 0, 0, 400, 400, null, second, 480, 31.5, 0],
      ['A2', 7.5, 0, 300, 600, null, first, 1085.2, 0, 22.1],
      ['B1', 0, 7.25, null, null, 350, first, 734, -15, 4.5],
    ],
  };
}

/** The setting-out list: a row for each hole to drill. */
export function holesTable(subject: Subject, slabs: readonly Slab[], words: Wording): Table {
  const { t } = words;
  const named = headingsIn(words);
  const marks = positionMarks(subject.design, subject.result);
  const unconfirmed = new Set<string>();
  const rows = supportsOf(subject, slabs).flatMap(([support, { slab, id, status, elements }]) => {
    const mark = marks.ofSupport(slab, id).find(({ article }) => holeFor(article));
    const hole = mark && holeFor(mark.article);
    if (!mark || !hole) return [];
    if (hole.unconfirmed) unconfirmed.add(hole.unconfirmed);
    const [centreX, centreY] = support.at;
    return elements.map(({ x, y, row, index }) => [
      ...[slab, id, t(`status.${status}`), mark.position, row + 1, index + 1],
      ...[x, y, x - centreX, y - centreY, distanceFromFace(support, { x, y })].map(
        (length) => Math.round(length) + 0,
      ),
      ...[hole.diameter, hole.depth, hole.element],
    ]);
  });
  const lengths = ['fromCentreX', 'fromCentreY', 'fromFace', 'holeDiameter', 'depth'].map((key) =>
    named(key, 'mm', 0),
  );
  return {
    name: t('title.holes'),
    notes: [
      ...notesOf(subject, words),
      t(rows.length > 0 ? 'holes.view' : 'holes.none'),
      ...(unconfirmed.size > 0 ? [t('holes.unconfirmed', { sizes: [...unconfirmed].join(', ') })] : []),
    ],
    columns: [
      ...['slab', 'support', 'status', 'position', 'row', 'hole'].map((key) => named(key)),
      symbol('X', 'mm', 0),
      symbol('Y', 'mm', 0),
      ...lengths,
      named('rod'),
    ],
    rows,
  };
}

export function resultTables(subject: Subject, slabs: readonly Slab[], words: Wording): Table[] {
  const { t } = words;
  const named = headingsIn(words);
  const notes = notesOf(subject, words);
  const supports = supportsOf(subject, slabs);
  const joints = slabs.flatMap((slab) => withResults(slab.id, slab.joints, subject.result.joints));
  const utilisation = named('utilisation', undefined, 2);
  const verdictColumns = [
    named('status'),
    utilisation,
    ...['governingCheck', 'violations', 'notices'].map((key) => named(key)),
  ];
  const verdictCells = (result: Verdict) => [
    t(`status.${result.status}`),
    shown(result.utilisation),
    result.checks
      .filter((check) => check.utilisation === result.utilisation)
      .map(({ title }) => words.message(title))[0],
    result.violations
      .map((violation) => describeViolation(violation, (text) => words.message(text)))
      .join(' | '),
    result.notices.map((notice) => words.message(notice)).join(' | '),
  ];
  const tables: Table[] = [
    {
      name: t('sheet.supports'),
      columns: [
        named('slab'),
        named('support'),
        symbol('X', 'mm', 0),
        symbol('Y', 'mm', 0),
        named('system'),
        named('governingLoad'),
        symbol('V', 'kN', 1),
        ...verdictColumns,
      ],
      rows: supports.map(([{ at, loads, reinforcement }, result]) => {
        const load = loads[result.governingLoad ?? -1];
        return [
          result.slab,
          result.id,
          ...at,
          reinforcement?.system,
          load?.name,
          load?.V,
          ...verdictCells(result),
        ];
      }),
    },
    {
      name: t('sheet.joints'),
      columns: [named('slab'), named('joint'), named('model'), ...verdictColumns],
      rows: joints.map(([{ model }, result]) => [result.slab, result.id, model, ...verdictCells(result)]),
    },
    {
      name: t('sheet.checks'),
      columns: [
        named('slab'),
        named('support'),
        named('check'),
        named('action'),
        named('value', undefined, 3),
        named('resistance'),
        named('value', undefined, 3),
        named('unit'),
        utilisation,
        named('clause'),
      ],
      rows: [...supports, ...joints].flatMap(([, { slab, id, checks }]) =>
        checks.map(({ title, action, resistance, unit, utilisation, clause }) => [
          slab,
          id,
          words.message(title),
          plainSymbol(action.symbol),
          action.value,
          plainSymbol(resistance.symbol),
          resistance.value,
          unit,
          shown(utilisation),
          describeClause(clause, (text) => words.message(text)),
        ]),
      ),
    },
    {
      name: t('sheet.loads'),
      columns: [
        named('slab'),
        named('support'),
        named('case'),
        symbol('V', 'kN', 1),
        symbol('Mx', 'kNm', 1),
        symbol('My', 'kNm', 1),
        utilisation,
      ],
      rows: supports.flatMap(([{ loads }, { slab, id, loadUtilisations }]) =>
        loads.map(({ name, V, Mx, My }, index) => [
          slab,
          id,
          name,
          V,
          Mx,
          My,
          shown(loadUtilisations[index]),
        ]),
      ),
    },
  ];
  return tables
    .filter(({ rows }, index) => index === 0 || rows.length > 0)
    .map((table) => ({ ...table, notes }));
}
