import { type Design, type DesignResult, parseDesign } from '@punchline/core';
import { checkReading, type DesignReading, readDesign } from '@punchline/document';
import { Refusal } from '../refusal';
import { packUpdates, storedUpdates, unpackDraft } from '../collab/drafts';
import type { Database } from '../database/client';

const MOST_PROBLEMS_REPORTED = 50;

/** The draft that PostgreSQL holds, in a form that can be handed to a task. */
export async function storedDraft(db: Database, projectId: string): Promise<Uint8Array> {
  return packUpdates((await storedUpdates(db, projectId)).updates);
}

function readingOf(draft: Uint8Array): DesignReading {
  return readDesign(unpackDraft(draft));
}

/** Refuses a draft that has an invalid part, or a check that an open question holds up: a design cannot say so. */
export function designOfDraft(draft: Uint8Array): Design {
  const reading = readingOf(draft);
  const parsed = parseDesign(reading.file);
  if (!parsed.ok) throw new Refusal('invalidDesign', parsed.problems.slice(0, MOST_PROBLEMS_REPORTED));
  if (reading.problems.length > 0) throw new Refusal('invalidDesign');
  if (reading.questions.some(({ holdsUp }) => holdsUp !== undefined)) throw new Refusal('editsUndecided');
  return parsed.design;
}

/** Invalid parts are out of scope. */
export function checkDraft(draft: Uint8Array): DesignResult {
  return checkReading(readingOf(draft));
}
