import { type Box, boxesMeet, boxIndex } from '@punchline/geometry';
import { sameValue } from '../design/same-value';
import type { Slab } from '../design/schema';
import { Survey } from './survey';
import type { Cutout } from './zone';
import type { ZoneSource, ZoneView } from './zone-view';

/** Up to this many boxes, trying each is quicker than an index. */
const FEW = 16;

function meetsAnyOf(boxes: readonly Box[]): (box: Box) => boolean {
  if (boxes.length <= FEW) return (box) => boxes.some((other) => boxesMeet(other, box));
  const near = boxIndex(boxes, (box) => box);
  return (box) => near(box).length > 0;
}

/**
 * Keeps what was worked out for each support or joint while its zone stays equal. The entries' views must have
 * this as their source, so that one which grows later is cut from the slab as it is then.
 */
export class ZoneCache<Part, Entry extends { readonly view: ZoneView }> implements ZoneSource {
  readonly entries = new Map<Part, Entry>();
  private survey?: Survey;

  cut(extent: Box): Cutout {
    if (!this.survey) throw new Error('No slab has been given.');
    return this.survey.cut(extent);
  }

  /** Moves on to the slab's next state, and gives the parts whose zones differ in it. */
  follow(slab: Slab): Part[] {
    const before = this.survey;
    this.survey = new Survey(slab);
    const changes = before ? this.survey.changesSince(before) : 'everywhere';
    if (changes === 'everywhere') return [...this.entries.keys()];
    if (changes.length === 0) return [];
    const isTouched = meetsAnyOf(changes);
    const outdated: Part[] = [];
    this.entries.forEach(({ view: { cutout } }, part) => {
      if (isTouched(cutout.extent) && !sameValue(cutout, this.cut(cutout.extent))) outdated.push(part);
    });
    return outdated;
  }
}
