import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { queryClient, trpc } from '../_shell/api';
import { type ConnectionState, ProjectConnection } from './connection';
import { KeptEdits } from './kept-edits';
import { dispatchProjectEvent } from './project-events';
import { openVault } from './vault';

async function connect(projectId: string, userId: string): Promise<ProjectConnection> {
  const vault = await openVault(userId);
  return new ProjectConnection({
    url: `${window.location.origin.replace(/^http/, 'ws')}/api/collab`,
    projectId,
    userId,
    kept: vault && new KeptEdits(vault, projectId),
    onEvent: dispatchProjectEvent,
    onProjectChanged: () => void queryClient.invalidateQueries(trpc.projects.get.queryFilter({ projectId })),
  });
}

/** Keeps a project's document open for as long as the component is mounted. */
export function useConnection(projectId: string, userId: string): ProjectConnection | undefined {
  const [connection, setConnection] = useState<ProjectConnection>();
  useEffect(() => {
    const opening = connect(projectId, userId);
    void opening.then(setConnection);
    return () => void opening.then((opened) => opened.destroy());
  }, [projectId, userId]);

  useWindowEvent('offline', () => connection?.recheck());
  useWindowEvent('focus', () => connection?.recheck());
  // A tablet puts a page away without `beforeunload`.
  useWindowEvent('visibilitychange', () => connection?.keepUnsaved());
  useWindowEvent('beforeunload', (event) => {
    connection?.keepUnsaved();
    if (connection?.getState().unsaved) event.preventDefault();
  });
  return connection;
}

export function useConnectionState(connection: ProjectConnection): ConnectionState {
  return useSyncExternalStore(connection.subscribe, connection.getState);
}
