import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import type { Transaction } from '../database/client';
import type { Prisma } from '../generated/prisma/client';
import { log } from '../log';
import { requireAccess } from '../members/access';

/** A superseded approval keeps its date. The trail tells of an approval even if its revision was altered. */
const RECORD: Prisma.ProjectWhereInput = {
  OR: [
    { revisions: { some: { approvedAt: { not: null } } } },
    { auditEntries: { some: { action: { in: ['revision.approved', 'revision.issued'] } } } },
    { orders: { some: {} } },
  ],
};

/** Whether the project holds an approval or an order, and so cannot be deleted. */
export async function isRecord(db: Transaction, projectId: string): Promise<boolean> {
  return (await db.project.count({ where: { id: projectId, ...RECORD } })) > 0;
}

/** A notification's mail names its project in the link that it ends with. What users wrote is quoted with `>`. */
async function deleteUnsentMails(tx: Transaction, projectId: string): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM "Mail" WHERE state <> 'sent'
      AND substring(text FROM '\\nhttps?://[^/\\s]+/projects/([\\w-]+)\\?\\S*$') = ${projectId}
      AND NOT EXISTS (SELECT FROM "Order" WHERE "mailId" = "Mail".id)`;
}

/** Deletes a project and all that belongs to it, for good. */
export async function deleteProject({ db, user, collaboration }: Caller, projectId: string): Promise<void> {
  await db.$transaction(async (tx) => {
    // An approval or order under way commits first, or finds the project gone. So does any other new row.
    await tx.$executeRaw`SELECT 1 FROM "Project" WHERE id = ${projectId} FOR UPDATE`;
    await requireAccess(tx, user.id, projectId, 'manage');
    if (await isRecord(tx, projectId)) throw new Refusal('projectIsRecord');

    const ofProject = { where: { projectId } };
    const ofRevisions = { where: { revision: { projectId } } };
    await deleteUnsentMails(tx, projectId);
    // This also stops the reports in the making.
    await tx.reportJob.deleteMany(ofProject);
    await tx.acceptance.deleteMany(ofRevisions);
    await tx.revisionBill.deleteMany(ofRevisions);
    await tx.revision.deleteMany(ofProject);
    await tx.auditEntry.deleteMany(ofProject);
    // The foreign keys take the rest along.
    await tx.project.delete({ where: { id: projectId } });
  });
  collaboration.disconnect({ projectId });
  log.info({ projectId, userId: user.id }, 'Deleted a project');
}
