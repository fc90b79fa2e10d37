import { expectTypeOf } from 'vitest';
import type { avoidBars, CODE_IDS, DesignOptions, designOptionsSchema, HitPunching, Links } from './src';

// Checked by `tsc`. These types follow from the lists of codes and systems, and must not widen on the way.

expectTypeOf<{ system: 'hit-punching'; size: 'M16'; steel: 'A4' }>().toExtend<DesignOptions>();
expectTypeOf<{ system: 'hit-punching'; size: 'M15' }>().not.toExtend<DesignOptions>();
expectTypeOf<string>().not.toExtend<keyof DesignOptions>();
expectTypeOf<'size' | 'steel' | 'drilling'>().toExtend<keyof typeof designOptionsSchema.shape>();

type Avoided = ReturnType<typeof avoidBars>['reinforcement'];
expectTypeOf<HitPunching>().toExtend<Avoided>();
expectTypeOf<Links>().not.toExtend<Avoided>();

expectTypeOf<number>().not.toExtend<(typeof CODE_IDS)['length']>();
