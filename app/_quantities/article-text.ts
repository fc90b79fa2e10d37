import { type Article, describeArticle } from '@punchline/core';
import { useCoreText } from '../_shell/typeset';

export function useArticleText(): (article: Article) => string {
  const text = useCoreText();
  return (article) => text(describeArticle(article));
}
