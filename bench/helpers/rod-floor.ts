import { type Design, DESIGN_FORMAT } from '@punchline/core';
import { columnFloor } from './column-floor';

/** A floor of columns with 60 rods each. */
export function rodFloor(count: number): Design {
  const slab = columnFloor(count, 'din-en1992', 'hit-punching');
  const rows = [12, 14, 16, 18].map((rods, row) => ({ distance: 110 + 150 * row, count: rods }));
  const supports = slab.supports?.map((support) =>
    support.reinforcement?.system === 'hit-punching'
      ? { ...support, reinforcement: { ...support.reinforcement, rows } }
      : support,
  );
  return { format: DESIGN_FORMAT, name: `${count} supports`, slabs: [{ ...slab, supports }] };
}
