import { createHash } from 'node:crypto';
import { checkDesign } from '@punchline/core';
import { hashOfEntry } from '@server/audit/trail';
import { type RevisionContent, seal, unseal } from '@server/review/content';
import { auditRevision } from '@server/review/records';
import { describe, expect, test } from 'vitest';
import { pdfPages } from '../../packages/report/test/helpers/pdf';
import { fetchFile } from './helpers/files';
import { DETAILS } from './helpers/orders';
import { PASSWORD } from './helpers/people';
import { finishedReport } from './helpers/reports';
import { reviewTeam, support } from './helpers/review';
import { approvedRevisionOf, approveRevision, submitRevision } from './helpers/revisions';
import { outcomeOf, startServer } from './helpers/server';

const server = await startServer();
const { db } = server;
const { ada, eve, rob, project, setLoad, tamper } = await reviewTeam(server);

const findings = async (projectId: string) =>
  (await rob.api.audit.verify.query({ projectId })).findings.map(({ kind, number }) => `${kind} ${number}`);
const contentOf = async (id: string) => unseal(await db.revision.findUniqueOrThrow({ where: { id } }));

/** Four entries: allowed, submitted, approved, forbidden. */
async function history() {
  const projectId = await project();
  await ada.api.revisions.allowSelfCheck.mutate({ projectId, allowed: true });
  const { id } = await approvedRevisionOf(ada, rob, projectId);
  await ada.api.revisions.allowSelfCheck.mutate({ projectId, allowed: false });
  expect(await findings(projectId)).toEqual([]);
  return { projectId, id };
}

test('the database refuses to change or remove a revision or an entry', async () => {
  const { projectId } = await history();
  await submitRevision(ada, rob, projectId);
  const frozen = [`content = 'x'`, `hash = id`, `note = 'x'`, `"authorIds" = '{x}'`, `"selfChecked" = true`];
  const statements = [
    ...frozen.map((change) => `UPDATE "Revision" SET ${change} WHERE state = 'inReview'`),
    `UPDATE "Revision" SET state = 'inReview' WHERE state = 'approved'`,
    `UPDATE "Revision" SET "reviewerName" = 'x' WHERE state = 'approved'`,
    `DELETE FROM "Revision"`,
    `TRUNCATE "Revision" CASCADE`,
    `UPDATE "AuditEntry" SET "actorName" = 'x'`,
    `DELETE FROM "AuditEntry"`,
    `TRUNCATE "AuditEntry"`,
  ];
  for (const sql of statements)
    await expect(db.$executeRawUnsafe(sql), sql).rejects.toThrow(/is not allowed/);
});

describe('with the triggers switched off, verification finds', () => {
  test.each([
    [`UPDATE "AuditEntry" SET "actorName" = 'Eve'`, 1, ['entryAltered 1']],
    [`UPDATE "AuditEntry" SET at = at - interval '1 day'`, 2, ['entryAltered 2']],
    [`UPDATE "AuditEntry" SET details = 'not JSON'`, 3, ['entryAltered 3', 'revisionAltered 1']],
    [`DELETE FROM "AuditEntry"`, 1, ['entryMissing 1']],
    [`DELETE FROM "AuditEntry"`, 3, ['entryMissing 3', 'revisionAltered 1']],
    [`DELETE FROM "AuditEntry"`, 4, ['entryMissing 4']],
  ])('%s on entry %i', async (sql, sequence, expected) => {
    const { projectId } = await history();
    await tamper(`${sql} WHERE "projectId" = $1 AND sequence = $2`, projectId, sequence);
    expect(await findings(projectId)).toEqual(expected);
    expect(await outcomeOf(rob.api.audit.list.query({ projectId }))).toBe('ok');
  });

  test.each([1, 4])('entry %i altered and hashed anew', async (sequence) => {
    const { projectId } = await history();
    const entry = await db.auditEntry.findFirstOrThrow({ where: { projectId, sequence } });
    const sql = `UPDATE "AuditEntry" SET "actorName" = 'Eve', hash = $1 WHERE hash = $2`;
    await tamper(sql, hashOfEntry({ ...entry, actorName: 'Eve' }), entry.hash);
    expect(await findings(projectId)).toEqual([`entryAltered ${sequence}`]);
  });

  test('a removed revision', async () => {
    const { projectId, id } = await history();
    await tamper(`DELETE FROM "Revision" WHERE id = $1`, id);
    expect(await findings(projectId)).toEqual(['revisionMissing 1']);
  });

  test.each(['content', 'content and hash', 'state'])(
    'a failing revision passed by changing its %s',
    async (what) => {
      const projectId = await project();
      await setLoad(eve, projectId, 800);
      const { id: revisionId, hash } = await submitRevision(ada, rob, projectId);
      const content = await contentOf(revisionId);
      Object.assign(content.result.supports[0]!, { status: 'pass', violations: [] });
      const forged = seal(content);
      const claimed = what === 'content and hash' ? forged.hash : hash;
      if (what === 'state')
        await tamper(
          `UPDATE "Revision" SET state = 'approved', "approvedAt" = now() WHERE id = $1`,
          revisionId,
        );
      else
        await tamper(
          `UPDATE "Revision" SET content = $1, hash = $2 WHERE id = $3`,
          forged.content,
          claimed,
          revisionId,
        );

      const ref = { projectId, revisionId };
      const approval = {
        ...ref,
        hash: claimed,
        acknowledged: ['notice.approximateBeta'],
        proof: { password: PASSWORD },
      };
      expect(await outcomeOf(rob.api.revisions.approve.mutate(approval))).toBe('revisionAltered');
      expect(await outcomeOf(rob.api.revisions.view.query(ref))).toBe('revisionAltered');
      expect(await outcomeOf(ada.api.revisions.restore.mutate(ref))).toBe('revisionAltered');
      expect((await fetchFile(server.origin, rob, 'revisions.record', ref)).status).toBe(409);

      // Work goes on, and superseding the revision does not clear its name.
      await setLoad(ada, projectId, 400);
      expect(await outcomeOf(submitRevision(ada, eve, projectId))).toBe('ownEdits');
      await approvedRevisionOf(ada, rob, projectId);
      expect(await findings(projectId)).toEqual(['revisionAltered 1']);
    },
  );
});

test('the exported trail can be checked without Punchline', async () => {
  const { projectId } = await history();
  const { entries, verification } = await (
    await fetchFile(server.origin, rob, 'audit.trail', { projectId })
  ).json();
  let previous = null;
  for (const { hash, ...fields } of entries) {
    const text = JSON.stringify(fields, Object.keys(fields).sort());
    expect([createHash('sha256').update(text).digest('hex'), fields.previousHash]).toEqual([hash, previous]);
    previous = hash;
  }
  expect(verification).toEqual({ entries: 4, revisions: 1, head: previous, findings: [] });
});

describe('a revision made by an earlier core', () => {
  /** Rewrites a revision and its entry as that core would have stored them. */
  async function asEarlierCore(id: string, change: (content: RevisionContent) => Partial<RevisionContent>) {
    const content = await contentOf(id);
    const sealed = seal({ ...content, ...change(content), coreVersion: 'earlier' });
    await tamper(
      `UPDATE "Revision" SET content = $1, hash = $2, "coreVersion" = 'earlier' WHERE id = $3`,
      sealed.content,
      sealed.hash,
      id,
    );
    const record = await db.revision.findUniqueOrThrow({ where: { id } });
    await db.$transaction((tx) => auditRevision(tx, record, { actor: ada, action: 'revision.submitted' }));
  }

  /** The results of a core that took C1's load as half. */
  function lenient({ design }: RevisionContent) {
    const other = structuredClone(design);
    other.slabs[0]!.supports![0]!.loads[0]!.V /= 2;
    return { result: checkDesign(other, { trace: true }) };
  }

  test('keeps its stored result, and shows the difference', async () => {
    const projectId = await project();
    const { id: revisionId } = await approvedRevisionOf(ada, rob, projectId);
    await asEarlierCore(revisionId, lenient);
    const { parts, drift } = await rob.api.revisions.view.query({ projectId, revisionId });
    const stored = await rob.api.revisions.calculation.query({ projectId, revisionId, part: support('C1') });
    const near = (load: number) => ({ utilisation: expect.closeTo(load / 728, 2) });
    expect([parts[0], stored]).toMatchObject([near(200), near(200)]);
    expect(drift).toMatchObject([{ id: 'C1', result: { before: near(200), after: near(400) } }]);
    const { hash } = await db.revision.findUniqueOrThrow({ where: { id: revisionId } });
    expect(await ada.api.reports.lookUp.query({ hash })).toMatchObject({ verdict: 'approved' });
  });

  test('that this core no longer passes gives no order, no valid report and no confirmation', async () => {
    const projectId = await project();
    const { id: revisionId } = await approvedRevisionOf(ada, rob, projectId);
    // C1 carries 728 kN. The earlier core saw half of this load.
    await asEarlierCore(revisionId, (content) => {
      content.design.slabs[0]!.supports![0]!.loads[0]!.V = 1000;
      return lenient(content);
    });
    const { hash } = await db.revision.findUniqueOrThrow({ where: { id: revisionId } });
    expect(await ada.api.reports.lookUp.query({ hash })).toMatchObject({ verdict: 'noLongerPasses' });

    const lines = [{ code: 'any', supplierId: 'any', toOrder: 1 }];
    const order = ada.api.orders.create.mutate({ projectId, revisionId, lines, details: DETAILS });
    expect(await outcomeOf(order)).toBe('noLongerPasses');

    const { reportId } = await finishedReport(ada, projectId, { revisionId });
    const response = await fetchFile(server.origin, ada, 'reports.pdf', { projectId, reportId });
    const pages = await pdfPages(new Uint8Array(await response.arrayBuffer()));
    expect(pages[0]).toContain('The present calculation does not pass L1/C1.');
    expect(pages.filter((page) => !page.includes('INVALID'))).toEqual([]);
  });

  test('is approved only if this core agrees, and hands on no acceptance', async () => {
    const projectId = await project();
    const first = await submitRevision(ada, rob, projectId);
    await asEarlierCore(first.id, lenient);
    expect(await outcomeOf(approveRevision(rob, projectId, first.id))).toBe('coreDiffers');

    const second = await submitRevision(ada, rob, projectId);
    await asEarlierCore(second.id, () => ({}));
    await approveRevision(rob, projectId, second.id);
    const { id: revisionId } = await submitRevision(ada, rob, projectId);
    expect(await rob.api.revisions.acceptances.query({ projectId, revisionId })).toEqual([]);
  });
});
