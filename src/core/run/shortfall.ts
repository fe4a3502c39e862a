import type { Result } from './result.ts';

/** What must be said beside the eigenvalues of a problem of this order, unless the run converged and found them all. */
export function shortfallOf({ status, message, eigenvalues }: Result, order: number): string | undefined {
  const found = eigenvalues.length;
  const cause = status === 'converged' ? 'It stopped there because of the option count.' : (message ?? '');
  if (found < order) return `Partial result: the run found ${found} of ${order} eigenvalues. ${cause}`.trim();
  return status === 'converged' ? undefined : `The run did not converge. ${cause}`.trim();
}
