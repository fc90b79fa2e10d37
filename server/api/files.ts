import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  type AnyProcedure,
  type AnyRouter,
  getErrorShape,
  getTRPCErrorFromUnknown,
  TRPCError,
} from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import contentDisposition from 'content-disposition';
import type { Download } from '../download';
import { pathOf, queryOf, sendJson } from '../http';
import type { RouteContext } from './trpc';

export const FILES_PATH = '/api/files/';
const MAX_NAME_LENGTH = 120;
/** A file that a user supplied must not run as one of our pages. Browsers show no PDF in a sandbox. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

/** Without what a file system refuses, or what would disguise the ending. The ending is kept. */
export function safeFileName(name: string): string {
  const clean = name.normalize().replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}"*/:<>?\\|%]/gu, '_');
  const ending = /\.[a-z\d]{1,8}$/i.exec(clean)?.[0] ?? '';
  const stem = [...clean.slice(0, clean.length - ending.length).replace(/^[.\s]+/, '')];
  return (stem.slice(0, MAX_NAME_LENGTH).join('').trimEnd() || 'download') + ending;
}

function sendFile(response: ServerResponse, { name, contentType, body, inline }: Download): void {
  const safe = safeFileName(name);
  const fallback = safe.replace(/[^ -~]/gu, '_');
  response.writeHead(200, {
    'content-type': contentType,
    'content-length': Buffer.byteLength(body),
    'content-disposition': contentDisposition(safe, { type: inline ? 'inline' : 'attachment', fallback }),
    'content-security-policy':
      contentType === 'application/pdf' ? "frame-ancestors 'none'" : `${INERT}; sandbox`,
  });
  response.end(body);
}

export async function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = new TRPCError({ code: 'PAYLOAD_TOO_LARGE' });
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  // The socket must outlive a refusal, to carry the answer.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) break;
    chunks.push(chunk);
  }
  if (size <= maxBytes) return Buffer.concat(chunks);
  request.resume();
  throw tooLarge;
}

/** Runs a file route: a query is a download and a mutation an upload. Failures look as tRPC's do. */
export async function handleFileRequest(
  router: AnyRouter,
  ctx: RouteContext,
  request: IncomingMessage,
  response: ServerResponse,
  onError: (error: TRPCError) => void,
): Promise<void> {
  const path = pathOf(request).slice(FILES_PATH.length);
  const procedures: Record<string, AnyProcedure> = router._def.procedures;
  const procedure = Object.hasOwn(procedures, path) ? procedures[path] : undefined;
  const input = queryOf(request);
  try {
    if (!procedure) throw new TRPCError({ code: 'NOT_FOUND' });
    const { type } = procedure._def;
    if (request.method !== (type === 'query' ? 'GET' : 'POST'))
      throw new TRPCError({ code: 'METHOD_NOT_SUPPORTED' });
    const result = await procedure({
      ctx,
      path,
      type,
      getRawInput: async () => input,
      signal: undefined,
      batchIndex: 0,
    });
    if (type === 'query') sendFile(response, result);
    else sendJson(response, 200, result ?? null);
  } catch (cause) {
    const error = getTRPCErrorFromUnknown(cause);
    onError(error);
    const shape = getErrorShape({ config: router._def._config, error, type: 'unknown', path, input, ctx });
    sendJson(response, getHTTPStatusCodeFromError(error), { error: shape });
  }
}
