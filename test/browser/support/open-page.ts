import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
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

/** One for all the files that a worker runs. Playwright closes it when the worker is stopped. */
let browser: Promise<Browser> | undefined;

/** Runs in the page. Playwright's own way to block service workers logs a warning, which would count as a fault. */
function withoutServiceWorker(): void {
  if (navigator.serviceWorker) navigator.serviceWorker.register = () => new Promise(() => undefined);
}

/** Returns a list that grows by a line for each thing that a sound page never does. */
function watchForFaults(context: BrowserContext, origin: string): string[] {
  const faults: string[] = [];
  context.on('console', (message) => {
    if (['warning', 'error', 'assert'].includes(message.type())) {
      faults.push(`console ${message.type()}: ${message.text()} (${message.location().url})`);
    }
  });
  context.on('weberror', (event) => faults.push(`uncaught: ${event.error().stack || event.error().message}`));
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== origin) faults.push(`request to another origin: ${url}`);
  });
  return faults;
}

/**
 * Opens the built page in a fresh profile, which closes when the test ends. The test fails if the page logs a warning or
 * an error, throws, or asks another origin for anything. The service worker, which would fetch the whole site, is installed
 * only with `serviceWorkers: 'allow'`.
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
  if (options.serviceWorkers !== 'allow') await context.addInitScript(withoutServiceWorker);
  const faults = watchForFaults(context, origin);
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
