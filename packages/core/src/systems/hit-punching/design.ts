import { z } from 'zod';
import { EurocodeNeeds } from '../../automatic/eurocode-needs';
import { bestOfSizes, type RowSize } from '../../automatic/eurocode-sizes';
import type { Task, Trial } from '../../automatic/task';
import type { Annex } from '../../codes/eurocode/annex';
import type { Designer } from '../system';
import { edgeDistanceTerms, embedment, RODS } from './catalogue';
import { DRILLING_METHODS, type HitPunching, hitPunchingSchema, ROD_SIZES, ROD_STEELS } from './schema';
import { rodSteel } from './steel';

export const USUAL_ROD = { steel: '8.8', drilling: 'hammer-guided' } as const;

export type RodPin = 'size' | 'steel' | 'drilling';

export const rodDesigner: Designer<RodPin> = {
  pins: {
    size: { values: ROD_SIZES },
    steel: { values: ROD_STEELS, usual: USUAL_ROD.steel },
    drilling: { values: DRILLING_METHODS, usual: USUAL_ROD.drilling },
  },
  spacing: 'radial',
};

const { shape } = hitPunchingSchema;
const pinsSchema = z.object({ size: shape.size.optional(), steel: shape.steel, drilling: shape.drilling });

export function designRods(task: Task, annex: Annex): Trial | undefined {
  const needs = new EurocodeNeeds(task, annex);
  const { site } = needs.perimeters;
  const { size: pinned, steel, drilling } = pinsSchema.parse(task.options);
  const sizes = (pinned ? [pinned] : ROD_SIZES.toReversed()).map((size): RowSize => {
    const rods: HitPunching = { system: 'hit-punching', size, steel, drilling, rows: [] };
    const { base, drift } = edgeDistanceTerms(size, drilling);
    return {
      withRows: (rows) => ({ ...rods, rows }),
      steel: () => rodSteel(rods, site),
      clear: {
        spacing: RODS[size].leastSpacing + task.slack,
        edge: base + drift * embedment(size, site.properties.h) + task.slack / 2,
      },
    };
  });
  return bestOfSizes(task, needs, sizes);
}
