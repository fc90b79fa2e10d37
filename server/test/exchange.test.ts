import { encodeUnderlay } from '@punchline/exchange';
import { expect, test } from 'vitest';
import { fetchFile } from './helpers/files';
import { approvedRevisionOf } from './helpers/revisions';
import { projectOf, startServer } from './helpers/server';

const server = await startServer();
const [anna, rita] = [await server.person('Anna'), await server.person('Rita')];

test('only a drawing of the approved revision says that it is approved', async () => {
  const projectId = await projectOf(anna, { reviewer: rita });
  const { id: revisionId, hash } = await approvedRevisionOf(anna, rita, projectId);
  const drawing = (more) =>
    fetchFile(server.origin, anna, 'exchange.export', { projectId, kind: 'dxf', locale: 'en', ...more });
  expect(await (await drawing({})).text()).toContain('NOT APPROVED: draft');
  const approved = await (await drawing({ revisionId })).text();
  expect(approved).toContain('Revision 1, approved by Rita');
  expect(approved).toContain(hash);
  expect(approved).not.toContain('NOT APPROVED');
  expect((await drawing({ slab: 'unknown' })).status).toBe(404);
});

test('an underlay is kept for its slab, and a damaged one does not replace it', async () => {
  const place = { projectId: await projectOf(anna), slab: 'a' };
  const bytes = encodeUnderlay({ origin: { x: 2e9, y: 1e9 }, segments: Float32Array.of(0, 0, 5, 5) });
  const save = async (body) =>
    (await fetchFile(server.origin, anna, 'exchange.saveUnderlay', place, body)).status;
  const load = async (slab) =>
    new Uint8Array(
      await (await fetchFile(server.origin, anna, 'exchange.underlay', { ...place, slab })).arrayBuffer(),
    );
  expect([await save(bytes), await save(bytes.slice(0, -1))]).toEqual([200, 400]);
  expect([await load('a'), await load('b')]).toEqual([bytes, new Uint8Array()]);
  await anna.api.exchange.removeUnderlay.mutate(place);
  expect(await load('a')).toHaveLength(0);
});
