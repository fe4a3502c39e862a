import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InputError } from '../../core/problems/input-error.ts';
import { DEFAULT_PORT } from '../../formats/link.ts';

/** Leads on to the link, which may be too long for a terminal, a command line or a Location header. */
export const LINK_PATH = '/open';

const HTML = 'text/html; charset=utf-8';
const CONTENT_TYPES: Record<string, string> = {
  '.html': HTML,
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** No part starts with a dot, and nothing is ever unescaped, so a path cannot leave the page's directory. */
const PAGE_PATH = /^(?:\/[\w-][\w.-]*)+$/;
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/;

interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

const errorReply = (status: number, text: string): Reply => ({ status, type: 'text/plain', body: `${text}\n` });

const redirectPage = (link: string): string =>
  `<!doctype html><title>Eigenchase</title><script>location.replace(${JSON.stringify(`./${link}`)})</script>\n`;

async function answer(
  { method, url = '/', headers }: IncomingMessage,
  directory: string,
  link?: string,
): Promise<Reply> {
  if (method !== 'GET' && method !== 'HEAD') return errorReply(405, 'Only GET and HEAD are served.');
  const [path] = url.split('?', 1);
  if (path === LINK_PATH && link !== undefined) {
    // The link holds the user's file. Another site could read it by pointing its own name at this machine.
    if (!LOCAL_HOST.test(headers.host ?? '')) return errorReply(403, 'Open this address as 127.0.0.1 or localhost.');
    return { status: 200, type: HTML, body: redirectPage(link) };
  }
  const file = path === '/' ? '/index.html' : path;
  const body = PAGE_PATH.test(file) ? await readFile(join(directory, file)).catch(() => undefined) : undefined;
  if (body === undefined) return errorReply(404, 'Not found.');
  return { status: 200, type: CONTENT_TYPES[extname(file)] ?? 'application/octet-stream', body };
}

/** Gives out the files in `directory` and, if there is a link, the page that leads to it. */
export const createPageServer = (directory: string, link?: string): Server =>
  createServer(async (request, response) => {
    const { status, type, body } = await answer(request, directory, link);
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  });

const HOST = '127.0.0.1';

const REASONS: Record<string, string> = { EADDRINUSE: 'is in use', EACCES: 'is not open to this user' };

/** Starts the server and returns its origin. With no port given, a busy one is passed over for any that is free. */
export async function listen(server: Server, port?: number): Promise<string> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    if (reason === undefined) throw error;
    if (port === undefined) return listen(server, 0);
    throw new InputError(`Port ${port} ${reason}. Choose another, or --port 0 for any that is free.`);
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}
