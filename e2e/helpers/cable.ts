import { connect, createServer, type Socket } from 'node:net';
import { listen } from '@server/listen';

export type Cable = Awaited<ReturnType<typeof layCable>>;

/** A TCP connection to a local port that a test can cut, freeze, and plug in elsewhere. */
export async function layCable(target?: string) {
  const sockets = new Set<Socket>();
  let isFrozen = false;
  const server = createServer({ noDelay: true }, (near) => {
    if (!target) return void near.resetAndDestroy();
    const far = connect({ port: Number(new URL(target).port), host: '127.0.0.1', noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(from);
      from.on('data', (data) => isFrozen || to.write(data));
      from.on('error', () => to.destroy());
      from.on('close', () => sockets.delete(from) && to.end());
    }
  });
  const port = await listen(server, '127.0.0.1', 0);
  const cut = () => {
    isFrozen = false;
    for (const socket of sockets) socket.destroy();
  };
  return {
    /** `url`, reached through this cable. */
    route: (url: string) => Object.assign(new URL(url), { port }).href.replace(/\/$/, ''),
    cut,
    /** Swallows what is sent either way, until `cut`. */
    freeze: () => void (isFrozen = true),
    /** Without a URL, connections are refused. */
    plug(url: string | undefined) {
      target = url;
      cut();
    },
    close() {
      cut();
      server.close();
    },
  };
}
