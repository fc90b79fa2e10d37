import { type CodeId, isEurocode, type Properties, PROPERTY_DEFAULTS } from '@punchline/core';

const WITH_LEVELS: readonly CodeId[] = ['sia262-2013', 'mc2010'];

/** The fields of a support that only some checks read. `mSd` stands for the strip moments of its loads. */
export const SUPPORT_INPUTS = ['beta', 'aCrit', 'ke', 'mSd', 'wellAnchored'] as const;
export type SupportInput = (typeof SUPPORT_INPUTS)[number];
export type Input = keyof Properties | SupportInput | 'existingBars';

/** A slab or a support, valid or not: the form also shows what a merge has spoilt. */
type Given = Readonly<Record<string, unknown>>;

/** What decides which inputs a check reads. */
interface Setting {
  readonly code: unknown;
  readonly isEurocode: boolean;
  readonly isFoundation: boolean;
  readonly level: unknown;
  readonly system: unknown;
}

const fieldOf = (holder: unknown, name: string): unknown => (holder as Given | undefined)?.[name];

/** The level of approximation that is chosen, under a code that has levels. */
export function levelOf(slab: Given, support: Given = {}): unknown {
  if (!WITH_LEVELS.some((code) => code === slab.code)) return undefined;
  return fieldOf(support.properties, 'level') ?? fieldOf(slab.properties, 'level') ?? PROPERTY_DEFAULTS.level;
}

const always = (): boolean => true;
const byRotation = ({ isEurocode }: Setting): boolean => !isEurocode;
const atLevel3 = ({ level }: Setting): boolean => level === 3;
/** They give r_s, and under the Eurocodes a foundation's shear span. */
const bySpans = (setting: Setting): boolean =>
  setting.isEurocode ? setting.isFoundation : !atLevel3(setting);

/** Reading includes refusing a value, as EN 1992 does recycled concrete. */
const IS_READ: Record<Input, (setting: Setting) => boolean> = {
  h: always,
  dx: always,
  dy: always,
  cover: always,
  fck: always,
  fyk: always,
  rhoX: always,
  rhoY: always,
  sigmaCp: always,
  concrete: always,
  soilPressure: ({ isFoundation }) => isFoundation,
  spanX: bySpans,
  spanY: bySpans,
  dg: byRotation,
  dv: byRotation,
  mRdX: byRotation,
  mRdY: byRotation,
  level: ({ level }) => level !== undefined,
  rsX: atLevel3,
  rsY: atLevel3,
  beta: ({ isEurocode }) => isEurocode,
  aCrit: ({ isEurocode, isFoundation }) => isEurocode && isFoundation,
  ke: byRotation,
  mSd: atLevel3,
  wellAnchored: ({ code }) => code === 'mc2010',
  existingBars: ({ system }) => system === 'hit-punching',
};

function settingOf(slab: Given, support: Given): Setting {
  return {
    code: slab.code,
    isEurocode: isEurocode(slab),
    isFoundation: slab.kind === 'foundation',
    level: levelOf(slab, support),
    system: fieldOf(support.reinforcement, 'system'),
  };
}

/**
 * Whether an input can change a support's result. Without a support: that of any support of the slab, which may
 * have a level of its own, or of a new one.
 */
export function isRead(input: Input, slab: Given, support?: Given): boolean {
  const reads = (each: Given | null): boolean => IS_READ[input](settingOf(slab, each ?? {}));
  if (support) return reads(support);
  return reads({}) || (Array.isArray(slab.supports) && slab.supports.some(reads));
}
