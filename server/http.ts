import type { IncomingMessage, ServerResponse } from 'node:http';

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

export function pathOf(request: IncomingMessage): string {
  return request.url?.split('?')[0] ?? '/';
}

/** Browsers name the page that makes a request. Another site's page must not act with our cookie. */
export function isFromOurPage({ headers }: IncomingMessage, ourOrigin: string): boolean {
  const { origin, host } = headers;
  return origin === undefined || [ourOrigin, `http://${host}`, `https://${host}`].includes(origin);
}
