import { isWall } from '@punchline/core';
import type { SupportEntry } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField } from '../fields/form';
import { OptionalPart } from '../fields/optional-part';

const STARTER_HEAD = { projection: 300, depth: 200 };

/** A concrete column head or drop panel. A wall has none. */
export function HeadFields({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('editor.head');
  if (entry.support && isWall(entry.support.shape) && !entry.support.head) return null;
  return (
    <OptionalPart path={['head']} label={t('title')} starter={STARTER_HEAD}>
      <NumberField path={['head', 'projection']} label={t('projection')} symbol="l_H" unit="mm" step={50} />
      <NumberField path={['head', 'depth']} label={t('depth')} symbol="h_H" unit="mm" step={10} />
    </OptionalPart>
  );
}
