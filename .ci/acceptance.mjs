// Runs the acceptance checks in ../shared, where there are any, as far as the product has what they ask for.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { METHOD_IDS } from '../dist/lib/core/methods/options.js';

const SHARED = '../shared';
const METHODS = ['--methods', ['auto', ...METHOD_IDS].join(',')];
const CHECKS = [
  ['check/trace.mjs', ...METHODS],
  ['check/accuracy.mjs', ...METHODS],
  ['check/options.mjs', ...METHODS],
  ['check/inputs.mjs'],
  ['check/results.mjs', '--families', 'scale,low-rank,vectors,intervention,leading,errors'],
  ['released/check.mjs'],
];

if (existsSync(SHARED)) {
  for (const [check, ...flags] of CHECKS) {
    console.log(check);
    if (spawnSync(process.execPath, [join(SHARED, check), ...flags], { stdio: 'inherit' }).status !== 0) {
      process.exitCode = 1;
    }
  }
} else {
  console.log(`Notice: there is no ${SHARED}, so the acceptance checks were not run.`);
}
