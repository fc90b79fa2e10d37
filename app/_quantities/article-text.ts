import { type Article, describeArticle } from '@punchline/core';
import { useCoreText } from '../_workspace/typeset';

export function useArticleText(): (article: Article) => string {
  const text = useCoreText();
  return (article) => text(describeArticle(article));
}
