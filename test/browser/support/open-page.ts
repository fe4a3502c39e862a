import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { launch } from './launch.ts';

/** Any of Playwright's options too, such as `viewport`, `colorScheme`, `reducedMotion` and `permissions`. */
export interface PageOptions extends BrowserContextOptions {
  /** With or without its `#`. */
  hash?: string;
  /** Of another server than the shared one. */
  address?: string;
  /** Faults that the test causes on purpose. */
  expectedFaults?: RegExp;
}

let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
});

/** Returns a list that grows by a line for each thing that a sound page never does. */
async function watchForFaults(context: BrowserContext, origin: string): Promise<string[]> {
  const faults: string[] = [];
  context.on('console', (message) => {
    if (['warning', 'error', 'assert'].includes(message.type())) {
      faults.push(`console ${message.type()}: ${message.text()} (${message.location().url})`);
    }
  });
  context.on('weberror', (event) => faults.push(`uncaught: ${event.error().stack || event.error().message}`));
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`request to another origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  return faults;
}

/**
 * Opens the built page in a fresh profile, which closes when the test ends. The test fails if the page logs a warning or
 * an error, throws, or asks another origin for anything.
 */
export async function openPage({
  hash = '',
  address = inject('origin'),
  expectedFaults,
  ...options
}: PageOptions = {}): Promise<Page> {
  const { origin } = new URL(address);
  browser ??= launch(inject('browserProgram'));
  const context = await (await browser).newContext({
    baseURL: origin,
    viewport: { width: 1440, height: 900 },
    colorScheme: 'light',
    ...options,
  });
  context.setDefaultTimeout(15_000);
  const faults = await watchForFaults(context, origin);
  onTestFinished(async () => {
    await context.close();
    expect(
      faults.filter((fault) => !expectedFaults?.test(fault)),
      'faults of the page',
    ).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(Object.assign(new URL(address), { hash }).href);
  return page;
}
