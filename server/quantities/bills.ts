import type { Bill } from '@punchline/core';
import type { Services } from '../caller';
import { lockProject } from '../audit/trail';
import type { Transaction } from '../database/client';
import { loadRevision } from '../review/records';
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

/** Of `draft`, or else of the stored one. */
export async function billOfDraft(
  { db, workers }: Counting,
  projectId: string,
  draft?: Uint8Array,
): Promise<Bill> {
  const source = draft ?? (await storedDraft(db, projectId));
  const positions = await knownPositions(db, projectId);
  const counted = await workers.run('countBill', { source, positions });
  const { bill, imported } = counted;
  const needed = [...bill.lines.map(({ code }) => code), ...(positions.length > 0 ? [] : imported)];
  // A fixed number never changes, so without a new article there is no need to wait for the project's lock.
  if (needed.every((code) => positions.includes(code))) return bill;
  return db.$transaction((tx) => numbered(tx, projectId, counted));
}

async function frozenBill(db: Transaction, revisionId: string): Promise<Bill | undefined> {
  const row = await db.revisionBill.findUnique({ where: { revisionId } });
  return row ? (JSON.parse(row.content) as Bill) : undefined;
}

/**
 * Counted once, on submission, and sealed: a later version of Punchline must not count it differently. A revision
 * of 0.1.0 has it in a row of its own, which is made here if that submission failed to.
 */
export async function billOfRevision(
  { db, workers }: Counting,
  projectId: string,
  revisionId: string,
): Promise<Bill> {
  const { sealed } = await loadRevision(db, projectId, revisionId);
  const frozen = (await workers.run('sealedBill', sealed)) ?? (await frozenBill(db, revisionId));
  if (frozen) return frozen;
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
