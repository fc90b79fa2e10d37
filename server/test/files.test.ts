import { createServer } from 'node:http';
import { handleFileRequest, readBody, safeFileName } from '@server/api/files';
import { publicProcedure, type RouteContext, router } from '@server/api/trpc';
import { listen } from '@server/listen';
import contentDisposition from 'content-disposition';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { fetchFile, fileOutcome } from './helpers/files';
import { projectOf, startServer } from './helpers/server';

const server = await startServer();
const anna = await server.person('Anna');

test('a download carries any project name safely, and cannot run as a page', async () => {
  const projectId = await projectOf(anna);
  await anna.api.projects.rename.mutate({ projectId, name: '../Zürich "Süd"; x=\\ 梁\u202e' });
  const response = await fetchFile(server.origin, anna, 'projects.design', { projectId });
  expect(response.headers.get('content-disposition')).toBe(
    `attachment; filename="_Z_rich _S_d_; x=_ __.json"; filename*=UTF-8''_Z%C3%BCrich%20_S%C3%BCd_%3B%20x%3D_%20%E6%A2%81_.json`,
  );
  expect(response.headers.get('content-security-policy')).toContain('sandbox');
  expect(response.headers.get('cache-control')).toBe('no-store');
  expect(await response.json()).toEqual(await anna.api.projects.export.query({ projectId }));
});

test('a safe name keeps its ending, and survives the header', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'./\\"\r\n %\ud800'), fc.string({ unit: 'binary', maxLength: 1 })),
    size: 'large',
  });
  fc.assert(
    fc.property(text, (stem) => {
      const name = safeFileName(`${stem}.pdf`);
      expect(name).toMatch(/^[^./\\][^/\\\r\n]*\.pdf$/u);
      expect(contentDisposition.parse(contentDisposition(name)).parameters.filename).toBe(name);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a wrong route, method, input or origin is refused', async () => {
  const projectId = await projectOf(anna);
  const outcome = (route: string, input: object, body?: string) =>
    fileOutcome(fetchFile(server.origin, anna, route, input, body));
  expect(await outcome('constructor', {})).toBe('NOT_FOUND');
  expect(await outcome('projects.design', { projectId }, 'body')).toBe('METHOD_NOT_SUPPORTED');
  expect(await outcome('projects.design', {})).toBe('BAD_REQUEST');
  const headers = { cookie: anna.cookie, origin: 'http://elsewhere.example' };
  const foreign = await fetch(`${server.origin}/api/files/projects.design?projectId=${projectId}`, {
    headers,
  });
  expect(foreign.status).toBe(403);
});

test('a refusal arrives with its status and reason, and a malformed upload with its status alone', async () => {
  const answer = async (route: string, input: object, body?: string) => {
    const response = await fetchFile(server.origin, anna, route, input, body);
    return [response.status, (await response.json()).error];
  };
  expect(await answer('projects.design', { projectId: 'unknown' })).toEqual([
    404,
    {
      message: 'noSuchProject',
      code: -32004,
      data: {
        code: 'NOT_FOUND',
        httpStatus: 404,
        path: 'projects.design',
        reason: 'noSuchProject',
        problems: [],
      },
    },
  ]);
  const place = { projectId: await projectOf(anna), slab: 'a' };
  expect(await answer('exchange.saveUnderlay', place, 'no underlay')).toEqual([
    400,
    {
      message: 'BAD_REQUEST',
      code: -32600,
      data: { code: 'BAD_REQUEST', httpStatus: 400, path: 'exchange.saveUnderlay' },
    },
  ]);
});

test('an upload is cut off at its limit, whether or not it states its length', async () => {
  const routes = router({
    size: publicProcedure.mutation(async ({ ctx }) => (await ctx.readBody(1000)).length),
  });
  const http = createServer((request, response) => {
    const ctx = { readBody: (limit: number) => readBody(request, limit) } as RouteContext;
    void handleFileRequest(routes, ctx, request, response, () => undefined);
  });
  const url = `http://127.0.0.1:${await listen(http, '127.0.0.1', 0)}/api/files/size`;
  onTestFinished(() => http.close().closeAllConnections());
  const send = (body: BodyInit) => fetch(url, { method: 'POST', body, duplex: 'half' } as RequestInit);
  for (const asBody of [(blob: Blob) => blob, (blob: Blob) => blob.stream()]) {
    const upload = (size: number) => send(asBody(new Blob([new Uint8Array(size)])));
    expect(await (await upload(1000)).json()).toBe(1000);
    expect(await fileOutcome(upload(1001))).toBe('PAYLOAD_TOO_LARGE');
    expect(await fileOutcome(upload(3_000_000))).toBe('PAYLOAD_TOO_LARGE');
  }
});
