import type { Bill } from '@punchline/core';
import type { Services } from '../api/trpc';
import { lockProject } from '../audit/trail';
import type { Transaction } from '../database/client';
import { log } from '../log';
import { findRevision, loadRevision, type RevisionRecord } from '../review/records';
import { storedDraft } from '../workers/draft';
import type { Counted } from './count';

type Counting = Pick<Services, 'db' | 'workers'>;

export async function knownPositions(db: Transaction, id: string): Promise<string[]> {
  return (await db.project.findUniqueOrThrow({ where: { id }, select: { positions: true } })).positions;
}

/** Gives the bill's new articles their numbers for good. Others may have taken some since it was counted. */
async function numbered(tx: Transaction, projectId: string, { bill, imported }: Counted): Promise<Bill> {
  await lockProject(tx, projectId);
  const known = await knownPositions(tx, projectId);
  const positions = known.length > 0 ? [...known] : [...imported];
  const lines = bill.lines.map((line) => ({
    ...line,
    position: positions.lastIndexOf(line.code) + 1 || positions.push(line.code),
  }));
  if (positions.length > known.length)
    await tx.project.update({ where: { id: projectId }, data: { positions } });
  return { ...bill, lines: lines.sort((a, b) => a.position - b.position) };
}

export async function billOfDraft({ db, workers }: Counting, projectId: string): Promise<Bill> {
  const [source, positions] = await Promise.all([storedDraft(db, projectId), knownPositions(db, projectId)]);
  const counted = await workers.run('countBill', { source, positions });
  return db.$transaction((tx) => numbered(tx, projectId, counted));
}

async function frozenBill(db: Transaction, revisionId: string): Promise<Bill | undefined> {
  const row = await db.revisionBill.findUnique({ where: { revisionId } });
  return row ? (JSON.parse(row.content) as Bill) : undefined;
}

/** Counted once, on submission, and stored: a later version of Punchline must not count it differently. */
export async function billOfRevision(
  { db, workers }: Counting,
  projectId: string,
  revisionId: string,
): Promise<Bill> {
  await findRevision(db, projectId, revisionId);
  const frozen = await frozenBill(db, revisionId);
  if (frozen) return frozen;
  const { sealed } = await loadRevision(db, projectId, revisionId);
  const counted = await workers.run('countBill', {
    source: sealed,
    positions: await knownPositions(db, projectId),
  });
  return db.$transaction(async (tx) => {
    const bill = await numbered(tx, projectId, counted);
    const meanwhile = await frozenBill(tx, revisionId);
    if (!meanwhile) await tx.revisionBill.create({ data: { revisionId, content: JSON.stringify(bill) } });
    return meanwhile ?? bill;
  });
}

/** Without `revisionId`, the draft's. */
export function billOfProject(services: Counting, projectId: string, revisionId?: string): Promise<Bill> {
  return revisionId === undefined
    ? billOfDraft(services, projectId)
    : billOfRevision(services, projectId, revisionId);
}

/** The project's positions for `withPositions`, once every article of the draft or revision has one. */
export async function fixPositions(
  services: Counting,
  projectId: string,
  revisionId?: string,
): Promise<string[]> {
  await billOfProject(services, projectId, revisionId);
  return knownPositions(services.db, projectId);
}

/** The revision stands even if this fails. Its bill is then counted when it is first asked for. */
export async function freezeBill(services: Counting, { id, projectId }: RevisionRecord): Promise<void> {
  await billOfRevision(services, projectId, id).catch((err) =>
    log.error({ err, projectId }, 'Cannot count a bill'),
  );
}
