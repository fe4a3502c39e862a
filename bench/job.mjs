// Runs one job of measure.mjs and prints its figures as JSON. It has a process to itself, so the peak memory is its own.
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { PROBLEMS } from './problems.mjs';

const { EIGENCHASE_LIB } = process.env;
const { solve } = await import(EIGENCHASE_LIB ? pathToFileURL(EIGENCHASE_LIB) : '../dist/lib/index.js');

/** The largest error, as a share of the largest eigenvalue. */
function errorAgainst(exact, eigenvalues) {
  const found = eigenvalues.toSorted((a, b) => a[0] - b[0]);
  const errors = exact.map((value, k) => Math.hypot(found[k][0] - value, found[k][1]));
  return Math.max(...errors) / Math.max(...exact.map(Math.abs));
}

/** On Linux, maxRSS starts from the size of the parent process. */
function peakKilobytes() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS);
}

const { family, order, options, repeats } = JSON.parse(process.argv[2]);
const { build, spectrum } = PROBLEMS[family];
const problem = build(order);
const times = [];
let result;
for (let run = 0; run < repeats; run++) {
  const start = performance.now();
  result = solve(problem, options);
  times.push((performance.now() - start) / 1000);
  if (result.status !== 'converged') throw new Error(`The run ended as ${result.status}: ${result.message}`);
}
console.log(
  JSON.stringify({
    times,
    megabytes: (peakKilobytes() * 1024) / 1e6,
    sweeps: result.sweeps,
    error: spectrum && errorAgainst(spectrum(order), result.eigenvalues),
  }),
);
