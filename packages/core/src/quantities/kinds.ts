import { SYSTEMS } from '../systems/list';
import type { SystemId } from '../systems/schema';
import { BOX, type BoxArticle } from './boxes';
import type { AnyArticle, ArticleSpec } from './spec';

/** Something that can be ordered. Revisions and orders store it, so fields may only be added. */
export type Article = ReturnType<(typeof SYSTEMS)[number]['bill']['items']>[number]['article'] | BoxArticle;
export type ArticleKind = Article['kind'];

/** A kind of article, as one system has it. Its functions take only its own articles. */
export interface OwnedKind {
  readonly kind: ArticleKind;
  readonly system: SystemId | 'at-cisa';
  readonly spec: ArticleSpec<AnyArticle>;
}

const OWNED: readonly OwnedKind[] = SYSTEMS.flatMap(({ schema, bill }) =>
  Object.entries<ArticleSpec<AnyArticle>>(bill.kinds).map(([kind, spec]): OwnedKind => ({
    kind: kind as ArticleKind,
    system: schema.shape.system.value,
    spec,
  })),
)
  .concat({ kind: 'box', system: 'at-cisa', spec: BOX })
  .sort((a, b) => a.spec.rank - b.spec.rank);

/** In the order of a bill's first numbering. */
export const ARTICLE_KINDS: readonly ArticleKind[] = [...new Set(OWNED.map(({ kind }) => kind))];

const OWNERS = new Map(ARTICLE_KINDS.map((kind) => [kind, OWNED.filter((owned) => owned.kind === kind)]));
for (const [kind, owners] of OWNERS) {
  if (owners.length > 1 && !owners.every(({ spec }) => spec.shared))
    throw new Error(`Several systems have the kind of article ${kind}, which is not shared.`);
}

/** One, unless the kind is shared. */
export const ownersOfKind = (kind: ArticleKind): readonly OwnedKind[] => OWNERS.get(kind) ?? [];

export function ownerOf(article: Article): OwnedKind {
  const owner = ownersOfKind(article.kind).find(
    ({ system, spec }) => !spec.shared || ('system' in article && article.system === system),
  );
  if (!owner) throw new Error(`No system has the article ${JSON.stringify(article)}.`);
  return owner;
}

export const specOf = (article: Article): ArticleSpec<AnyArticle> => ownerOf(article).spec;

/** Each kind that is among the articles, with its own, in the order of the first numbering. */
export function byKind(articles: readonly Article[]): { spec: ArticleSpec<AnyArticle>; own: Article[] }[] {
  return OWNED.map((owned) => ({
    spec: owned.spec,
    own: articles.filter((article) => ownerOf(article) === owned),
  })).filter(({ own }) => own.length > 0);
}
