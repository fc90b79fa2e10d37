import { describeViolation, type Violation } from '@punchline/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Subscripted, useCoreText } from '../../_shell/typeset';
import type { Drift } from '../types';
import { ResultRows } from './change-rows';
import classes from './changes.module.css';

/** Why the present core does not pass a part. */
export function DriftReasons({ drift }: { drift: Drift }): ReactNode {
  const translate = useCoreText();
  return (drift.violations as readonly Violation[]).map((violation, index) => (
    <div key={index}>
      <Subscripted>{describeViolation(violation, translate)}</Subscripted>
    </div>
  ));
}

/** One part's stored result against the present core's. */
export function DriftCard({ drift }: { drift: Drift }): ReactNode {
  const t = useTranslations('review');
  const { kind, slab, id, result, violations, isLost } = drift;
  const title = t(`changes.entities.${kind}`, { slab, id });
  const arisen = result.arisen.filter(({ key }) => !violations.some(({ message }) => message.key === key));
  // Nothing is checked out of scope, which is not to say that a notice has lapsed.
  const unchecked = result.after?.status === 'out-of-scope' && { checks: [], values: [], gone: [] };
  return (
    <article className={classes.difference} aria-label={title}>
      <header>
        {title}
        {isLost && <b data-lost>{t('drift.now', { status: result.after?.status ?? 'other' })}</b>}
      </header>
      <DriftReasons drift={drift} />
      <table className={classes.rows}>
        <tbody>
          <ResultRows result={{ ...result, arisen, ...unchecked }} showsValues />
        </tbody>
      </table>
    </article>
  );
}
