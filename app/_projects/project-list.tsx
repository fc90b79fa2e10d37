import {
  Anchor,
  Group,
  Paper,
  SegmentedControl,
  Stack,
  Table,
  Text,
  Title,
  VisuallyHidden,
} from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import type { Account } from '../_accounts/account-gate';
import { errorData, type Outputs, trpc } from '../_shell/api';
import { Loading } from '../_shell/card-page';
import { ErrorAlert, useErrorText } from '../_shell/errors';
import { goTo, projectPath, signInPath } from '../_shell/navigation';
import { SearchInput } from '../_shell/search-input';
import { ProjectActions } from './project-actions';
import { StartButtons } from './start-buttons';

interface ProjectsProps {
  readonly projects: Outputs['projects']['list'];
  readonly userId: string;
}

export function ProjectList({ user }: { user: Account }): ReactNode {
  const t = useTranslations('projects');
  const textOf = useErrorText();
  const { data: projects, error, isPending } = useQuery(trpc.projects.list.queryOptions());
  useEffect(() => {
    if (errorData(error)?.reason === 'signedOut') goTo(signInPath('/'));
  }, [error]);

  return (
    <Stack>
      <Group justify="space-between">
        <Title order={1}>{t('title')}</Title>
        <StartButtons />
      </Group>
      <ErrorAlert>{error && textOf(error)}</ErrorAlert>
      {isPending && <Loading />}
      {projects?.length === 0 && (
        <Paper withBorder py={56} ta="center">
          <Title order={2}>{t('none')}</Title>
          <Text c="dimmed" mt={4}>
            {t('noneHint')}
          </Text>
        </Paper>
      )}
      {projects && projects.length > 0 && <FilteredProjects projects={projects} userId={user.id} />}
    </Stack>
  );
}

function FilteredProjects({ projects, userId }: ProjectsProps): ReactNode {
  const t = useTranslations('projects');
  const [shelf, setShelf] = useState<'active' | 'archived'>('active');
  const [search, setSearch] = useState('');
  const found = projects.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const shelves = {
    active: found.filter(({ archived }) => !archived),
    archived: found.filter(({ archived }) => archived),
  };

  return (
    <Paper withBorder>
      <Group justify="space-between" p="sm">
        <SegmentedControl
          size="xs"
          value={shelf}
          onChange={setShelf}
          data={(['active', 'archived'] as const).map((value) => ({
            value,
            label: t(value, { count: shelves[value].length }),
          }))}
        />
        <SearchInput label={t('search')} value={search} onChange={setSearch} />
      </Group>
      <ProjectTable projects={shelves[shelf]} userId={userId} />
      {shelves[shelf].length === 0 && (
        <Text c="dimmed" ta="center" py="xl">
          {t('noMatch')}
        </Text>
      )}
    </Paper>
  );
}

function ProjectTable({ projects, userId }: ProjectsProps): ReactNode {
  const t = useTranslations('projects.columns');
  const roleName = useTranslations('roles');
  const format = useFormatter();
  return (
    <Table highlightOnHover horizontalSpacing="sm" verticalSpacing={5} layout="fixed">
      <Table.Thead c="dimmed" fz="xs">
        <Table.Tr>
          <Table.Th fw={500}>{t('name')}</Table.Th>
          <Table.Th fw={500} w={110}>
            {t('role')}
          </Table.Th>
          <Table.Th fw={500} w={90} ta="right">
            {t('members')}
          </Table.Th>
          <Table.Th fw={500} w={200} ta="right">
            {t('edited')}
          </Table.Th>
          <Table.Th w={52}>
            <VisuallyHidden>{t('actions')}</VisuallyHidden>
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {projects.map((project) => (
          <Table.Tr key={project.id}>
            <Table.Td>
              <Anchor href={projectPath(project.id)} fw={500} display="block" truncate>
                {project.name}
              </Anchor>
            </Table.Td>
            <Table.Td>{roleName(project.role)}</Table.Td>
            <Table.Td ta="right">{project.members}</Table.Td>
            <Table.Td ta="right">
              {format.dateTime(new Date(project.editedAt), { dateStyle: 'medium', timeStyle: 'short' })}
            </Table.Td>
            <Table.Td>
              <ProjectActions project={project} userId={userId} />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
