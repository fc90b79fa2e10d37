import {
  type CodeId,
  JOINT_CODES,
  type Properties,
  resolveProperties,
  type Slab,
  type Support,
  type SystemId,
  systemsFor,
} from '@punchline/core';
import { type Fields, getAt } from '@punchline/document';

export const EUROCODES: readonly CodeId[] = ['en1992-2004', 'din-en1992'];
const WITH_LEVELS: readonly CodeId[] = ['sia262-2013', 'mc2010'];
const ROTATION_CODES: readonly CodeId[] = [...WITH_LEVELS, 'sia262-2003'];

/** The codes that use a property. All heed the others, if only by refusing a value. */
const PROPERTY_CODES: Partial<Record<keyof Properties, readonly CodeId[]>> = {
  dg: ROTATION_CODES,
  dv: ROTATION_CODES,
  spanX: ROTATION_CODES,
  spanY: ROTATION_CODES,
  mRdX: ROTATION_CODES,
  mRdY: ROTATION_CODES,
  level: WITH_LEVELS,
  rsX: WITH_LEVELS,
  rsY: WITH_LEVELS,
};

export function usesProperty(code: unknown, name: string): boolean {
  return PROPERTY_CODES[name as keyof Properties]?.some((each) => each === code) ?? true;
}

/** `own` is the level of a support that overrides its slab's. */
export function isLevel3(slab: Fields, own?: unknown): boolean {
  return usesProperty(slab.code, 'level') && (own ?? getAt(slab, ['properties', 'level'])) === 3;
}

/** The inputs of a support that only some codes use, each with how to tell that it is given. */
const SUPPORT_INPUTS: Record<string, [codes: readonly CodeId[], isGiven: (support: Support) => boolean]> = {
  beta: [EUROCODES, ({ beta }) => beta !== undefined],
  aCrit: [EUROCODES, ({ aCrit }) => aCrit !== undefined],
  ke: [ROTATION_CODES, ({ ke }) => ke !== undefined],
  mSd: [WITH_LEVELS, ({ loads }) => loads.some((load) => (load.mSdX ?? load.mSdY) !== undefined)],
  wellAnchored: [['mc2010'], ({ reinforcement }) => getAt(reinforcement, ['wellAnchored']) === true],
};

/** How a slab's data fit its code. Nothing here is removed by a change of code. */
export interface CodeFit {
  /** Out of scope with this code, by label. */
  readonly systems: ReadonlyMap<SystemId, readonly string[]>;
  readonly heads: readonly string[];
  readonly joints: readonly string[];
  /** Given, and passed over. */
  readonly unusedProperties: readonly string[];
  readonly unusedInputs: readonly string[];
  /** Needed by the slab or by one of its supports, and not given. */
  readonly missing: readonly string[];
}

function missingFrom(code: CodeId, properties: Properties): (keyof Properties)[] {
  const level = WITH_LEVELS.includes(code) ? properties.level : 2;
  return (['X', 'Y'] as const)
    .flatMap((axis): (keyof Properties)[] => {
      if (EUROCODES.includes(code)) return [`rho${axis}`];
      const hasFlexure = level === 1 || properties[`rho${axis}`] !== undefined;
      return [level === 3 ? `rs${axis}` : `span${axis}`, ...(hasFlexure ? [] : [`mRd${axis}` as const])];
    })
    .filter((name) => properties[name] === undefined);
}

export function codeFit({ code, properties, supports = [], joints = [] }: Slab): CodeFit {
  const offered = systemsFor(code);
  const systems = new Map<SystemId, string[]>();
  for (const { id, reinforcement } of supports) {
    if (!reinforcement || offered.includes(reinforcement.system)) continue;
    if (!systems.get(reinforcement.system)?.push(id)) systems.set(reinforcement.system, [id]);
  }
  const overrides = supports.flatMap((support) => support.properties ?? []);
  const given = new Set([properties, ...overrides].flatMap((each) => Object.keys(each)));
  // A slab with joints alone needs none of what a support's check does.
  const inherits = supports.length > overrides.length || supports.length + joints.length === 0;
  const inForce = [...(inherits ? [{}] : []), ...overrides].map((each) =>
    resolveProperties(properties, each),
  );
  return {
    systems,
    heads: EUROCODES.includes(code) ? [] : supports.flatMap(({ id, head }) => (head ? [id] : [])),
    joints: JOINT_CODES.includes(code) ? [] : joints.map(({ id }) => id),
    unusedProperties: [...given].filter((name) => !usesProperty(code, name)),
    unusedInputs: Object.entries(SUPPORT_INPUTS).flatMap(([name, [codes, isGiven]]) =>
      !codes.includes(code) && supports.some(isGiven) ? [name] : [],
    ),
    missing: [...new Set(inForce.flatMap((each) => missingFrom(code, each)))],
  };
}
