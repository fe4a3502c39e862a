import { CommanderError } from 'commander';
import { InputError } from '../../core/problems/input-error.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import { countOf, type Result, shortfallOf } from '../../core/run/result.ts';

const NOT_CONVERGED = 1;
const BAD_INPUT = 2;
const FAILED = 3;

export function warn(message: string): void {
  process.stderr.write(`eigenchase: ${message.trim().replace(/\s*\n\s*/g, ' ')}\n`);
}

export function reportResult(result: Result, problem: Problem): void {
  const { method, status, message, remark, singular } = result;
  if (remark) warn(remark);
  const partial = countOf(result) < orderOf(problem) ? shortfallOf(result, orderOf(problem)) : undefined;
  if (status === 'converged') {
    if (partial) warn(partial);
    return;
  }
  const cause = partial ?? message ?? '';
  warn(singular ? cause : `${method} did not converge (${status}). ${cause}`);
  process.exitCode = NOT_CONVERGED;
}

export function reportFailure(error: unknown): void {
  // Commander ends --help and --version by throwing too.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  warn(error instanceof Error ? error.message.replace(/^error: /, '') : String(error));
  process.exitCode = error instanceof InputError || error instanceof CommanderError ? BAD_INPUT : FAILED;
}
