import type { Message } from '../messages/message';
import { type Article, type OwnedKind, ownerOf, specOf } from './kinds';
import type { Hole } from './spec';

/** An article's identity. Position numbers, prices and orders are stored under it: never change its form. */
export function articleCode(article: Article): string {
  const { kind, system, spec } = ownerOf(article);
  return `${spec.shared ? `${kind} ${system}` : kind} ${spec.code(article)}`;
}

export const systemOfArticle = (article: Article): OwnedKind['system'] => ownerOf(article).system;

/** What is bought in cartridges is counted in ml. */
export function unitOfArticle(article: Article): 'pcs' | 'cartridges' {
  return specOf(article).cartridges ? 'cartridges' : 'pcs';
}

export const describeArticle = (article: Article): Message => specOf(article).describe(article);

export const studsOn = (article: Article): number => specOf(article).studs?.(article) ?? 0;

export const holeFor = (article: Article): Hole | undefined => specOf(article).hole?.(article);
