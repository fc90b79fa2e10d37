import { Button, Group, Menu } from '@mantine/core';
import { IconChevronDown, IconPlus } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, trpc } from '../_shell/api';
import { useErrorNotice } from '../_shell/errors';
import { goTo, projectPath } from '../_shell/navigation';
import { ImportButton } from './import-button';
import { NameDialog } from './name-dialog';

function open({ id }: { id: string }): void {
  goTo(projectPath(id));
}

/** The three ways to a new project. */
export function StartButtons(): ReactNode {
  const t = useTranslations('projects');
  const onError = useErrorNotice();
  const [naming, setNaming] = useState(false);
  const examples = useQuery(trpc.projects.examples.queryOptions());
  const fromExample = useMutation(
    trpc.projects.createFromExample.mutationOptions({ onSuccess: open, onError }),
  );

  return (
    <Group gap="xs">
      <Menu position="bottom-start">
        <Menu.Target>
          <Button
            variant="default"
            rightSection={<IconChevronDown size={14} />}
            loading={fromExample.isPending}
          >
            {t('examples')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {examples.data?.map(({ id, name }) => (
            <Menu.Item key={id} onClick={() => fromExample.mutate({ example: id })}>
              {name}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <ImportButton />
      <Button leftSection={<IconPlus size={14} />} onClick={() => setNaming(true)}>
        {t('new')}
      </Button>
      {naming && (
        <NameDialog
          title={t('new')}
          action={t('create')}
          save={(name) => api.projects.create.mutate({ name }).then(open)}
          onClose={() => setNaming(false)}
        />
      )}
    </Group>
  );
}
