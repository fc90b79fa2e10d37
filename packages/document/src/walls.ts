import { isWall, type Position, type Support, type Wall } from '@punchline/core';
import {
  advance,
  angleOf,
  cross,
  distance,
  distanceToCurve,
  dot,
  fromPair,
  type Point,
  scale,
  segment,
  subtract,
  toDegrees,
  unit,
  wrap,
} from '@punchline/geometry';
import type * as Y from 'yjs';
import { readEntity } from './edit';
import { addPlaced } from './fragment';
import type { Ref } from './keys';
import { tidy, toPosition } from './placement';
import { readDesign } from './read';
import { itemsOf } from './values';

const STARTER_THICKNESS = 250;
/** In thicknesses. A shorter wall punches through as a whole, like a column. */
const LEAST_SLENDERNESS = 4;
/** The cosine of half a degree off a right angle. */
const SQUARE = 0.009;

/** As thick as the slab's last wall. */
export function addWall(doc: Y.Doc, slab: Ref, from: Position, to: Position): Ref | undefined {
  const thickness = itemsOf(readEntity(doc, slab)?.walls).at(-1)?.thickness ?? STARTER_THICKNESS;
  return addPlaced(doc, slab, 'walls', [{ id: 'W1', from, to, thickness }])[0];
}

interface End {
  readonly wall: Wall;
  readonly at: Point;
  /** Along the wall, away from this end. */
  readonly inwards: Point;
}
type Placed = Pick<Support, 'at' | 'shape'>;

const lengthOf = ({ from, to }: Wall): number => distance(fromPair(from), fromPair(to));

function endsOf(wall: Wall): End[] {
  const [from, to] = [fromPair(wall.from), fromPair(wall.to)];
  return [
    { wall, at: from, inwards: unit(subtract(to, from)) },
    { wall, at: to, inwards: unit(subtract(from, to)) },
  ];
}

/** Unrotated, a wall runs towards −x. */
const rotationOf = ({ inwards }: End): number => tidy(wrap(toDegrees(angleOf(scale(inwards, -1))), 360));

function cornerOf(a: End, b: End): Placed {
  const at = advance(advance(a.at, a.inwards, -b.wall.thickness / 2), b.inwards, -a.wall.thickness / 2);
  const thickness = Math.min(a.wall.thickness, b.wall.thickness);
  const rotation = rotationOf(cross(a.inwards, b.inwards) > 0 ? a : b);
  return { at: toPosition(at), shape: { type: 'wall-corner', thickness, rotation } };
}

/** Nothing where the end runs on into other walls, and `unfit` where no shape of support describes it. */
function supportAt(end: End, walls: readonly Wall[]): Placed | 'unfit' | undefined {
  const { wall, at } = end;
  const isShort = (each: Wall): boolean => lengthOf(each) <= LEAST_SLENDERNESS * each.thickness;
  const [other, third] = walls.filter(
    (each) =>
      each !== wall &&
      distanceToCurve(segment(fromPair(each.from), fromPair(each.to)), at) <= each.thickness / 2 + 1,
  );
  if (third) return undefined;
  if (!other) {
    const shape = { type: 'wall-end', thickness: wall.thickness, rotation: rotationOf(end) } as const;
    return isShort(wall) ? 'unfit' : { at: toPosition(at), shape };
  }
  const meeting = endsOf(other).find((each) => distance(each.at, at) <= wall.thickness + other.thickness);
  const cosine = meeting ? dot(end.inwards, meeting.inwards) : -1;
  if (!meeting || cosine < SQUARE - 1) return undefined;
  const isCorner = Math.abs(cosine) < SQUARE && distance(meeting.at, at) <= 1;
  return isCorner && !isShort(wall) && !isShort(other) ? cornerOf(end, meeting) : 'unfit';
}

/**
 * Puts a support on each free end and each square corner of the chosen walls that has none. `unfit` counts the
 * ends that are left to the engineer: those of short walls, and at other corners.
 */
export function addWallSupports(
  doc: Y.Doc,
  ref: Ref,
  chosen: (wall: Wall) => boolean,
): { readonly added: Ref[]; readonly unfit: number } {
  const slab = readDesign(doc).slabs.find((entry) => entry.ref === ref)?.slab;
  const walls = (slab?.walls ?? []).filter((wall) => lengthOf(wall) > 0);
  const standing = (slab?.supports ?? []).filter(({ shape }) => isWall(shape)).map(({ at }) => fromPair(at));
  const fresh: Placed[] = [];
  let unfit = 0;
  for (const end of walls.filter(chosen).flatMap(endsOf)) {
    if (standing.some((at) => distance(at, end.at) <= 2 * end.wall.thickness)) continue;
    const placed = supportAt(end, walls);
    if (!placed) continue;
    standing.push(end.at);
    if (placed === 'unfit') unfit++;
    else fresh.push(placed);
  }
  const supports = fresh.map((placed) => ({ id: 'WS1', ...placed, loads: [] }));
  return { added: addPlaced(doc, ref, 'supports', supports), unfit };
}
