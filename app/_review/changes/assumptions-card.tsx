import { cleanProduct } from '@punchline/exchange';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useNumberText } from '../../_shell/typeset';
import type { Comparison } from '../types';
import { Row } from './change-rows';
import classes from './changes.module.css';

const UNITS = new Map([
  ['projection', 'mm'],
  ['cartridge', 'ml'],
  ['linkAnchorage', 'Ø'],
]);

export function AssumptionsCard({ assumptions }: Pick<Comparison, 'assumptions'>): ReactNode {
  const t = useTranslations('quantities');
  const number = useNumberText();
  if (assumptions.length === 0) return null;
  const title = `${t('title')} › ${t('assumptions.title')}`;
  return (
    <article className={classes.difference} aria-label={title}>
      <header>
        <b>{title}</b>
      </header>
      <table className={classes.rows}>
        <tbody>
          {assumptions.map(({ path: [field, size = ''], before, after }) => {
            const unit = UNITS.get(String(field));
            const text = (value: unknown): string => number(cleanProduct(Number(value), unit ? 1 : 100));
            const name = t(`assumptions.${field}`, { size });
            return (
              <Row key={name} name={name} before={text(before)} after={`${text(after)} ${unit ?? '%'}`} />
            );
          })}
        </tbody>
      </table>
    </article>
  );
}
