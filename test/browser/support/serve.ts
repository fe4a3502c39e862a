import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createPageServer } from '../../../src/cli/shared/page-server.ts';

/** An empty folder that is served until the test ends. */
export async function serveFolder(): Promise<{ folder: string; address: string }> {
  const folder = mkdtempSync(join(tmpdir(), 'eigenchase-'));
  const server = createPageServer(folder).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  return { folder, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html` };
}
