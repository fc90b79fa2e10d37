import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { queryClient, trpc } from '../_shell/api';
import { type ConnectionState, ProjectConnection } from './connection';
import { dispatchProjectEvent } from './project-events';

/** Keeps a project's document open for as long as the component is mounted. */
export function useConnection(projectId: string): ProjectConnection | undefined {
  const [connection, setConnection] = useState<ProjectConnection>();
  useEffect(() => {
    const opened = new ProjectConnection({
      url: `${window.location.origin.replace(/^http/, 'ws')}/api/collab`,
      projectId,
      onEvent: dispatchProjectEvent,
      onProjectChanged: () =>
        void queryClient.invalidateQueries(trpc.projects.get.queryFilter({ projectId })),
    });
    // eslint-disable-next-line react-hooks/set-state-in-effect -- a socket cannot be opened while rendering
    setConnection(opened);
    return () => opened.destroy();
  }, [projectId]);

  useWindowEvent('offline', () => connection?.recheck());
  useWindowEvent('focus', () => connection?.recheck());
  useWindowEvent('beforeunload', (event) => {
    if (connection?.getState().unsaved) event.preventDefault();
  });
  return connection;
}

export function useConnectionState(connection: ProjectConnection): ConnectionState {
  return useSyncExternalStore(connection.subscribe, connection.getState);
}
