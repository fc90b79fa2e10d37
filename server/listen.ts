import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { errorCode, StartupError } from './startup-error';

/** Returns the port, which the system chooses if it is 0. */
export async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new StartupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use: stop the program that has it, or set PORT to another.`
        : `Cannot listen on ${host}, port ${port} (${errorCode(error)}): check HOST and PORT.`,
    );
  }
  return (server.address() as AddressInfo).port;
}
