import { readDesign } from '@punchline/document';
import { Box, Stack } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { Account } from '../_accounts/account-gate';
import { numberedFile } from '../_quantities/numbered-file';
import { type Outputs, trpc } from '../_shell/api';
import { DeadEnd, Loading } from '../_shell/card-page';
import { downloadDesign } from '../_shell/download';
import { useErrorText } from '../_shell/errors';
import { goTo, signInPath } from '../_shell/navigation';
import type { ProjectConnection } from './connection';
import { ProjectBar } from './project-bar';
import { TabPanels } from './project-tabs';
import { StrandedEdits, UnsavedWarning } from './unsaved-edits';
import { useConnection, useConnectionState } from './use-connection';

const Workspace = dynamic(async () => (await import('../_workspace/workspace')).Workspace, {
  ssr: false,
  loading: Loading,
});

export function ProjectView({ projectId, user }: { projectId: string; user: Account }): ReactNode {
  const connection = useConnection(projectId, user.id);
  const { data: project, error } = useQuery(trpc.projects.get.queryOptions({ projectId }));
  useEffect(() => {
    if (project) connection?.kept?.setProjectName(project.name);
  }, [connection, project]);
  if (!connection) return <Loading />;
  if (project) return <OpenProject project={project} user={user} connection={connection} />;
  return error ? <Unavailable error={error} connection={connection} /> : <Loading />;
}

function Unavailable({ error, connection }: { error: unknown; connection: ProjectConnection }): ReactNode {
  const t = useTranslations('project');
  const textOf = useErrorText();
  const state = useConnectionState(connection);
  if (!state.unsaved) return <DeadEnd title={t('unavailable')} text={textOf(error)} />;
  return (
    <StrandedEdits connection={connection} state={state} projectName={connection.kept?.projectName ?? ''} />
  );
}

interface OpenProjectProps {
  readonly project: Outputs['projects']['get'];
  readonly user: Account;
  readonly connection: ProjectConnection;
}

function OpenProject({ project, user, connection }: OpenProjectProps): ReactNode {
  const t = useTranslations();
  const state = useConnectionState(connection);
  const { doc, awareness } = connection;
  const identity = useMemo(() => ({ id: user.id, name: user.name }), [user]);
  useDocumentTitle(t('project.pageTitle', { project: project.name }));

  // With unsaved edits the page stays, so that they can be downloaded or saved after all.
  const denial = state.unsaved ? undefined : state.denial;
  useEffect(() => {
    if (denial === 'signedOut') goTo(signInPath(window.location.pathname));
  }, [denial]);
  if (denial) return <DeadEnd title={t('project.unavailable')} text={t(`refusals.${denial}`)} />;
  if (state.status === 'refused' && !state.loaded) {
    return <StrandedEdits connection={connection} state={state} projectName={project.name} />;
  }

  // From this tab's document, so that it works offline and holds the unsaved edits.
  const exportFile = (): void =>
    void numberedFile(project.id, readDesign(doc).file).then((file) => downloadDesign(project.name, file));
  return (
    <Stack h="100dvh" gap={0}>
      <ProjectBar project={project} user={user} state={state} onExport={exportFile} />
      <Box flex={1} mih={0} pos="relative">
        {state.loaded ? (
          <TabPanels project={project} user={user} connection={connection} state={state}>
            {(active) => (
              <Workspace
                active={active}
                doc={doc}
                awareness={awareness}
                user={identity}
                readOnly={state.readOnly}
                projectId={project.id}
              />
            )}
          </TabPanels>
        ) : (
          <Loading />
        )}
        <UnsavedWarning connection={connection} state={state} projectName={project.name} />
      </Box>
    </Stack>
  );
}
