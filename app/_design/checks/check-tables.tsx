import {
  describeClause,
  isWithinResistance,
  roundApart,
  roundForDisplay,
  type Source,
  type SupportResult,
} from '@punchline/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusIcon, Utilisation } from '../status';
import { CoreText, Tex, useNumberText, useCoreText } from '../../_shell/typeset';
import classes from './checks.module.css';
import { useHighlight } from './highlight';

export function Clause({ clause, basis }: Partial<Source>): ReactNode {
  const coreText = useCoreText();
  const t = useTranslations('workspace.basis');
  return (
    <span className={classes.clause}>
      {clause && describeClause(clause, coreText)}
      {basis && (
        <span className={classes.basis} title={t(`${basis}.meaning`)}>
          {t(`${basis}.name`)}
        </span>
      )}
    </span>
  );
}

function Bar({ utilisation }: { utilisation: number }): ReactNode {
  return (
    <span className={classes.utilisation} data-status={isWithinResistance(utilisation) ? 'pass' : 'fail'}>
      <Utilisation value={utilisation} />
      <span style={{ backgroundSize: `${Math.max(0, Math.min(1, utilisation)) * 100}%` }} />
    </span>
  );
}

export function Resistances({ checks }: Pick<SupportResult, 'checks'>): ReactNode {
  const text = useNumberText();
  const highlight = useHighlight();
  return (
    <ul className={classes.lines}>
      {checks.map((check, index) => {
        const holds = isWithinResistance(check.utilisation);
        const values = [check.action.value, check.resistance.value] as const;
        const [action = 0, resistance = 0] = holds ? values.map(roundForDisplay) : roundApart(...values);
        return (
          <li key={index} {...highlight(check.elements)}>
            <StatusIcon status={holds ? 'pass' : 'fail'} size={14} />
            <div>
              <CoreText message={check.title} /> <Clause clause={check.clause} basis={check.basis} />
              <div>
                <Tex>{check.action.symbol}</Tex> = {text(action)} {holds ? '≤' : '>'}{' '}
                <span className={classes.together}>
                  <Tex>{check.resistance.symbol}</Tex> = {text(resistance)} {check.unit}
                </span>
              </div>
            </div>
            <Bar utilisation={check.utilisation} />
          </li>
        );
      })}
    </ul>
  );
}

const SIGNS = { min: ['<', '≥'], max: ['>', '≤'] };

export function Rules({ rules }: Pick<SupportResult, 'rules'>): ReactNode {
  const text = useNumberText();
  const highlight = useHighlight();
  return (
    <ul className={classes.lines}>
      {rules.map((rule, index) => {
        const values = [rule.actual, rule.allowed] as const;
        const [actual = 0, allowed = 0] = rule.holds ? values.map(roundForDisplay) : roundApart(...values);
        return (
          <li key={index} {...highlight(rule.elements)}>
            <StatusIcon status={rule.holds ? 'pass' : 'fail'} size={14} />
            <div>
              <CoreText message={rule.title} /> <Clause clause={rule.clause} basis={rule.basis} />
            </div>
            <span className={classes.together}>
              <b>{text(actual)}</b> {SIGNS[rule.limit][Number(rule.holds)]} {text(allowed)} {rule.unit}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

interface LoadResultsProps {
  readonly loads: readonly { readonly name: string }[];
  readonly result: Pick<SupportResult, 'loadUtilisations' | 'governingLoad'>;
}

export function LoadResults({ loads, result }: LoadResultsProps): ReactNode {
  const t = useTranslations('workspace.checks');
  return (
    <ul className={classes.lines}>
      {result.loadUtilisations.map((utilisation, index) => (
        <li key={index}>
          <StatusIcon status={isWithinResistance(utilisation) ? 'pass' : 'fail'} size={14} />
          <div>
            {loads[index]?.name}
            {index === result.governingLoad && <span className={classes.basis}>{t('governs')}</span>}
          </div>
          <Bar utilisation={utilisation} />
        </li>
      ))}
    </ul>
  );
}
