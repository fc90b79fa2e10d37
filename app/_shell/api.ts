import type { AppRouter } from '@server/api/router';
import { QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpLink, isTRPCClientError } from '@trpc/client';
import type { inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';

export type Outputs = inferRouterOutputs<AppRouter>;
export type ErrorData = AppRouter['_def']['_config']['$types']['errorShape']['data'];

/** What the server said about a failed call. Undefined if it was not reached. */
export function errorData(error: unknown): ErrorData | undefined {
  return isTRPCClientError<AppRouter>(error) ? (error.data ?? undefined) : undefined;
}

/** Pages fetch in the browser only, so one client serves. */
export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // A browser that believes it is offline still reaches a server on the same machine.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 2 && !errorData(error)?.reason },
    mutations: { networkMode: 'always', onSettled: () => void queryClient.invalidateQueries() },
  },
});

/** For a direct call: `api.projects.check.query({ projectId })`. */
export const api = createTRPCClient<AppRouter>({ links: [httpLink({ url: '/api/trpc' })] });

/** For TanStack Query: `useQuery(trpc.projects.list.queryOptions())`. */
export const trpc = createTRPCOptionsProxy<AppRouter>({ client: api, queryClient });
