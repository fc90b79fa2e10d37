import { openSession } from '@server/accounts/sessions';
import { afterAll, describe, expect, test } from 'vitest';
import { apiClient, PASSWORD, type Person, signIn, signInOutcome } from './helpers/people';
import { outcomeOf, projectOf, startServer } from './helpers/server';
import { startSmtp } from './helpers/smtp';

const smtp = await startSmtp();
afterAll(smtp.close);
const server = await startServer(afterAll, { smtpUrl: smtp.url });
const { db, origin } = server;
const visitor = server.signedOut.api.accounts.password;
const admin = await server.person('Admin');
const NEW = 'a different password';

/** Opens a second session and a socket, and returns the check that all have ended. */
async function watch(person: Person) {
  const elsewhere = apiClient(origin, await signIn(origin, person.email));
  const connection = await server.open(person, await projectOf(person));
  return async () => {
    expect(await outcomeOf(person.api.projects.list.query())).toBe('signedOut');
    expect(await outcomeOf(elsewhere.projects.list.query())).toBe('signedOut');
    await expect.poll(() => connection.getState().denial).toBe('signedOut');
  };
}

async function mailedToken({ email }: Person) {
  smtp.messages.length = 0;
  await visitor.requestReset.mutate({ email });
  const { text } = await smtp.waitFor(email);
  return text!.split(`${origin}/reset#token=`)[1]!.split('\n')[0]!;
}

const reset = (token: string, password = NEW) => outcomeOf(visitor.reset.mutate({ token, password }));

describe('changing the password', () => {
  test('needs the present one, and ends every session, socket and reset link', async () => {
    const anna = await server.person('Anna');
    const [expectEnded, token] = [await watch(anna), await mailedToken(anna)];
    const change = (current: string, password: string) =>
      outcomeOf(anna.api.accounts.password.change.mutate({ current, password }));
    expect(await change(NEW, NEW)).toBe('wrongPassword');
    expect(await change(PASSWORD, 'too short')).toBe('BAD_REQUEST');
    expect(await change(PASSWORD, NEW)).toBe('ok');
    await expectEnded();
    expect(await reset(token)).toBe('resetInvalid');
    expect(await signIn(origin, anna.email)).toBeUndefined();
    expect(await signIn(origin, anna.email, NEW)).toBeDefined();
  });

  test('stops a sign-in that had already checked the old one', async () => {
    const ben = await server.person('Ben');
    const checked = await db.user.findUniqueOrThrow({ where: { id: ben.id } });
    await ben.api.accounts.password.change.mutate({ current: PASSWORD, password: NEW });
    expect(await openSession(db, checked)).toBeUndefined();
  });

  test('allows ten wrong guesses, however many come at once', async () => {
    const { api } = await server.person('Guessed');
    const change = (current: string) =>
      outcomeOf(api.accounts.password.change.mutate({ current, password: NEW }));
    const outcomes = await Promise.all(Array.from({ length: 13 }, () => change('guess')));
    expect(outcomes.filter((outcome) => outcome === 'wrongPassword')).toHaveLength(10);
    expect(await change(PASSWORD)).toBe('tooManyAttempts');
  });
});

describe('a reset link', () => {
  test('sets the password once, and shuts out whoever was in', async () => {
    const cleo = await server.person('Cleo');
    await db.user.update({ where: { id: cleo.id }, data: { ssoIdentity: 'an intruder' } });
    const [expectEnded, token] = [await watch(cleo), await mailedToken(cleo)];
    expect(JSON.stringify(await db.passwordReset.findMany())).not.toContain(token);
    expect(await visitor.describeReset.mutate({ token })).toEqual({ email: cleo.email });
    expect(await reset(token, 'too short')).toBe('BAD_REQUEST');
    expect((await Promise.all([reset(token), reset(token)])).sort()).toEqual(['ok', 'resetInvalid']);
    await expectEnded();
    const { user } = await apiClient(origin, await signIn(origin, cleo.email, NEW)).accounts.status.query();
    expect(user).toMatchObject({ id: cleo.id, hasSso: false });
  });

  test('gives way to a newer one, lasts an hour, and is mailed three times at most', async () => {
    const dan = await server.person('Dan');
    const [first, second] = [await mailedToken(dan), await mailedToken(dan)];
    expect(await reset(first)).toBe('resetInvalid');
    const where = { userId: dan.id };
    const { expiresAt } = await db.passwordReset.findUniqueOrThrow({ where });
    expect((expiresAt.getTime() - Date.now()) / 3_600_000).toBeCloseTo(1, 1);
    await db.passwordReset.update({ where, data: { expiresAt: new Date(Date.now() - 1) } });
    expect(await reset(second)).toBe('resetInvalid');
    await mailedToken(dan);
    expect(await outcomeOf(visitor.requestReset.mutate({ email: dan.email }))).toBe('tooManyAttempts');
  });

  test('goes to no unknown, disabled or passwordless account, and the answer does not tell', async () => {
    await db.user.createMany({
      data: [
        { name: 'Off', email: 'off@example.com', passwordHash: 'any', disabledAt: new Date() },
        { name: 'Sso', email: 'sso@example.com', ssoIdentity: 'any' },
      ],
    });
    const mails = await db.mail.count();
    const asked = ['nobody', 'off', 'sso'].map((name) =>
      visitor.requestReset.mutate({ email: `${name}@example.com` }),
    );
    expect(await Promise.all(asked)).toEqual([undefined, undefined, undefined]);
    expect(await db.mail.count()).toBe(mails);
  });
});

describe('the administrator', () => {
  test('disables an account with its sessions, sockets and links, and enables it with its roles', async () => {
    const eva = await server.person('Eva');
    const projectId = await projectOf(eva);
    const invitation = await eva.api.invitations.toProject.create.mutate({ projectId, role: 'owner' });
    const [expectEnded, token] = [await watch(eva), await mailedToken(eva)];
    await admin.api.accounts.setDisabled.mutate({ userId: eva.id, disabled: true });
    await expectEnded();
    expect(await signInOutcome(origin, eva.email, PASSWORD)).toBe('accountDisabled');
    expect(await signInOutcome(origin, eva.email, 'guess')).toBe('CredentialsSignin');
    expect(await outcomeOf(admin.api.invitations.describe.query(invitation))).toBe('invitationInvalid');
    const listed = await admin.api.accounts.list.query();
    expect(listed.find(({ id }) => id === eva.id)).toMatchObject({ disabled: true });
    expect(JSON.stringify(listed)).not.toContain('argon2');

    await admin.api.accounts.setDisabled.mutate({ userId: eva.id, disabled: false });
    expect(await outcomeOf(eva.api.projects.list.query())).toBe('signedOut');
    expect(await reset(token)).toBe('resetInvalid');
    const back = apiClient(origin, await signIn(origin, eva.email));
    expect(await back.projects.get.query({ projectId })).toMatchObject({ role: 'owner' });
  });

  test('always leaves an administrator', async () => {
    const deputy = await server.person('Deputy');
    const setAdmin = (by: Person, { id }: Person, isAdmin: boolean) =>
      outcomeOf(by.api.accounts.setAdmin.mutate({ userId: id, isAdmin }));
    expect(await setAdmin(admin, admin, false)).toBe('ownAccount');
    expect(await outcomeOf(admin.api.accounts.setDisabled.mutate({ userId: admin.id, disabled: true }))).toBe(
      'ownAccount',
    );
    expect(await setAdmin(admin, deputy, true)).toBe('ok');
    const outcomes = await Promise.all([setAdmin(admin, deputy, false), setAdmin(deputy, admin, false)]);
    expect(outcomes.sort()).toEqual(['notAllowed', 'ok']);
    expect(await db.user.count({ where: { isAdmin: true } })).toBe(1);
  });
});
