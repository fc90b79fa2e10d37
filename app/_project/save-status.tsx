import { Alert, Button, Group, Text, Tooltip } from '@mantine/core';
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
import { signInPath } from '../_shell/navigation';
import type { ConnectionState, SaveStatus } from './connection';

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
  return (
    <Tooltip label={t(`statusHint.${status}`)}>
      <Group gap={5} wrap="nowrap" c={colour} miw={96} flex="none">
        <Icon size={16} aria-hidden />
        <Text size="xs" role="status" data-testid="save-status">
          {t(`status.${status}`)}
        </Text>
      </Group>
    </Tooltip>
  );
}

/** Shown while edits exist only in this tab. It floats, so that the plan does not move under a drag. */
export function UnsavedWarning({
  state,
  onDownload,
}: {
  state: ConnectionState;
  onDownload(): void;
}): ReactNode {
  const t = useTranslations('project.unsaved');
  const { status, unsaved, denial } = state;
  if (!unsaved || (status !== 'offline' && status !== 'refused')) return null;
  const isSignedOut = denial === 'signedOut';
  return (
    <Alert
      color="yellow.9"
      bg="yellow.0"
      bd="1px solid yellow.6"
      p="xs"
      pos="absolute"
      bottom={48}
      left="50%"
      w={560}
      maw="90%"
      style={{ transform: 'translateX(-50%)', zIndex: 100 }}
      icon={<IconAlertTriangle size={18} />}
    >
      <Group gap="xs" wrap="nowrap">
        <Text flex={1}>{t(isSignedOut ? 'signedOut' : status)}</Text>
        {isSignedOut && (
          <Button component="a" href={signInPath('/')} target="_blank">
            {t('signIn')}
          </Button>
        )}
        <Button variant="default" onClick={onDownload}>
          {t('download')}
        </Button>
      </Group>
    </Alert>
  );
}
