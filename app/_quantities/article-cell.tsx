import type { Article } from '@punchline/core';
import { railSketch } from '@punchline/ordering';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import classes from '../_prices/sheet.module.css';
import { useArticleText } from './article-text';

/** An article in words, and a rail as a sketch too. */
export function ArticleCell({ article }: { article: Article }): ReactNode {
  const t = useTranslations('quantities');
  const describe = useArticleText();
  return (
    <>
      <div>{describe(article)}</div>
      {article.kind === 'rail' && (
        <div
          role="img"
          aria-label={t('sketch')}
          className={classes.sketch}
          dangerouslySetInnerHTML={{ __html: railSketch(article) }}
        />
      )}
    </>
  );
}
