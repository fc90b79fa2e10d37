import { getAt } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import classes from '../fields/fields.module.css';
import { NumberInput } from '../fields/inputs';
import { useList } from '../fields/scope';
import { Tex } from '../../_shell/typeset';
import workspace from '../panels.module.css';
import { StripMomentNotes } from './strip-moment-notes';
import { useInputLabel } from './use-input-label';

const AXES = ['X', 'Y'] as const;

/** m_sd of each load case, which level 3 takes from the engineer's analysis. */
export function StripMoments({ isUsed }: { isUsed: boolean }): ReactNode {
  const t = useTranslations('swiss.moments');
  const loads = useTranslations('workspace.loads');
  const labelOf = useInputLabel();
  const { items } = useList(['loads']);
  const given = items.some((load) => AXES.some((axis) => getAt(load, [`mSd${axis}`]) !== undefined));
  if (items.length === 0 || !(given || isUsed)) return null;
  return (
    <>
      <h4 className={workspace.subhead}>{labelOf(t('title'), isUsed)}</h4>
      <table className={classes.table}>
        <thead>
          <tr>
            <th>{loads('case')}</th>
            {AXES.map((axis) => (
              <th key={axis} style={{ width: 88 }}>
                <Tex>{`m_{sd,${axis.toLowerCase()}}`}</Tex> <small>kNm/m</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((load, index) => (
            <tr key={index}>
              <th scope="row" style={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>
                {String(getAt(load, ['name']))}
              </th>
              {AXES.map((axis) => (
                <td key={axis}>
                  <NumberInput
                    bare
                    unit="kNm/m"
                    path={['loads', index, `mSd${axis}`]}
                    label={t('label', { axis: axis.toLowerCase(), number: index + 1 })}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {isUsed && <StripMomentNotes loads={items} />}
    </>
  );
}
