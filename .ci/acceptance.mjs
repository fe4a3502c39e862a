// Runs the acceptance checks in ../shared, where there are any, as far as the product has what they ask for.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { createPageServer, listen } from '../dist/lib/cli/shared/page-server.js';
import { METHOD_IDS } from '../dist/lib/core/methods/options.js';

const SHARED = '../shared';
const METHODS = ['--methods', ['auto', ...METHOD_IDS].join(',')];
const checksOf = (address) => [
  ['check/trace.mjs', ...METHODS],
  ['check/pencil-trace.mjs'],
  ['check/accuracy.mjs', ...METHODS],
  ['check/options.mjs', ...METHODS],
  ['check/inputs.mjs'],
  ['check/results.mjs'],
  ['check/pasted.mjs'],
  ['released/check.mjs', '--page', address],
  ['check/screen.mjs', address],
];

if (existsSync(SHARED)) {
  const { module } = await runnerImport('./test/browser/support/find-browser.ts');
  const browser = await module.findBrowser();
  const env = { ...process.env, ...browser.env, ...(browser.path && { CHROMIUM: browser.path }) };
  const server = createPageServer('dist/page');
  for (const [check, ...flags] of checksOf(`${await listen(server, 0)}/`)) {
    console.log(check);
    // Not spawnSync, which would keep the server from answering.
    const [status] = await once(
      spawn(process.execPath, [join(SHARED, check), ...flags], { stdio: 'inherit', env }),
      'exit',
    );
    if (status !== 0) process.exitCode = 1;
  }
  server.close();
} else {
  console.log(`Notice: there is no ${SHARED}, so the acceptance checks were not run.`);
}
