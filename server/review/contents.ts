import type { Caller } from '../caller';
import { type Download, file, jsonFile } from '../download';
import type { TaskInput, TaskOutput } from '../workers/workers';
import { loadRevision, type RevisionRecord } from './records';
import type { RevisionRef } from './transitions';

export async function showRevision(
  { db, workers }: Caller,
  { projectId, revisionId }: RevisionRef,
): Promise<TaskOutput<'viewRevision'>> {
  const { sealed } = await loadRevision(db, projectId, revisionId);
  return workers.run('viewRevision', sealed);
}

export async function showCalculation(
  { db, workers }: Caller,
  { projectId, revisionId }: RevisionRef,
  part: TaskInput<'storedCalculation'>['part'],
): Promise<TaskOutput<'storedCalculation'>> {
  const { sealed } = await loadRevision(db, projectId, revisionId);
  return workers.run('storedCalculation', { sealed, part });
}

function stemOf(projectName: string, { number, selfChecked }: RevisionRecord): string {
  return `${projectName} R${number}${selfChecked ? ' self-checked' : ''}`;
}

/** An ordinary design file. */
export async function revisionDesignFile(
  { db, workers }: Caller,
  projectName: string,
  { projectId, revisionId }: RevisionRef,
): Promise<Download> {
  const { record, sealed } = await loadRevision(db, projectId, revisionId);
  return jsonFile(stemOf(projectName, record), await workers.run('designOfRevision', sealed));
}

/** The very bytes that the revision's hash was taken of. */
export async function revisionRecordFile(
  { db, workers }: Caller,
  projectName: string,
  { projectId, revisionId }: RevisionRef,
): Promise<Download> {
  const { record, sealed } = await loadRevision(db, projectId, revisionId);
  const name = `${stemOf(projectName, record)} record.json`;
  return file(name, 'application/json', await workers.run('sealedBytes', sealed));
}
