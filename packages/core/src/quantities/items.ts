import { resolveProperties } from '../design/properties';
import type { Slab, Support } from '../design/schema';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import type { ElementProfile, SupportResult } from '../result/types';
import type { Ancoplus } from '../systems/ancoplus/schema';
import type { Dura } from '../systems/dura/schema';
import { RODS } from '../systems/hit-punching/catalogue';
import type { HitPunching } from '../systems/hit-punching/schema';
import type { Studs } from '../systems/studs/schema';
import type { Article, RodArticle } from './article';
import { cageZone } from './cage-zone';
import { annulusVolume, roundUp } from './measures';
import type { BillAssumptions } from './schema';

/** What one support or joint takes of one article. */
export interface Item {
  readonly article: Article;
  /** Pieces, or ml of mortar before waste. */
  readonly amount: number;
  /** Which of the support's rails these are. */
  readonly rails?: readonly number[];
}

/** A checked support. It is counted from its result, so that the bill holds what the plan shows. */
export interface CheckedSupport {
  readonly slab: Slab;
  readonly support: Support;
  readonly result: SupportResult;
}

/** Steel of the two Swiss systems. */
const B500B = 500;

const heightOf = ({ from, to }: Pick<ElementProfile, 'from' | 'to'>): number => Math.round(to - from);

function rodItems(
  { size, steel }: HitPunching,
  count: number,
  profile: ElementProfile,
  { projection, cartridge }: BillAssumptions,
): Item[] {
  const embedment = roundUp(profile.to - profile.from);
  const length = embedment + projection[size];
  const rod: RodArticle = { kind: 'rod', size, steel, length, embedment, hole: RODS[size].hole };
  return [
    { article: rod, amount: count },
    { article: { kind: 'filling-set', size, steel }, amount: count },
    { article: { kind: 'mortar', cartridge }, amount: count * annulusVolume(rod) },
  ];
}

/** Rails that were lengthened, shortened or trimmed are articles of their own. */
function railItems(
  input: Studs | Ancoplus,
  { elements }: SupportResult,
  profile: ElementProfile,
  fyk: number,
): Item[] {
  const studsByRail = new Map<number, number>();
  for (const { index } of elements) studsByRail.set(index, (studsByRail.get(index) ?? 0) + 1);
  const railsByStuds = new Map<number, number[]>();
  for (const [rail, studs] of studsByRail)
    railsByStuds.set(studs, [...(railsByStuds.get(studs) ?? []), rail]);

  const { distances } = profile;
  const spacings = distances.slice(1).map((distance, row) => Math.round(distance - (distances[row] ?? 0)));
  const { system, diameter } = input;
  const steel = system === 'ancoplus' ? { angle: input.angle ?? 90, fyk: B500B } : { angle: 90, fyk };
  const shared = { system, diameter, height: heightOf(profile), first: Math.round(input.first), ...steel };
  return [...railsByStuds].map(([studs, rails]) => ({
    article: { kind: 'rail', ...shared, spacings: spacings.slice(0, studs - 1) },
    amount: rails.length,
    rails,
  }));
}

function duraItems({ cages, sElements, head }: Dura, { slab, support, result }: CheckedSupport): Item[] {
  const { profile, loadedArea, elements, parts = [] } = result;
  const items: Item[] = [];
  if (cages && profile && loadedArea) {
    const { extent, ...bars } = cages;
    const zone = cageZone(slab, support, loadedArea, extent, head);
    // Whole cm² first, so that noise at survey coordinates does not round up.
    const area = Math.ceil(Math.round(zone.area / 100) / 100) / 100;
    const size = { cx: Math.round(zone.cx), cy: Math.round(zone.cy), area };
    items.push({ article: { kind: 'cage', ...bars, height: heightOf(profile), ...size }, amount: 1 });
  }
  for (const part of parts) {
    if (part.kind === 's-element' && sElements) {
      const { diameter, angle } = sElements;
      const article = { kind: 's-element', diameter, angle, height: heightOf(part) } as const;
      items.push({ article, amount: elements.length });
    }
    if (part.kind === 'head' && head)
      items.push({ article: { kind: 'head', cx: head.cx, cy: head.cy, height: head.height }, amount: 1 });
  }
  return items;
}

/** Empty without reinforcement, and where the check could not lay it out. */
export function supportItems(checked: CheckedSupport, assumptions: BillAssumptions): Item[] {
  const { slab, support, result } = checked;
  const input = support.reinforcement;
  if (input?.system === 'dura') return duraItems(input, checked);
  const { profile, elements } = result;
  if (!input || !profile || elements.length === 0) return [];
  if (input.system === 'hit-punching') return rodItems(input, elements.length, profile, assumptions);
  const { fyk } = resolveProperties(slab.properties, support.properties);
  if (input.system !== 'links') return railItems(input, result, profile, fyk);
  const article = { kind: 'link', diameter: input.diameter, height: heightOf(profile), fyk } as const;
  return [{ article, amount: elements.length }];
}

export function jointItems({ model }: Joint, { boxes }: JointResult): Item[] {
  const counts = new Map<number, number>();
  for (const { length } of boxes) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].map(([length, amount]) => ({ article: { kind: 'box', model, length }, amount }));
}
