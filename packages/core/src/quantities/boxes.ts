import type { Millimetres } from '../design/fields';
import { JOINT_MODELS } from '../joints/catalogue';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import { message } from '../messages/message';
import type { ArticleSpec, Item } from './spec';

export interface BoxArticle {
  readonly kind: 'box';
  readonly model: string;
  readonly length: Millimetres;
}

export const BOX: ArticleSpec<BoxArticle> = {
  rank: 900,
  getsSpares: true,
  code: ({ model, length }) => `${model} L${length}`,
  codeWords: () => [JOINT_MODELS.map(({ name }) => name), 'L…'],
  describe: (box) => message('article.box', { ...box }),
  elements: () => 1,
  metres: ({ length }) => length / 1000,
};

export function jointItems({ model }: Joint, { boxes }: JointResult): Item<BoxArticle>[] {
  const counts = new Map<number, number>();
  for (const { length } of boxes) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].map(([length, amount]) => ({ article: { kind: 'box', model, length }, amount }));
}
