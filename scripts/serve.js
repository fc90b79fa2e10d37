import { buildPages, buildServer } from './build.js';
import { root } from './run.js';

/** Resolves when the server has stopped. */
export async function serve({ dev = false } = {}) {
  process.env.NODE_ENV = dev ? 'development' : 'production';
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  const server = await import(await buildServer());
  const status = await server.serve({ root, dev, buildPages: dev ? undefined : buildPages });
  // Next keeps timers and workers alive after it is closed.
  process.exit(status);
}

/** Calls an export of the server's bundle, with the installation's folder first. */
export async function runServerCommand(name, ...args) {
  const server = await import(await buildServer());
  return server[name](root, ...args);
}
