import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { decodeLink } from '../../src/formats/link.ts';
import { run, start } from './launch.ts';

async function serve(words: string, input?: string): Promise<URL> {
  const child = start(`${words} --no-open`, input);
  const [line] = await Promise.race([once(child.stdout, 'data'), text(child.stderr).then((error) => [error])]);
  const address = String(line).match(/http:\/\/127\.0\.0\.1:\d+\S*/);
  return new URL(address?.[0] ?? expect.fail(String(line)));
}

/** Unlike fetch, this sends the path and the host as they are given. */
async function statusOf({ hostname, port }: URL, path: string, host = hostname): Promise<number> {
  const [response] = await once(get({ hostname, port, path, headers: { host } }), 'response');
  return response.resume().statusCode;
}

test('serves the page and its script, and nothing outside them', async () => {
  const address = await serve('--port 0');
  const page = await (await fetch(address)).text();
  const script = await fetch(new URL(page.match(/<script[^>]* src="([^"]+)"/)?.[1] ?? 'absent', address));
  expect(script.headers.get('content-type')).toMatch(/javascript/);
  for (const path of ['/../lib/index.js', '/%2e%2e/lib/index.js', '/..\\lib\\index.js', '/assets', '/%', '/open']) {
    expect(await statusOf(address, path), path).toBe(404);
  }
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
});

test('a short address leads to the file and its options, under a local name only', async () => {
  const address = await serve('- --port 0 --shift rayleigh', '1,2\n3,4');
  const page = await (await fetch(address)).text();
  expect(decodeLink(page.match(/#[^"]+/)?.[0] ?? '').spec).toEqual({
    source: { text: '1,2\n3,4' },
    options: { method: 'qh', shift: 'rayleigh' },
  });
  expect(await statusOf(address, address.pathname, 'elsewhere.test')).toBe(403);
});

test('a busy port is an error if it was asked for, and is passed over otherwise', async () => {
  const { port } = await serve('serve');
  expect(run(`--port ${port} --no-open`)).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
  expect((await serve('serve')).port).not.toBe(port);
});
