import type { BrowserContextOptions, Page, ViewportSize } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { type Profile, takeTab } from './tab.ts';

export interface PageOptions
  extends Omit<Profile, 'origin'>,
    Pick<BrowserContextOptions, 'colorScheme' | 'reducedMotion' | 'permissions'> {
  /** With or without its `#`. */
  hash?: string;
  /** Of another server than the shared one. */
  address?: string;
  viewport?: ViewportSize;
  /** Faults that the test causes on purpose. */
  expectedFaults?: RegExp;
}

/**
 * Opens the built page in a tab with no history and nothing stored. The test fails if the page logs a warning or an
 * error, throws, or asks another origin for anything. The service worker, which would fetch the whole site, is installed
 * only with `serviceWorkers: 'allow'`.
 */
export async function openPage({
  hash = '',
  address = inject('origin'),
  viewport = { width: 1440, height: 900 },
  colorScheme = 'light',
  reducedMotion = 'no-preference',
  permissions,
  expectedFaults,
  ...profile
}: PageOptions = {}): Promise<Page> {
  const { page, faults, release } = await takeTab({ origin: new URL(address).origin, ...profile });
  onTestFinished(async ({ task }) => {
    // A test that failed may have left a key or a button held down.
    await (task.result?.state === 'pass' ? release() : page.context().close());
    expect(
      faults.splice(0).filter((fault) => !expectedFaults?.test(fault)),
      'faults of the page',
    ).toEqual([]);
  });
  await Promise.all([
    page.setViewportSize(viewport),
    page.emulateMedia({ media: null, colorScheme, reducedMotion }),
    permissions && page.context().grantPermissions(permissions),
  ]);
  await page.goto(Object.assign(new URL(address), { hash }).href);
  return page;
}

/** Follows a link within the open page, which is far cheaper than opening another. */
export const visit = (page: Page, hash: string): Promise<void> => page.evaluate((next) => location.assign(next), hash);
