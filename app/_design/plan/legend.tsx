import { type Band, bandOf, BANDS, markOf, showsDetail } from '@punchline/editor';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { useEditorState } from '../editor-context';
import { useNumberText } from '../../_shell/typeset';
import classes from './plan.module.css';

function Mark({ band }: { band: Band }): ReactNode {
  const { body, filled, sign } = markOf(band);
  const { colour } = BANDS[band];
  return (
    <svg width="14" height="14" viewBox="-9 -9 18 18" strokeWidth="1.5" aria-hidden>
      <path d={body} fill="white" stroke={colour} />
      <path d={filled} fill={colour} />
      <path d={sign} stroke="white" />
    </svg>
  );
}

/** Explains the overview's marks while they are on the plan, and counts the slab's supports by them. */
export function Legend(): ReactNode {
  const t = useTranslations('editor.legend');
  const text = useNumberText();
  const results = useEditorState(({ settled }) => settled.results.ofSlab(settled.slab?.ref));
  const isOverview = useEditorState(({ scene, view }) =>
    scene.supports.some((figure) => !showsDetail(figure, view.scale)),
  );
  const counts = useMemo(() => {
    const bands = results.map(bandOf);
    return Object.entries(BANDS)
      .map(([band, limits]) => ({ band, limits, count: bands.filter((each) => each === band).length }))
      .filter(({ count }) => count > 0);
  }, [results]);
  if (!isOverview || counts.length === 0) return null;
  return (
    <ul aria-label={t('title')} className={classes.legend}>
      {counts.map(({ band, limits, count }) => (
        <li key={band}>
          <Mark band={band as Band} />
          {'most' in limits ? t('upTo', { most: text(limits.most, 2) }) : t(band)} <b>{count}</b>
        </li>
      ))}
    </ul>
  );
}
