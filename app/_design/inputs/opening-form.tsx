import { openingSchema } from '@punchline/core';
import type { Ref, SlabEntry } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ItemForm } from './item-form';
import { PointTable } from './point-table';

export function OpeningForm(props: { slab: SlabEntry; entity: Ref }): ReactNode {
  const t = useTranslations('workspace.opening');
  return (
    <ItemForm {...props} list="openings" schema={openingSchema} removeLabel={t('remove')}>
      <PointTable path={['outline']} />
    </ItemForm>
  );
}
