import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { projectPath } from '../_shell/navigation';

async function projectsWithKeptEdits(userId: string): Promise<Map<string, string>> {
  const vault = await (await import('./vault')).openVault(userId);
  return new Map([...(vault?.entries().values() ?? [])].map((entry) => [entry.projectId, entry.projectName]));
}

/** Leads back to unsaved edits, also of a project that the list no longer shows. */
export function KeptEditsNotice({ userId }: { userId: string }): ReactNode {
  const t = useTranslations('unsaved');
  const [projects, setProjects] = useState(new Map<string, string>());
  useEffect(() => void projectsWithKeptEdits(userId).then(setProjects, () => undefined), [userId]);
  return [...projects].map(([projectId, project]) => (
    <Alert
      key={projectId}
      color="yellow.9"
      bg="yellow.0"
      bd="1px solid yellow.6"
      p="xs"
      mb="md"
      icon={<IconAlertTriangle size={18} />}
    >
      <Group gap="xs" wrap="nowrap">
        <Text flex={1}>{t('notice', { project })}</Text>
        <Button variant="default" component="a" href={projectPath(projectId)}>
          {t('open')}
        </Button>
      </Group>
    </Alert>
  ));
}
