import { message } from '@punchline/core';
import { type Box, boxAround } from '@punchline/geometry';
import type { Review } from '../import/review';
import { LENGTH_UNITS } from '../import/units';
import { extentOf, sizeOf } from '../plan/boxes';
import { boxOfFigure, type Figure } from './figures';

/** mm. */
const USUAL = { column: [150, 1500], floor: [2000, 1e6] } as const;

export function boxOfAll(figures: readonly Figure[]): Box {
  return boxAround(
    figures.map(boxOfFigure).flatMap(({ minX, minY, maxX, maxY }) => [
      { x: minX, y: minY },
      { x: maxX, y: maxY },
    ]),
  );
}

/**
 * The mm in one drawing unit. The header is believed only where it gives a usual size, and never when it
 * says inches, which is what CAD programs write when nobody chose.
 */
export function pickScale(
  header: string | undefined,
  all: readonly Figure[],
  columns: readonly Figure[],
  review: Review,
): number | undefined {
  const { width, height } = all.length > 0 ? sizeOf(boxOfAll(all)) : { width: 0, height: 0 };
  const column =
    columns.map((figure) => extentOf(boxOfFigure(figure))).sort((a, b) => a - b)[columns.length >> 1] ?? 0;
  const measured = (unit: string) => {
    const factor = LENGTH_UNITS[unit] ?? 1;
    return {
      unit,
      width: (width * factor) / 1000,
      height: (height * factor) / 1000,
      column: Math.round(column * factor),
      hasColumn: String(column > 0),
    };
  };
  const [least, most] = column > 0 ? USUAL.column : USUAL.floor;
  const size = (column || Math.max(width, height)) * (LENGTH_UNITS[header ?? ''] ?? NaN);
  // No unit is larger than the metre, so a drawing that is small in metres is small in any.
  const isCredible = header?.endsWith('m') && (size >= least || header === 'm') && size <= most;
  const choices = Object.keys(LENGTH_UNITS).map((value) => ({
    value,
    label: message('choice.unit', measured(value)),
  }));
  const unit = review.one(
    'unit',
    choices,
    header && isCredible ? header : message('question.drawingUnit', { header: header ?? 'none' }),
  );
  if (unit) review.note('measured', measured(unit));
  return LENGTH_UNITS[unit ?? ''];
}
