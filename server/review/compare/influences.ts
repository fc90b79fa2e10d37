import {
  type Design,
  type DesignResult,
  resolveProperties,
  type Slab,
  supportOutline,
} from '@punchline/core';
import { type Box, boxAround, boxIndex, flatten, fromPair } from '@punchline/geometry';
import { canonicalJson, sha256 } from '../../audit/canonical';
import { partKey, type PartResult, resultsByPart } from '../parts';

/** A design with what a core made of it. */
export interface Calculated {
  readonly coreVersion: string;
  readonly design: Design;
  readonly result: DesignResult;
}

export const INFLUENCES = ['input', 'slab', 'openings', 'neighbours', 'core', 'result'] as const;
export type Influence = (typeof INFLUENCES)[number];
type Digests = Readonly<Record<Influence, string>>;

/** An opening counts within 6d (EN 1992-1-1, 6.4.2 (3)). This is more: 6h, beyond the outermost perimeter. */
const OPENING_MARGIN = 6;
/** In h, around each of two neighbours' outermost perimeters, or around a joint or a wall. */
const NEIGHBOUR_MARGIN = 2;

const digestOf = (value: unknown): string => sha256(canonicalJson(value));

interface Placed {
  readonly digest: string;
  readonly box: Box;
}

function widened({ minX, minY, maxX, maxY }: Box, by: number): Box {
  return { minX: minX - by, minY: minY - by, maxX: maxX + by, maxY: maxY + by };
}

/** Gives a digest of all the items whose boxes touch a box. Boxes err on the side of being near. */
function nearbyOf(items: readonly Placed[]): (box: Box, except?: Placed) => string {
  const near = boxIndex(items, ({ box }) => box);
  return (box, except) =>
    digestOf(
      near(box)
        .flatMap((item) => (item === except ? [] : [item.digest]))
        .sort(),
    );
}

function digestsOfSlab(slab: Slab, results: Map<string, PartResult>, core: string): [string, Digests][] {
  // A field that a later version adds to the slab counts for all its parts, until it is named here.
  const { supports = [], joints = [], openings = [], walls = [], ...rest } = slab;
  const shared = digestOf({ ...rest, name: undefined });
  const { h } = slab.properties;

  const parts = [
    ...supports.map((support) => {
      const key = partKey({ kind: 'support', slab: slab.id, id: support.id });
      const result = results.get(key);
      const reach = (result && 'reach' in result ? result.reach : 0) + (support.head?.projection ?? 0);
      const thickness = Math.max(h, resolveProperties(slab.properties, support.properties).h);
      const zone = boxAround(flatten(supportOutline(support)), reach);
      return { key, input: support, zone, thickness: thickness + (support.head?.depth ?? 0) };
    }),
    ...joints.map((joint) => {
      const key = partKey({ kind: 'joint', slab: slab.id, id: joint.id });
      return { key, input: joint, zone: boxAround([joint.from, joint.to].map(fromPair)), thickness: h };
    }),
  ].map((part) => ({
    ...part,
    digest: digestOf(part.input),
    box: widened(part.zone, NEIGHBOUR_MARGIN * part.thickness),
  }));

  const openingsNear = nearbyOf(
    openings.map((opening) => ({ digest: digestOf(opening), box: boxAround(opening.outline.map(fromPair)) })),
  );
  const neighboursNear = nearbyOf([
    ...parts,
    ...walls.map((wall) => ({
      digest: digestOf(wall),
      box: boxAround([wall.from, wall.to].map(fromPair), wall.thickness / 2 + NEIGHBOUR_MARGIN * h),
    })),
  ]);

  return parts.map((part) => [
    part.key,
    {
      input: part.digest,
      slab: shared,
      openings: openingsNear(widened(part.zone, OPENING_MARGIN * part.thickness)),
      neighbours: neighboursNear(part.box, part),
      core,
      // Catches whatever reaches a part from further away.
      result: digestOf(results.get(part.key)),
    },
  ]);
}

function digestsOf({ design, result, coreVersion }: Calculated): Map<string, Digests> {
  const results = resultsByPart(result);
  return new Map(design.slabs.flatMap((slab) => digestsOfSlab(slab, results, coreVersion)));
}

/** For each support and joint that both have, what differs of all that bears on it. Keyed by `partKey`. */
export function changedInfluences(before: Calculated, after: Calculated): Map<string, Influence[]> {
  const earlier = digestsOf(before);
  const changes = new Map<string, Influence[]>();
  for (const [key, now] of digestsOf(after)) {
    const then = earlier.get(key);
    if (then)
      changes.set(
        key,
        INFLUENCES.filter((name) => then[name] !== now[name]),
      );
  }
  return changes;
}
