import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../core/problems/input-error.ts';

const HOST = '127.0.0.1';
/** The same each time if possible, so that bookmarks keep working. */
const USUAL_PORT = 4747;

const REASONS: Record<string, string> = { EADDRINUSE: 'is in use', EACCES: 'is not open to this user' };

/** Starts the server and returns its origin. With no port given, a busy one is passed over for any that is free. */
export async function listen(server: Server, port?: number): Promise<string> {
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    if (reason === undefined) throw error;
    if (port === undefined) return listen(server, 0);
    throw new InputError(`Port ${port} ${reason}. Choose another, or --port 0 for any that is free.`);
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}
