import type { OrderState } from '@punchline/ordering';
import { Badge, Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { hasFailedMail, type Order } from './order';

const COLOURS: Readonly<Record<OrderState, string>> = {
  draft: 'gray',
  sent: 'steel',
  confirmed: 'steel',
  partlyDelivered: 'orange',
  delivered: 'green',
  cancelled: 'gray',
};

export function OrderBadges({ order }: { order: Order }): ReactNode {
  const t = useTranslations('orders');
  const badge = { variant: 'light', radius: 'sm', tt: 'none', fw: 600, miw: 'max-content' } as const;
  return (
    <Group gap={4} wrap="nowrap">
      <Badge {...badge} color={COLOURS[order.state]}>
        {t(`states.${order.state}`)}
      </Badge>
      {hasFailedMail(order) && (
        <Badge {...badge} color="red">
          {t('mailFailed')}
        </Badge>
      )}
    </Group>
  );
}
