import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedBrowsers } from './installed-browser.ts';
import { type BrowserProgram, launch } from './launch.ts';
import { packagedBrowser } from './packaged-browser.ts';

type Source = [name: string, obtain: () => BrowserProgram];

function playwrightBrowser(): BrowserProgram {
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  execFileSync(process.execPath, [cli, 'install', '--only-shell', 'chromium'], { stdio: 'inherit', timeout: 600_000 });
  return {};
}

const isShell = (path: string): number => Number(path.endsWith('headless-shell'));

function sources(prefersShell: boolean): Source[] {
  const chosen = process.env.CHROME_PATH;
  if (chosen) return [[`CHROME_PATH (${chosen})`, () => ({ path: chosen })]];
  return [
    ...installedBrowsers()
      .sort((a, b) => (isShell(a) - isShell(b)) * (prefersShell ? -1 : 1))
      .map((path): Source => [path, () => ({ path })]),
    ['Chromium from npm', packagedBrowser],
    ["Playwright's download", playwrightBrowser],
  ];
}

/**
 * The first browser that really starts: some systems have a `chromium` that only says how to install one. The headless
 * shell runs the tests in a tenth less time.
 */
export async function findBrowser({ prefersShell = true } = {}): Promise<BrowserProgram> {
  const failures: string[] = [];
  for (const [name, obtain] of sources(prefersShell)) {
    try {
      const program = obtain();
      await (await launch(program)).close();
      return program;
    } catch (error) {
      failures.push(`  ${name}: ${(error as Error).message.split('\n')[0]}`);
    }
  }
  throw new Error(
    [
      'The browser tests need Chrome or Chromium, and none would start.',
      ...failures,
      'Install one (on Debian: apt-get install chromium-headless-shell), or set CHROME_PATH to its executable.',
    ].join('\n'),
  );
}
