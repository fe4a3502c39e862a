import { type Browser, chromium } from 'playwright-core';

export interface BrowserProgram {
  /** Absent for the browser that Playwright downloads. */
  path?: string;
  env?: Record<string, string>;
}

/** Playwright's own flags already turn off the sandbox, updates and background networking. No other host can be reached. */
export const launch = ({ path, env }: BrowserProgram): Promise<Browser> =>
  chromium.launch({
    executablePath: path,
    env: { ...process.env, ...env },
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
    timeout: 45_000,
  });
