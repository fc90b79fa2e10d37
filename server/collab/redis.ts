import { Redis as RedisExtension } from '@hocuspocus/extension-redis';
import type { Extension } from '@hocuspocus/server';
import { Redis } from 'ioredis';
import { log } from '../log';

const RETRY_MS = 500;

export interface Relay {
  readonly extension: Extension;
  isUp(): boolean;
  close(): Promise<void>;
}

/**
 * Passes edits and presence between instances. Redis only makes that quick: what it loses, each instance
 * reads from the log. So nothing waits for Redis, and nothing is queued for it while it is away.
 */
export function redisRelay(url: string): Relay {
  const redis = new RedisExtension({ createClient: () => connect(url), awaitInitialSyncTimeout: 0 });
  const publish = redis.pub.publish.bind(redis.pub) as (channel: string, message: Buffer) => Promise<number>;
  redis.pub.publish = (async (channel: string, message: Buffer) =>
    redis.pub.status === 'ready' ? publish(channel, message).catch(() => 0) : 0) as Redis['publish'];
  const report = (err: unknown): void => log.warn({ err }, 'Cannot subscribe to Redis');

  return {
    // Its hooks for storing are left out, because storing does not go through Hocuspocus.
    extension: {
      onConfigure: (payload) => redis.onConfigure(payload),
      afterLoadDocument: async (payload) => void redis.afterLoadDocument(payload).catch(report),
      onChange: (payload) => redis.onChange(payload),
      onAwarenessUpdate: (payload) => redis.onAwarenessUpdate(payload),
      afterUnloadDocument: (payload) => redis.afterUnloadDocument(payload),
    },
    isUp: () => redis.pub.status === 'ready' && redis.sub.status === 'ready',
    async close() {
      redis.pub.disconnect();
      redis.sub.disconnect();
    },
  };
}

function connect(url: string): Redis {
  // Subscriptions wait for however long Redis is away.
  const client = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => RETRY_MS });
  let reported = false;
  client.on('ready', () => {
    if (reported) log.info('Redis is back');
    reported = false;
  });
  client.on('error', (err) => {
    if (!reported) log.warn({ err }, 'Cannot reach Redis');
    reported = true;
  });
  return client;
}
