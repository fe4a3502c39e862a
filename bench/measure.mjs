import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from 'd3-array';

const JOB = fileURLToPath(new URL('job.mjs', import.meta.url));

/**
 * Solves a problem from problems.mjs `repeats` times in a fresh process. Returns the `times`, their
 * median `seconds`, the process's peak `megabytes` (Node's own included), the `sweeps` and, given a closed form, the `error`.
 */
export function measure(family, order, options, repeats = 5) {
  const job = JSON.stringify({ family, order, options, repeats });
  const figures = JSON.parse(execFileSync(process.execPath, [JOB, job], { encoding: 'utf8', stdio: 'pipe' }));
  return { ...figures, seconds: median(figures.times) };
}
