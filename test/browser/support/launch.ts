import { type Browser, chromium } from 'playwright-core';

export interface BrowserProgram {
  /** Absent for the browser that Playwright downloads. */
  path?: string;
  env?: Record<string, string>;
}

/** Playwright's own flags already turn off the sandbox, updates and background networking. */
export const launch = ({ path, env }: BrowserProgram): Promise<Browser> =>
  chromium.launch({
    executablePath: path,
    env: { ...process.env, ...env },
    args: ['--disable-gpu', '--disable-quic'],
    timeout: 45_000,
  });
