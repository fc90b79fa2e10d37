import { readdirSync, readFileSync } from 'node:fs';
import { readDesign, setField } from '@punchline/document';
import { EXAMPLES } from '@server/projects/examples';
import { describe, expect, test } from 'vitest';
import { outcomeOf, projectOf, root, startServer } from './helpers/server';

const server = await startServer();
const anna = await server.person('Anna');
const ben = await server.person('Ben');
const { projects, members } = anna.api;
const exampleFile = (id: string) => JSON.parse(readFileSync(`${root}/examples/${id}.json`, 'utf8'));
const importFile = (file: object, fileName?: string) =>
  projects.import.mutate({ text: JSON.stringify(file), fileName });

describe('design files', () => {
  test('the app offers every file in examples/', () => {
    const files = readdirSync(`${root}/examples`).filter((name) => name.endsWith('.json'));
    expect(EXAMPLES.map((id) => `${id}.json`).sort()).toEqual(files.sort());
  });

  test.each(EXAMPLES)('%s comes back from an import and an export unchanged', async (example) => {
    const file = { ...exampleFile(example), note: undefined, expected: undefined };
    const { id: projectId } = await importFile(file);
    expect(await projects.export.query({ projectId })).toEqual(file);
  });

  test('a bad file is refused with the field named, and leaves no project', async () => {
    const before = await projects.list.query();
    const file = exampleFile('hilti-slab');
    file.slabs[0].opennings = [];
    const error = await importFile(file).catch((error) => error);
    expect(error.data.reason).toBe('invalidDesign');
    expect(JSON.stringify(error.data.problems)).toContain('opennings');
    expect(await outcomeOf(importFile({ ...exampleFile('hilti-slab'), format: 'punchline/2' }))).toBe(
      'invalidDesign',
    );
    expect(await outcomeOf(projects.import.mutate({ text: '{"format":' }))).toBe('invalidDesign');
    expect(await projects.list.query()).toEqual(before);
  });

  test.each(['', 'a\0b'])('a design named %j takes the name of its file', async (name) => {
    const { id: projectId } = await importFile({ ...exampleFile('hilti-slab'), name }, 'tower.json');
    expect(await projects.get.query({ projectId })).toMatchObject({ name: 'tower.json' });
  });
});

describe('a project', () => {
  test('keeps its name as text, and exports under it', async () => {
    const projectId = await projectOf(anna);
    const name = `Zürich <b>"Süd"</b> '; --`;
    await projects.rename.mutate({ projectId, name: ` ${name} ` });
    expect(await projects.export.query({ projectId })).toMatchObject({ name });
    for (const bad of [' ', 'x'.repeat(201), 'a\0b']) {
      expect(await outcomeOf(projects.rename.mutate({ projectId, name: bad }))).toBe('BAD_REQUEST');
    }
  });

  test('is checked as stored, and a copy goes its own way', async () => {
    const projectId = await projectOf(anna, { viewer: ben });
    const { id: copyId } = await ben.api.projects.duplicate.mutate({ projectId, name: 'Copy' });
    const connection = await server.open(anna, projectId);
    const { ref } = readDesign(connection.doc).slabs[0].supports[0];
    const statusOf = async (id: string) =>
      (await ben.api.projects.check.query({ projectId: id })).supports[0].status;
    const saved = () => expect.poll(() => connection.getState().status).toBe('saved');

    setField(connection.doc, ref, ['beta'], 3);
    await saved();
    expect(await statusOf(projectId)).toBe('fail');
    setField(connection.doc, ref, ['beta'], 'nonsense');
    await saved();
    expect(await statusOf(projectId)).toBe('out-of-scope');

    expect(await statusOf(copyId)).toBe('pass');
    expect(await ben.api.members.list.query({ projectId: copyId })).toMatchObject([
      { name: 'Ben', role: 'owner' },
    ]);
    expect((await projects.list.query())[0]).toMatchObject({ id: projectId, members: 2 });
    expect(await projects.list.query()).not.toContainEqual(expect.objectContaining({ id: copyId }));
  });

  test('is read-only while archived, on open sockets too', async () => {
    const projectId = await projectOf(anna);
    const connection = await server.open(anna, projectId);
    await projects.setArchived.mutate({ projectId, archived: true });
    expect(await outcomeOf(projects.rename.mutate({ projectId, name: 'New' }))).toBe('archived');
    await expect.poll(() => connection.getState().status).toBe('readOnly');
    await projects.setArchived.mutate({ projectId, archived: false });
    await expect.poll(() => connection.getState().status).toBe('saved');
  });
});

describe('members', () => {
  test('are added once, by the address of an account', async () => {
    const projectId = await projectOf(anna, { viewer: ben });
    const add = (email: string) => outcomeOf(members.add.mutate({ projectId, email, role: 'owner' }));
    expect(await add('nobody@example.com')).toBe('noSuchAccount');
    expect(await add('BEN@example.com')).toBe('alreadyMember');
    expect(await outcomeOf(members.remove.mutate({ projectId, userId: 'nobody' }))).toBe('noSuchMember');
  });

  test('the last owner can neither leave nor step down', async () => {
    const projectId = await projectOf(anna, { editor: ben });
    expect(await outcomeOf(members.leave.mutate({ projectId }))).toBe('lastOwner');
    expect(await outcomeOf(members.setRole.mutate({ projectId, userId: anna.id, role: 'editor' }))).toBe(
      'lastOwner',
    );
  });

  test('a disabled owner does not count as the one who stays', async () => {
    const gone = await server.person('Gone');
    const projectId = await projectOf(anna, { owner: gone });
    await anna.api.accounts.setDisabled.mutate({ userId: gone.id, disabled: true });
    expect(await outcomeOf(members.leave.mutate({ projectId }))).toBe('lastOwner');
  });

  test('of two owners who leave at once, one stays', async () => {
    for (let round = 0; round < 10; round++) {
      const projectId = await projectOf(anna, { owner: ben });
      const outcomes = await Promise.all(
        [anna, ben].map(({ api }) => outcomeOf(api.members.leave.mutate({ projectId }))),
      );
      expect(outcomes.sort()).toEqual(['lastOwner', 'ok']);
    }
  });
});
