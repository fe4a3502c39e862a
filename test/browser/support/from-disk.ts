import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page, Request } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { openPage, type PageOptions } from './open-page.ts';

/** Opens `index.html` of these files from disk. The test fails if anything else than these files is asked for. */
export async function openFromDisk(files: Record<string, string | Buffer>, options?: PageOptions): Promise<Page> {
  const folder = mkdtempSync(join(tmpdir(), 'eigenchase-'));
  const addressOf = (name: string): string => pathToFileURL(join(folder, name)).href;
  for (const [name, content] of Object.entries({ 'blank.html': '', ...files }))
    writeFileSync(join(folder, name), content);
  const page = await openPage({ ...options, address: addressOf('blank.html') });
  const requests = new Set<string>();
  const note = (request: Request) => /^(blob|data):/.test(request.url()) || requests.add(request.url());
  page.context().on('request', note);
  onTestFinished(() => {
    page.context().off('request', note);
    rmSync(folder, { recursive: true });
    expect([...requests].sort()).toEqual(Object.keys(files).map(addressOf).sort());
  });
  await page.goto(addressOf('index.html'));
  return page;
}
