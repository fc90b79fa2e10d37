import { readFileSync } from 'node:fs';
import { applyDesign, readDesign } from '@punchline/document';
import { MOST_REPORTS_AT_ONCE } from '@server/reports/reports';
import { makeReport } from '@server/reports/task';
import { seal, unseal } from '@server/review/content';
import { loadRevision } from '@server/review/records';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { pdfPages } from '../../packages/report/test/helpers/pdf';
import { fetchFile, fileOutcome } from './helpers/files';
import { apiClient } from './helpers/people';
import { finishedReport } from './helpers/reports';
import { approvedRevisionOf, approveRevision, submitRevision } from './helpers/revisions';
import { outcomeOf, projectOf, startServer } from './helpers/server';

const sessionSecret = crypto.randomUUID();
const server = await startServer(afterAll, { sessionSecret });
const owner = await server.person('Test Owner');
const reviewer = await server.person('Test Reviewer');
const newProject = () => projectOf(owner, { reviewer });
const lookUp = (hash: string) => server.signedOut.api.reports.lookUp.query({ hash });
const SHORT = { form: 'short', locale: 'en' } as const;

async function pagesOf(projectId: string, request = {}) {
  const { reportId } = await finishedReport(owner, projectId, request);
  const response = await fetchFile(server.origin, owner, 'reports.pdf', { projectId, reportId });
  return pdfPages(new Uint8Array(await response.arrayBuffer()));
}

/** Large enough to be caught in the making. */
async function largeProject() {
  const design = JSON.parse(readFileSync('examples/hilti-footing.json', 'utf8'));
  const [support] = design.slabs[0].supports;
  design.slabs[0].supports = Array.from({ length: 300 }, (_, n) => ({
    ...support,
    id: `C${n}`,
    at: [9000 * n, 0],
  }));
  return (await owner.api.projects.import.mutate({ text: JSON.stringify(design) })).id;
}

async function rename(projectId: string, name: string) {
  await owner.api.projects.rename.mutate({ projectId, name });
}

test("a revision's report and its hash follow it from review to supersession", async () => {
  const projectId = await newProject();
  await rename(projectId, 'First name');
  const { id: revisionId, hash } = await submitRevision(owner, reviewer, projectId);
  await rename(projectId, 'Second name');
  for (const page of await pagesOf(projectId, { revisionId }))
    expect(page).toMatch(/First name.*DRAFT|DRAFT.*First name/);
  expect(await lookUp(hash)).toMatchObject({ verdict: 'unapproved', approval: null });

  await approveRevision(reviewer, projectId, revisionId);
  const approved = await pagesOf(projectId, { revisionId });
  expect(approved.join(' ')).not.toContain('DRAFT');
  expect(approved[0]).toMatch(/Author Test Owner .* Reviewer Test Reviewer Approved /);
  expect(approved[0]).toContain(hash);
  expect(await lookUp(hash)).toEqual({
    verdict: 'approved',
    project: 'First name',
    number: 1,
    submitter: 'Test Owner',
    selfChecked: false,
    approval: { by: 'Test Reviewer', at: expect.any(String) },
  });

  await approvedRevisionOf(owner, reviewer, projectId);
  for (const page of await pagesOf(projectId, { revisionId })) expect(page).toContain('SUPERSEDED');
  expect((await lookUp(hash)).verdict).toBe('superseded');

  const [draft] = await pagesOf(projectId);
  expect(draft).toMatch(/Second name.*DRAFT|DRAFT.*Second name/);
  expect(await lookUp(/[\da-f]{64}/.exec(draft)![0])).toEqual({ verdict: 'unknown' });
});

test("a revision from an earlier core shows its stored result, and not today's", async () => {
  const projectId = await newProject();
  const { id } = await submitRevision(owner, reviewer, projectId);
  const { record, sealed } = await loadRevision(server.db, projectId, id);
  const content = unseal(sealed);
  content.result.supports[0].utilisation = 0.555;
  const revision = { ...record, reviewer: '', approvedAt: undefined, coreVersion: 'earlier' };
  const task = { source: { sealed: seal(content), revision }, positions: [], ...SHORT };
  const pages = await pdfPages(await makeReport(task, { progress() {} }));
  expect(pages[0]).toContain('stored with the revision, from core earlier');
  expect(pages[2]).toContain('Utilisation 0.56');
});

test("the report has the position numbers of the project's bill", async () => {
  const projectId = await newProject();
  await server.db.project.update({ where: { id: projectId }, data: { positions: ['gone', 'gone too'] } });
  expect((await pagesOf(projectId))[2]).toContain('Pos. 3: 90 ×');
});

test('a draft that cannot be read gets no report', async () => {
  const projectId = await newProject();
  await server.collaboration.edit({ projectId, userId: owner.id }, (doc) => {
    const design = structuredClone(readDesign(doc).file);
    design.slabs[0].properties.h = -1;
    applyDesign(doc, design);
  });
  expect(await finishedReport(owner, projectId)).toMatchObject({ state: 'failed', failure: 'invalidDesign' });
});

test('a self-checked revision is never shown as plainly approved', async () => {
  const projectId = await newProject();
  await owner.api.revisions.allowSelfCheck.mutate({ projectId, allowed: true });
  const { id: revisionId, hash } = await submitRevision(owner, null, projectId);
  await approveRevision(owner, projectId, revisionId);
  for (const page of await pagesOf(projectId, { revisionId })) expect(page).toContain('SELF-CHECKED');
  expect((await lookUp(hash)).verdict).toBe('selfChecked');
});

test.each([`state = 'approved', "approvedAt" = now(), "decidedAt" = now()`, `content = content || '\\x01'`])(
  'a revision altered by %s gets no report, and its hash no confirmation',
  async (change) => {
    const projectId = await newProject();
    const { id: revisionId, hash } = await submitRevision(owner, reviewer, projectId);
    await server.db.$transaction(async (tx) => {
      await tx.$executeRawUnsafe('SET LOCAL session_replication_role = replica');
      await tx.$executeRawUnsafe(`UPDATE "Revision" SET ${change} WHERE id = $1`, revisionId);
    });
    expect(await finishedReport(owner, projectId, { revisionId })).toMatchObject({
      failure: 'revisionAltered',
    });
    expect(await lookUp(hash)).toEqual({ verdict: 'altered' });
  },
);

test("neither another project's revision nor another member's report is within reach", async () => {
  const [projectId, other] = [await newProject(), await newProject()];
  const { id: revisionId } = await submitRevision(owner, reviewer, other);
  expect(await outcomeOf(owner.api.reports.start.mutate({ projectId, revisionId, ...SHORT }))).toBe(
    'noSuchRevision',
  );

  const { reportId } = await finishedReport(owner, projectId);
  const key = { projectId, reportId };
  await reviewer.api.reports.discard.mutate(key);
  expect(await outcomeOf(reviewer.api.reports.status.query(key))).toBe('noSuchReport');
  expect(await fileOutcome(fetchFile(server.origin, reviewer, 'reports.pdf', key))).toBe('noSuchReport');
  expect(
    await fileOutcome(fetchFile(server.origin, owner, 'reports.pdf', { ...key, projectId: other })),
  ).toBe('noSuchReport');
  expect(await fileOutcome(fetchFile(server.origin, owner, 'reports.pdf', key))).toBe('ok');
});

describe('with two instances on one database', async () => {
  const second = await startServer(afterAll, { databaseUrl: server.databaseUrl, sessionSecret });
  const there = apiClient(second.origin, owner.cookie);

  test('one hands out what the other made', async () => {
    const projectId = await newProject();
    const { reportId } = await finishedReport(owner, projectId, { locale: 'de' });
    const response = await fetchFile(second.origin, owner, 'reports.pdf', { projectId, reportId });
    expect(response.headers.get('content-disposition')).toContain(
      'Column at a re-entrant slab corner short de.pdf',
    );
    expect((await pdfPages(new Uint8Array(await response.arrayBuffer()))).join(' ')).toContain('Z-15.5-387');
  });

  test('one shows the progress of what the other makes, and stops it', async () => {
    const projectId = await largeProject();
    const run = vi.spyOn(server.workers, 'run');
    onTestFinished(() => run.mockRestore());
    const start = () => owner.api.reports.start.mutate({ projectId, form: 'full', locale: 'en' });
    const keys = [];
    for (let count = 0; count < MOST_REPORTS_AT_ONCE; count++) keys.push({ projectId, ...(await start()) });
    expect(await outcomeOf(start())).toBe('tooManyReports');

    await expect
      .poll(async () => (await there.reports.status.query(keys[0])).percent, {
        timeout: 50_000,
        interval: 100,
      })
      .toBeGreaterThan(0);
    expect((await there.reports.status.query(keys[1])).state).toBe('waiting');
    // Other work still finds a thread.
    expect((await owner.api.projects.check.query({ projectId: await newProject() })).supports).toHaveLength(
      1,
    );
    expect((await there.reports.status.query(keys[0])).state).toBe('running');

    for (const key of keys.toReversed()) await there.reports.discard.mutate(key);
    const making = run.mock.results[run.mock.calls.findIndex(([name]) => name === 'makeReport')];
    await expect(making.value).rejects.toThrow(/abort/i);
    expect((await finishedReport(owner, await newProject())).state).toBe('ready');
  });

  test('a report whose instance is gone fails, and an old one is dropped', async () => {
    const projectId = await newProject();
    const left = (minutes: number) =>
      server.db.reportJob.create({
        data: {
          projectId,
          userId: owner.id,
          fileName: 'a.pdf',
          state: 'running',
          aliveAt: new Date(Date.now() - minutes * 60_000),
        },
      });
    const [lost, old] = [await left(1), await left(61), await left(1)];
    expect(await there.reports.status.query({ projectId, reportId: lost.id })).toMatchObject({
      state: 'failed',
      failure: 'reportInterrupted',
    });
    await finishedReport(owner, projectId);
    expect(await outcomeOf(there.reports.status.query({ projectId, reportId: old.id }))).toBe('noSuchReport');
  });
});
