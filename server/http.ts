import type { IncomingMessage, ServerResponse } from 'node:http';
import { parse } from 'cookie';

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

export function pathOf(request: IncomingMessage): string {
  return request.url?.split('?')[0] ?? '/';
}

export function queryOf(request: IncomingMessage): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(request.url?.slice(pathOf(request).length)));
}

export function cookiesOf(request: IncomingMessage): Partial<Record<string, string>> {
  return parse(request.headers.cookie ?? '');
}
