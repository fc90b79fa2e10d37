import { type Fields, getAt } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import classes from '../fields/fields.module.css';
import { NumberInput } from '../fields/inputs';
import { useField, useList } from '../fields/scope';
import { Tex } from '../typeset';
import { isLevel3 } from './code-fit';

const AXES = ['X', 'Y'] as const;

/** m_sd of each load case, which level 3 takes from the engineer's analysis. */
export function StripMoments({ slab }: { slab: Fields }): ReactNode {
  const t = useTranslations('swiss.moments');
  const { items } = useList(['loads']);
  const level = useField(['properties', 'level']).value;
  const given = items.some((load) => AXES.some((axis) => getAt(load, [`mSd${axis}`]) !== undefined));
  if (items.length === 0 || !(given || isLevel3(slab, level))) return null;
  return (
    <table className={classes.table}>
      <thead>
        <tr>
          <th>{t('title')}</th>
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
  );
}
