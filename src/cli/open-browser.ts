import { spawn } from 'node:child_process';
import { warn } from './exit.ts';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** A machine with no browser can still serve, so failure is only a notice. */
export function openBrowser(address: string): void {
  const [opener, ...options] = OPENERS[process.platform] ?? ['xdg-open'];
  const notice = (): void => warn('No browser could be started. Open the address yourself.');
  // Detached, or Ctrl+C would close the browser too.
  spawn(opener, [...options, address], { stdio: 'ignore', detached: true })
    .on('error', notice)
    .on('exit', (status) => status && notice())
    .unref();
}
