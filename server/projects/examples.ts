import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Design } from '@punchline/core';
import { designFromText } from './design-file';

/** The files of examples/ that the app offers, in this order. Each is shown under its design's name. */
export const EXAMPLES = [
  'hilti-slab',
  'hilti-footing',
  'dura-cages',
  'ancoplus-studs',
  'at-cisa-joints',
] as const;

export type ExampleId = (typeof EXAMPLES)[number];

export async function readExample(root: string, id: ExampleId): Promise<Design> {
  return designFromText(await readFile(path.join(root, 'examples', `${id}.json`), 'utf8'));
}

export function listExamples(root: string): Promise<{ id: ExampleId; name: string }[]> {
  return Promise.all(EXAMPLES.map(async (id) => ({ id, name: (await readExample(root, id)).name })));
}
