import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { inject } from 'vitest';
import { launch } from './launch.ts';

/** What is fixed when a profile is made. */
export interface Profile extends Pick<BrowserContextOptions, 'hasTouch' | 'isMobile' | 'serviceWorkers'> {
  origin: string;
}

/** A page in a profile of its own. */
export interface Tab {
  page: Page;
  /** Grows by a line for each thing that a sound page never does. */
  faults: string[];
  /** Clears the tab and keeps it for another test. */
  release(): Promise<void>;
}

/** One for all the files that a worker runs. Playwright closes it when the worker is stopped. */
let browser: Promise<Browser> | undefined;

/** A tab that has shown the site before loads it in half the processor time, since it keeps the compiled scripts. */
const idleTabs = new Map<string, Tab[]>();

/** Runs in the page. Playwright's own way to block service workers logs a warning, which would count as a fault. */
function withoutServiceWorker(): void {
  if (navigator.serviceWorker) navigator.serviceWorker.register = () => new Promise(() => undefined);
}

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

/** Undoes all that a test can leave behind. The site is left first, because it saves its input when it is hidden. */
async function clear(page: Page, blank: string): Promise<void> {
  await page.unrouteAll();
  await page.goto(blank);
  const session = await page.context().newCDPSession(page);
  await Promise.all([
    session.send('Page.resetNavigationHistory'),
    page.context().clearPermissions(),
    page.mouse.move(0, 0),
    blank !== 'about:blank' && page.evaluate('localStorage.clear(), sessionStorage.clear()'),
  ]);
  await session.detach();
}

export async function takeTab({ origin, ...options }: Profile): Promise<Tab> {
  const key = JSON.stringify([origin, options.hasTouch, options.isMobile, options.serviceWorkers]);
  const idle = idleTabs.get(key) ?? [];
  idleTabs.set(key, idle);
  const used = idle.pop();
  if (used) return used;

  browser ??= launch(inject('browserProgram'));
  const context = await (await browser).newContext({ baseURL: origin, ...options });
  context.setDefaultTimeout(15_000);
  const hasServiceWorker = options.serviceWorkers === 'allow';
  if (!hasServiceWorker) await context.addInitScript(withoutServiceWorker);
  // A test's own server ends with the test. A file on disk has the origin 'null'.
  const blank = { [inject('origin')]: '/blank', null: 'about:blank' }[origin];
  const tab: Tab = {
    faults: watchForFaults(context, origin),
    page: await context.newPage(),
    async release() {
      if (hasServiceWorker || !blank) return context.close();
      await clear(tab.page, blank);
      idle.push(tab);
    },
  };
  return tab;
}
