import type { ElementProfile, SupportResult } from '@punchline/core';
import type { Point } from '@punchline/geometry';
import { INK } from '../palette';
import type { MarksItem } from './item';
import type { Look, Role } from './roles';

type ElementKind = ElementProfile['kind'] | 's-element';

const SHAPES: Readonly<Record<ElementKind, MarksItem['shape']>> = {
  rod: 'round',
  link: 'square',
  stud: 'stud',
  cage: 'round',
  's-element': 'round',
};
/** In shaft diameters. */
const STUD_HEAD = 3;
/** Pixels of radius, below which a stud's head cannot be told from its shaft. */
const LEAST_RING = 2;

/** What a result's `elements` are. Cages have none of their own, so among cages they are the S-elements. */
export function elementOf({ parts, profile }: SupportResult): { kind: ElementKind; diameter: number } {
  return parts?.find((part) => part.kind === 's-element') ?? profile ?? { kind: 'rod', diameter: 10 };
}

/** Marks of the size and shape of the result's elements. */
export function elementMarks(role: Role, result: SupportResult, places: readonly Point[]): MarksItem {
  const { kind, diameter } = elementOf(result);
  return { kind: 'marks', role, places, shape: SHAPES[kind], diameter };
}

/** In pixels, at `scale` pixels per mm. */
export function markRadius({ shape, diameter }: MarksItem, { least, grow = 0 }: Look, scale: number): number {
  const real = ((shape === 'stud' ? STUD_HEAD : 1) * diameter * scale) / 2;
  const radius = Math.max(real, least ?? Math.min(2.4, Math.max(0.6, 28 * scale)));
  return radius + Math.min(grow, 1.25 * radius);
}

export interface MarkPart {
  readonly shape: NonNullable<Look['mark']>;
  readonly radius: number;
  readonly look: Look;
}

/** What a picture draws at each of the places, bottom first. */
export function markParts(item: MarksItem, look: Look, scale: number): MarkPart[] {
  const radius = markRadius(item, look, scale);
  const shape = look.mark ?? item.shape;
  if (shape !== 'stud') return [{ shape, radius, look }];
  if (radius < LEAST_RING) return [{ shape: 'round', radius, look }];
  return [
    { shape: 'round', radius, look: { fill: INK.paper, stroke: look.fill } },
    { shape: 'round', radius: radius / STUD_HEAD, look },
  ];
}
