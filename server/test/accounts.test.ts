import { describe, expect, onTestFinished, test } from 'vitest';
import { accountFor, apiClient, PASSWORD, postAuthForm, signIn } from './helpers/people';
import { outcomeOf, projectOf, startServer } from './helpers/server';

const server = await startServer();
const { db, origin } = server;
const visitor = server.signedOut.api;
const admin = await server.person('Admin');

test('of eight visitors at once, one creates the first account', async () => {
  const fresh = await startServer(onTestFinished);
  const { accounts } = fresh.signedOut.api;
  expect(await accounts.status.query()).toMatchObject({ needsSetup: true, user: null });
  const outcomes = await Promise.all(
    [...'abcdefgh'].map((name) => outcomeOf(accounts.createFirst.mutate(accountFor(name)))),
  );
  expect(outcomes.sort()).toEqual([...Array(7).fill('alreadySetUp'), 'ok']);
  expect(await fresh.db.user.findMany()).toMatchObject([{ isAdmin: true }]);
  expect(await accounts.status.query()).toMatchObject({ needsSetup: false });
});

describe('signing in', () => {
  test('stores the password as an Argon2id hash', async () => {
    const { passwordHash } = await db.user.findUniqueOrThrow({ where: { id: admin.id } });
    expect(passwordHash).toMatch(/^\$argon2id\$/);
  });

  test('takes the address in any case, and only the right password', async () => {
    expect(await signIn(origin, ' ADMIN@example.com ')).toBeDefined();
    expect(await signIn(origin, admin.email, `${PASSWORD}!`)).toBeUndefined();
    expect(await signIn(origin, admin.email, '')).toBeUndefined();
    expect(await signIn(origin, 'nobody@example.com')).toBeUndefined();
    expect(await signIn(origin, 'a\0@example.com')).toBeUndefined();
  });

  test('takes a damaged cookie and an expired session for signed out', async () => {
    const person = await server.person('Expiring');
    const damaged = apiClient(origin, person.cookie.slice(0, -4));
    expect(await outcomeOf(damaged.projects.list.query())).toBe('signedOut');
    await db.session.updateMany({ where: { userId: person.id }, data: { expiresAt: new Date(0) } });
    expect(await outcomeOf(person.api.projects.list.query())).toBe('signedOut');
  });

  test('signing out ends that session and its socket, and no other', async () => {
    const person = await server.person('Leaving');
    const elsewhere = apiClient(origin, await signIn(origin, person.email));
    const connection = await server.open(person, await projectOf(person));
    await postAuthForm(origin, 'signout', {}, person.cookie);
    expect(await outcomeOf(person.api.projects.list.query())).toBe('signedOut');
    await expect.poll(() => connection.getState().denial).toBe('signedOut');
    expect(await elsewhere.projects.list.query()).toHaveLength(1);
  });
});

describe('an invitation', () => {
  const register = (token: string, account: object) =>
    outcomeOf(
      visitor.invitations.register.mutate({ token, account: { ...accountFor('Guest'), ...account } }),
    );

  async function invite() {
    const projectId = await projectOf(admin);
    return {
      projectId,
      ...(await admin.api.invitations.toProject.create.mutate({ projectId, role: 'reviewer' })),
    };
  }

  test('lets one of several people in, with its role', async () => {
    const { projectId, token } = await invite();
    expect(await visitor.invitations.describe.query({ token })).toMatchObject({
      inviter: 'Admin',
      role: 'reviewer',
    });
    const outcomes = await Promise.all(['u', 'v', 'w', 'x'].map((name) => register(token, accountFor(name))));
    expect(outcomes.sort()).toEqual([...Array(3).fill('invitationInvalid'), 'ok']);
    const members = await admin.api.members.list.query({ projectId });
    expect(members.map(({ role }) => role).sort()).toEqual(['owner', 'reviewer']);
    expect(await db.user.findMany({ where: { name: { in: ['u', 'v', 'w', 'x'] } } })).toMatchObject([
      { isAdmin: false },
    ]);
  });

  test('lasts seven days, and its token is not stored', async () => {
    const { id, token, expiresAt } = await invite();
    expect((Date.parse(expiresAt) - Date.now()) / 86_400_000).toBeCloseTo(7, 1);
    const row = await db.invitation.update({ where: { id }, data: { expiresAt: new Date(Date.now() - 1) } });
    expect(JSON.stringify(row)).not.toContain(token);
    expect(await register(token, {})).toBe('invitationInvalid');
  });

  test('survives a refused form', async () => {
    const { token } = await invite();
    expect(await register(token, { email: 'ADMIN@example.com' })).toBe('emailTaken');
    expect(await register(token, { password: '123456789' })).toBe('BAD_REQUEST');
    expect(await register(token, { email: 'no address' })).toBe('BAD_REQUEST');
    expect(await register(token, { name: '  ' })).toBe('BAD_REQUEST');
    expect(await register(token, { password: '1234567890' })).toBe('ok');
  });

  test('serves an existing account, and never changes the role of a member', async () => {
    const { projectId, token } = await invite();
    await admin.api.invitations.accept.mutate({ token });
    expect(await admin.api.projects.get.query({ projectId })).toMatchObject({ role: 'owner' });
    const colleague = await server.person('Colleague');
    await colleague.api.invitations.accept.mutate({ token });
    expect(await colleague.api.projects.get.query({ projectId })).toMatchObject({ role: 'reviewer' });
    expect(await register(token, {})).toBe('invitationInvalid');
  });

  test('is revoked through its own project only', async () => {
    const { projectId, id, token } = await invite();
    await admin.api.invitations.toProject.revoke.mutate({ projectId: await projectOf(admin), id });
    expect(await admin.api.invitations.toProject.list.query({ projectId })).toMatchObject([{ id }]);
    await admin.api.invitations.toProject.revoke.mutate({ projectId, id });
    expect(await register(token, {})).toBe('invitationInvalid');
  });

  test('ends when its author stops being an owner', async () => {
    const partner = await server.person('Partner');
    const projectId = await projectOf(admin, { owner: partner });
    const { token } = await partner.api.invitations.toProject.create.mutate({ projectId, role: 'owner' });
    await admin.api.members.remove.mutate({ projectId, userId: partner.id });
    expect(await outcomeOf(partner.api.invitations.accept.mutate({ token }))).toBe('invitationInvalid');
  });
});
