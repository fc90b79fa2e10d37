import { message } from '@punchline/core';
import type { ImportOption } from '../import/options';
import { choicesOf, plainChoices, type Review, shortened } from '../import/review';
import { type Quantity, unitNamed, UNITS } from '../import/units';
import { cleanProduct, type DecimalMark, decimalMarkOf, readNumber, suspectAmong } from '../numbers';
import type { Cell } from '../tables/sheet';
import { columnLetter } from './headings';
import type { Grid, Row } from './rows';

const NUMERIC = {
  x: ['length', 'coordinate-unit'],
  y: ['length', 'coordinate-unit'],
  cx: ['length', 'size-unit'],
  cy: ['length', 'size-unit'],
  diameter: ['length', 'size-unit'],
  rotation: ['angle', undefined],
  V: ['force', 'force-unit'],
  Mx: ['moment', 'moment-unit'],
  My: ['moment', 'moment-unit'],
} as const satisfies Record<string, readonly [Quantity, ImportOption | undefined]>;

export type NumericField = keyof typeof NUMERIC;
const FIELDS = Object.keys(NUMERIC) as NumericField[];

/** A cell in the design file's unit. Undefined where it is blank, or has been reported as a fault. */
export type ValueReader = (row: Row, field: NumericField) => number | undefined;

const MARKS: Readonly<Record<string, DecimalMark>> = { point: '.', comma: ',' };

/** A dash stands for "none", but never for a punching load. A cell may repeat its column's unit. */
function cellIn({ columns, layout }: Grid, { cells }: Row, field: NumericField): Cell {
  const cell = cells[columns[field] ?? -1] ?? '';
  if (typeof cell === 'number') return cell;
  if (field !== 'V' && /^[-–—−]$/.test(cell)) return '';
  const [, number, unit] = /^(.{0,40}\d) ?(\D{1,10})$/.exec(cell) ?? [];
  const typed = unit && unitNamed(unit, NUMERIC[field][0]);
  return number &&
    typed &&
    typed === unitNamed(layout.headings[columns[field] ?? -1]?.unit ?? '', NUMERIC[field][0])
    ? number
    : cell;
}

/** The decimal mark, where a cell needs it: proved by the other cells, or else asked. */
function decimalMark(grid: Grid, rows: readonly Row[], review: Review): DecimalMark | undefined {
  const cellsOf = (field: NumericField): Cell[] => rows.map((row) => cellIn(grid, row, field));
  const ofTable = decimalMarkOf(FIELDS.flatMap(cellsOf));
  let isNeeded = false;
  let question;
  for (const field of FIELDS) {
    const ambiguous = rows.filter((row) => readNumber(cellIn(grid, row, field)).kind === 'ambiguous');
    if (ambiguous.length === 0) continue;
    isNeeded = true;
    const isSuspect = field === 'V' ? suspectAmong(cellsOf(field)) : () => false;
    const doubtful = ambiguous.find((row) => !ofTable || isSuspect(cellIn(grid, row, field), ofTable));
    if (doubtful)
      question ??= message('question.decimal', { text: cellIn(grid, doubtful, field), row: doubtful.number });
  }
  if (!isNeeded) return undefined;
  const answer = review.one(
    'decimal',
    choicesOf('decimal', Object.keys(MARKS)),
    question ?? (ofTable === ',' ? 'comma' : 'point'),
  );
  return MARKS[answer ?? ''];
}

/** Each column's factor to the design file's unit. An answer overrides the headings. */
function unitFactors(
  grid: Grid,
  rows: readonly Row[],
  review: Review,
): Map<NumericField, number | undefined> {
  const headingOf = (field: NumericField) => grid.layout.headings[grid.columns[field] ?? -1];
  const statedFor = (field: NumericField) => unitNamed(headingOf(field)?.unit ?? '', NUMERIC[field][0]);
  const needsUnit = (field: NumericField): boolean =>
    rows.some((row) => !/^0?$/.test(String(cellIn(grid, row, field))));
  const factors = new Map<NumericField, number | undefined>(FIELDS.map((field) => [field, 1]));
  factors.set('rotation', UNITS.angle[statedFor('rotation') ?? '°']);
  for (const option of ['force-unit', 'moment-unit', 'coordinate-unit', 'size-unit'] as const) {
    const fields = FIELDS.filter((field) => NUMERIC[field][1] === option && needsUnit(field));
    if (!fields[0]) continue;
    const units = UNITS[NUMERIC[fields[0]][0]];
    const unstated = fields.find((field) => !statedFor(field));
    const stated = [...new Set(fields.map(statedFor))].join(', ');
    const choices = plainChoices(new Set([...Object.keys(units), ...(unstated ? [] : [stated])]));
    const heading = unstated && (headingOf(unstated)?.text || columnLetter(grid.columns[unstated] ?? 0));
    const unit = review.one(option, choices, heading ? message('question.unit', { heading }) : stated);
    for (const field of fields) {
      const own = statedFor(field);
      const used = own && (unstated || unit === stated) ? own : unit;
      if (own && used && used !== own)
        review.warn('unitOverridden', { heading: headingOf(field)?.text ?? '', unit: used });
      factors.set(field, units[used ?? '']);
    }
  }
  return factors;
}

export function valueReader(grid: Grid, rows: readonly Row[], review: Review): ValueReader {
  const mark = decimalMark(grid, rows, review);
  const factors = unitFactors(grid, rows, review);
  return (row, field) => {
    const cell = cellIn(grid, row, field);
    const parsed = readNumber(cell, mark);
    if (parsed.kind === 'number') return cleanProduct(parsed.value, factors.get(field) ?? 1);
    if (parsed.kind === 'unreadable') {
      const name = cellName(grid, row, field);
      review.fault(
        'notANumber',
        { cell: name, row: row.number, field, text: shortened(String(cell)) },
        { cell: name, option: 'cell' },
      );
    }
    return undefined;
  };
}

export function cellName({ columns }: Grid, row: Row, field: NumericField | 'label'): string {
  return columnLetter(columns[field] ?? 0) + String(row.number);
}
