import { apiClient, peopleOf, postAuthForm } from '@server/test/helpers/people';
import { appConnection } from '@server/test/helpers/sockets';
import { expect, test } from './fixtures';
import { layCable } from './helpers/cable';
import { externalPostgres, externalRedis, hasRedis, healthOf } from './helpers/services';
import { expectConverged, Typist } from './helpers/typist';

test('two instances serve one project, through a kill and a restart of Redis', async ({ launcher }) => {
  if (!hasRedis) console.warn('Skipped: the test of two instances needs redis-server on the PATH.');
  test.skip(!hasRedis, 'redis-server is not installed');
  const [postgres, redis] = await Promise.all([externalPostgres(launcher), externalRedis(launcher)]);
  const [toDatabase, toRedis] = await Promise.all([layCable(postgres.url), layCable(redis.url)]);
  const folder = launcher.newFolder();
  const launchFirst = () => launcher.launch(folder, { DATABASE_URL: postgres.url, REDIS_URL: redis.url });
  let first = launchFirst();
  const second = launcher.launch(folder, {
    DATABASE_URL: toDatabase.route(postgres.url),
    REDIS_URL: toRedis.route(redis.url),
  });
  const urls = await Promise.all([first.ready(), second.ready()]);

  const person = peopleOf(urls[0]);
  const [anna, ben] = [await person('Anna'), await person('Ben')];
  const { id: projectId } = await anna.api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  await anna.api.members.add.mutate({ projectId, email: ben.email, role: 'editor' });
  const balancer = await layCable(urls[0]);
  const annas = new Typist('Anna', appConnection(balancer.route(urls[0]), anna.cookie, projectId));
  const bens = new Typist('Ben', appConnection(urls[1], ben.cookie, projectId));
  const typists = [annas, bens];
  launcher.alsoStop(
    ...typists.map(
      ({ connection }) =>
        () =>
          connection.destroy(),
    ),
    balancer.close,
    toDatabase.close,
    toRedis.close,
  );

  const converged = () =>
    expectConverged(typists, () => apiClient(urls[1], anna.cookie).projects.export.query({ projectId }));
  const editBoth = () => {
    for (let edit = 0; edit < 20; edit++) for (const typist of typists) typist.edit();
  };
  const redisIs = async (state: string) => {
    for (const url of urls)
      await expect.poll(() => healthOf(url)).toEqual({ code: 200, status: 'ready', redis: state });
  };
  async function expectRedisToCarry() {
    await redisIs('ready');
    const mark = crypto.randomUUID();
    const seenByBen = () => {
      annas.connection.awareness.setLocalState({ mark });
      return bens.connection.awareness.getStates().get(annas.connection.doc.clientID);
    };
    await expect.poll(seenByBen).toEqual({ mark, user: { id: anna.id, name: 'Anna' } });
    // Ben's instance cannot read the log meanwhile.
    toDatabase.freeze();
    annas.edit();
    await expect.poll(() => annas.editsIn(bens.file)).toBe(annas.made);
    toDatabase.cut();
    await expect.poll(() => bens.status, { intervals: [10] }).not.toBe('saved');
    await converged();
  }

  await converged();
  await test.step('edits and presence cross', async () => {
    editBoth();
    await converged();
    await expectRedisToCarry();
  });

  await test.step('what Redis loses unnoticed arrives all the same', async () => {
    toRedis.freeze();
    editBoth();
    await converged();
    toRedis.cut();
  });

  await test.step('an instance is killed amid edits, and its user goes on at the other', async () => {
    editBoth();
    await first.signal('SIGKILL');
    balancer.plug(urls[1]);
    editBoth();
    await converged();
    first = launchFirst();
    urls[0] = await first.ready();
    balancer.plug(urls[0]);
    editBoth();
    await converged();
  });

  await test.step('without Redis edits cross and rights end, and it is used again when it is back', async () => {
    editBoth();
    await redis.kill();
    await redisIs('unavailable');
    editBoth();
    await converged();
    const members = apiClient(urls[0], anna.cookie).members;
    await members.setRole.mutate({ projectId, userId: ben.id, role: 'viewer' });
    await expect.poll(() => bens.status).toBe('readOnly');
    await members.setRole.mutate({ projectId, userId: ben.id, role: 'editor' });
    await converged();
    redis.start();
    await expectRedisToCarry();
  });

  await test.step('an instance stops gracefully, and has logged in JSON', async () => {
    editBoth();
    const { status, output } = await first.signal('SIGTERM');
    balancer.plug(urls[1]);
    await converged();
    expect(status).toBe(0);
    const lines = output
      .split(/Punchline is running.*\n/)[1]!
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(expect.objectContaining({ level: 'warn', msg: 'Cannot reach Redis' }));
    expect(lines).toContainEqual(expect.objectContaining({ level: 'info', msg: 'Stopping' }));
    await postAuthForm(urls[1], 'signout', {}, ben.cookie);
    await expect.poll(() => bens.connection.getState().denial).toBe('signedOut');
  });
});
