import { ActionIcon, Indicator, Tooltip } from '@mantine/core';
import { IconInbox } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { trpc } from '../_shell/api';

/** News of the open project arrives at once through its socket. That of the others is asked for. */
export const INBOX_POLL = { refetchInterval: 30_000 };

export function InboxButton(): ReactNode {
  const t = useTranslations('inbox');
  const { data: count = 0 } = useQuery(trpc.notifications.unread.queryOptions(undefined, INBOX_POLL));
  const label = t('button', { count });
  return (
    <Tooltip label={label}>
      <Indicator
        label={count > 99 ? '99+' : count}
        disabled={count === 0}
        size={15}
        offset={3}
        zIndex={1}
        styles={{ indicator: { fontSize: 10, padding: '0 4px', pointerEvents: 'none' } }}
      >
        <ActionIcon
          component="a"
          href="/inbox"
          variant="subtle"
          color="gray.7"
          display="flex"
          aria-label={label}
        >
          <IconInbox size={19} stroke={1.7} />
        </ActionIcon>
      </Indicator>
    </Tooltip>
  );
}
