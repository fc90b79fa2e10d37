import type { IncomingMessage, ServerResponse } from 'node:http';
import type { TRPCError } from '@trpc/server';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import type { Context } from '../caller';
import { pathOf, sendJson } from '../http';
import { MAX_CALLS_PER_REQUEST, MAX_MESSAGE_BYTES } from '../limits';
import { log } from '../log';
import { fileRouter } from './file-router';
import { FILES_PATH, handleFileRequest, readBody } from './files';
import { appRouter } from './router';
import type { RouteContext } from './trpc';

const TRPC_PATH = '/api/trpc/';

function logUnexpected(error: TRPCError): void {
  if (error.code === 'INTERNAL_SERVER_ERROR') log.error({ err: error.cause ?? error }, 'A route failed');
}

/** Answers a call of a route or of a file route. */
export async function handleApiRequest(
  request: IncomingMessage,
  response: ServerResponse,
  contextOf: (request: IncomingMessage) => Promise<Context>,
): Promise<void> {
  const path = pathOf(request);
  const createContext = async (): Promise<RouteContext> => ({
    ...(await contextOf(request)),
    readBody: (maxBytes) => readBody(request, maxBytes),
  });
  if (path.startsWith(FILES_PATH)) {
    return handleFileRequest(fileRouter, await createContext(), request, response, logUnexpected);
  }
  if (!path.startsWith(TRPC_PATH)) return sendJson(response, 404, { error: 'not-found' });
  return nodeHTTPRequestHandler({
    router: appRouter,
    req: request,
    res: response,
    path: path.slice(TRPC_PATH.length),
    maxBodySize: MAX_MESSAGE_BYTES,
    maxBatchSize: MAX_CALLS_PER_REQUEST,
    createContext,
    onError: ({ error }) => logUnexpected(error),
  });
}
