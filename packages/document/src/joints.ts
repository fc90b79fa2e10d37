import { JOINT_MODELS, type Joint, type Position, resolveProperties } from '@punchline/core';
import type * as Y from 'yjs';
import { freeLabel } from './commands';
import { addEntities } from './edit';
import type { Ref } from './keys';
import { readDesign, type SlabEntry } from './read';

type Product = Pick<Joint, 'model' | 'anchorage' | 'links'>;

/** As the slab's last joint, or else the first model of the widest box that has its cover in the slab. */
function starterProduct({ slab }: SlabEntry): Product {
  const last = slab?.joints?.at(-1);
  if (last) return { model: last.model, anchorage: last.anchorage, links: last.links };
  const { h = 0, cover = 0 } = slab ? resolveProperties(slab.properties) : {};
  const size = JOINT_MODELS.findLast(({ size }) => size.loopWidth + 2 * cover <= h && size.width <= h)?.size;
  const model = JOINT_MODELS.find((each) => size === undefined || each.size === size);
  return { model: model?.name ?? '?', anchorage: 'total', links: false };
}

/** Its one load case is empty, so it cannot pass before the engineer enters a load. */
export function addJoint(doc: Y.Doc, slab: Ref, from: Position, to: Position): Ref | undefined {
  const entry = readDesign(doc).slabs.find(({ ref }) => ref === slab);
  if (!entry) return undefined;
  const id = freeLabel('J', entry.fields.joints);
  const loads = [{ name: 'LC1', parallel: 0, perpendicular: 0 }];
  return addEntities(doc, slab, ['joints'], [{ id, from, to, ...starterProduct(entry), loads }])[0];
}
