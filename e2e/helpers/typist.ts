import type { ProjectConnection } from '@app/_project/connection';
import { expect } from '@playwright/test';
import { addEntities, readDesign, removeEntities } from '@punchline/document';

const KEPT = 5;

/**
 * An editor whose n-th edit adds the support "A-n" and deletes "A-(n − 5)". So a design file tells how
 * many of these edits it holds, and whether it lacks one in between.
 */
export class Typist {
  made = 0;
  /** The most edits for which the tab has ever shown "Saved". */
  shownAsSaved = 0;
  private readonly refs: string[] = [];

  constructor(
    readonly name: string,
    readonly connection: ProjectConnection,
  ) {
    connection.subscribe(() => {
      if (this.status === 'saved') this.shownAsSaved = this.made;
    });
  }

  get status() {
    return this.connection.getState().status;
  }

  get file() {
    return readDesign(this.connection.doc).file;
  }

  edit() {
    const { doc } = this.connection;
    this.made += 1;
    const support = {
      id: `${this.name}-${this.made}`,
      at: [this.made, 0],
      shape: { type: 'circle', diameter: 300 },
      loads: [],
    };
    doc.transact(() => {
      this.refs.push(...addEntities(doc, readDesign(doc).slabs[0]!.ref, ['supports'], [support]));
      if (this.refs.length > KEPT) removeEntities(doc, this.refs.splice(0, 1));
    });
  }

  /** How many of this editor's edits a design file holds. Fails if they are not the first so many. */
  editsIn(file) {
    const numbers: number[] = file.slabs[0].supports
      .filter(({ id }) => id.startsWith(`${this.name}-`))
      .map(({ at }) => at[0])
      .sort((a, b) => a - b);
    const last = numbers.at(-1) ?? 0;
    const count = Math.min(last, KEPT);
    expect(numbers).toEqual(Array.from({ length: count }, (_, index) => last - count + 1 + index));
    return last;
  }
}

/** Every edit is saved, and every tab and the stored draft hold the same design. */
export async function expectConverged(typists: Typist[], stored: () => Promise<Record<string, unknown>>) {
  await expect
    .poll(() => typists.map(({ status }) => status), { timeout: 60_000 })
    .toEqual(typists.map(() => 'saved'));
  const file = await stored();
  expect(typists.map((typist) => typist.editsIn(file))).toEqual(typists.map(({ made }) => made));
  for (const typist of typists) await expect.poll(() => typist.file).toEqual(file);
}
