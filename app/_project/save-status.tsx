import { Group, Text, Tooltip } from '@mantine/core';
import {
  IconAlertTriangle,
  IconCloudCheck,
  IconCloudOff,
  IconCloudUp,
  IconEye,
  IconPlugConnected,
  type TablerIcon,
} from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SaveStatus } from './connection-state';

const LOOKS: Record<SaveStatus, { Icon: TablerIcon; colour: string }> = {
  connecting: { Icon: IconPlugConnected, colour: 'dimmed' },
  saved: { Icon: IconCloudCheck, colour: 'dimmed' },
  saving: { Icon: IconCloudUp, colour: 'dimmed' },
  readOnly: { Icon: IconEye, colour: 'dimmed' },
  offline: { Icon: IconCloudOff, colour: 'red.9' },
  refused: { Icon: IconAlertTriangle, colour: 'red.9' },
};

export function SaveIndicator({ status }: { status: SaveStatus }): ReactNode {
  const t = useTranslations('project');
  const { Icon, colour } = LOOKS[status];
  // In a narrow window the icon says enough, unless something is amiss.
  const isRoutine = status === 'saved' || status === 'saving';
  return (
    <Tooltip label={t(`statusHint.${status}`)}>
      <Group gap={5} wrap="nowrap" c={colour} miw={{ md: 96 }} flex="none">
        <Icon size={16} aria-hidden />
        <Text size="xs" visibleFrom={isRoutine ? 'md' : undefined} role="status" data-testid="save-status">
          {t(`status.${status}`)}
        </Text>
      </Group>
    </Tooltip>
  );
}
