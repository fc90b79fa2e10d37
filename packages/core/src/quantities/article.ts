import type { Millimetres } from '../design/fields';
import { type Message, message } from '../messages/message';
import type { HitPunching, RodSize } from '../systems/hit-punching/schema';
import type { SystemId } from '../systems/schema';

/** In the order of a bill's first numbering. */
export const ARTICLE_KINDS = [
  'rod',
  'filling-set',
  'mortar',
  'rail',
  'link',
  'cage',
  's-element',
  'head',
  'box',
] as const;

export interface RodArticle {
  readonly kind: 'rod';
  readonly size: RodSize;
  readonly steel: HitPunching['steel'];
  readonly length: Millimetres;
  readonly embedment: Millimetres;
  readonly hole: Millimetres;
}

export interface RailArticle {
  readonly kind: 'rail';
  readonly system: 'studs' | 'ancoplus';
  readonly diameter: Millimetres;
  readonly height: Millimetres;
  /** From the support's face to the first stud. */
  readonly first: Millimetres;
  /** One fewer than its studs. */
  readonly spacings: readonly Millimetres[];
  /** Of the studs to the slab's face, in degrees. */
  readonly angle: number;
  readonly fyk: number;
}

/** The cages of one support. The supplier divides the zone into cages of its own sizes. */
export interface CageArticle {
  readonly kind: 'cage';
  readonly diameter: Millimetres;
  readonly legs: number;
  readonly spacing: Millimetres;
  readonly height: Millimetres;
  readonly cx: Millimetres;
  readonly cy: Millimetres;
  /** m² of the zone that is concrete around the support. */
  readonly area: number;
}

/** Something that can be ordered. Revisions and orders store it, so fields may only be added. */
export type Article =
  | RodArticle
  | RailArticle
  | CageArticle
  | { readonly kind: 'filling-set'; readonly size: RodSize; readonly steel: HitPunching['steel'] }
  | { readonly kind: 'mortar'; readonly cartridge: number }
  | { readonly kind: 'link'; readonly diameter: number; readonly height: number; readonly fyk: number }
  | { readonly kind: 's-element'; readonly diameter: number; readonly height: number; readonly angle: number }
  | { readonly kind: 'head'; readonly cx: number; readonly cy: number; readonly height: number }
  | { readonly kind: 'box'; readonly model: string; readonly length: Millimetres };

export type ArticleKind = Article['kind'];

export const studsOn = (article: Article): number =>
  article.kind === 'rail' ? article.spacings.length + 1 : 0;

/** The words of a code after its kind, from the general to the particular. */
function codeWords(article: Article): string {
  switch (article.kind) {
    case 'rod':
      return `${article.size} ${article.steel} L${article.length}`;
    case 'filling-set':
      return `${article.size} ${article.steel}`;
    case 'mortar':
      return `${article.cartridge}ml`;
    case 'rail': {
      const { system, diameter, height, first, spacings, angle, fyk } = article;
      const distances = [first, ...spacings].join('/');
      return `${system} D${diameter} H${height} N${studsOn(article)} S${distances} A${angle} B${fyk}`;
    }
    case 'link':
      return `D${article.diameter} H${article.height} B${article.fyk}`;
    case 'cage': {
      const { diameter, legs, spacing, height, cx, cy, area } = article;
      return `D${diameter} N${legs} S${spacing} H${height} ${cx}x${cy} ${area}m2`;
    }
    case 's-element':
      return `D${article.diameter} H${article.height} A${article.angle}`;
    case 'head':
      return `H${article.height} ${article.cx}x${article.cy}`;
    case 'box':
      return `${article.model} L${article.length}`;
  }
}

/** An article's identity. Position numbers, prices and orders are stored under it: never change its form. */
export function articleCode(article: Article): string {
  return `${article.kind} ${codeWords(article)}`;
}

export function systemOfArticle(article: Article): SystemId | 'at-cisa' {
  switch (article.kind) {
    case 'rod':
    case 'filling-set':
    case 'mortar':
      return 'hit-punching';
    case 'rail':
      return article.system;
    case 'link':
      return 'links';
    case 'box':
      return 'at-cisa';
    default:
      return 'dura';
  }
}

export function unitOfArticle({ kind }: Article): 'pcs' | 'cartridges' {
  return kind === 'mortar' ? 'cartridges' : 'pcs';
}

export function describeArticle(article: Article): Message {
  if (article.kind !== 'rail') return message(`article.${article.kind}`, { ...article });
  const { first, spacings, ...rest } = article;
  const distances = [first, ...spacings].join(' + ');
  return message('article.rail', { ...rest, studs: studsOn(article), distances });
}
