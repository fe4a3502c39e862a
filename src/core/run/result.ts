import type { MethodId } from '../methods/options.ts';
import type { Complex } from '../numeric/complex.ts';
import type { Rows } from '../numeric/matrix.ts';

export interface Result {
  method: MethodId;
  /** Under `auto`: why it chose the method. */
  reason?: string;
  /** Present if `auto` improved the eigenvalues after the run, so that they may differ from the final diagonal. */
  refined?: true;
  /** Present if QZ solved a polynomial at several scales and took eigenvalues from the further runs: how many runs it made. */
  mergedRuns?: number;
  status: 'converged' | 'stalled' | 'breakdown';
  /** Why, when not converged. */
  message?: string;
  /** Something that the user should know, though it is no failure. */
  remark?: string;
  /** In the order of the final diagonal. When not converged, those found so far. */
  eigenvalues: Complex[];
  /** How many more eigenvalues are infinite. Only the methods for pencils give it. */
  infinite?: number;
  /** With `breakdown`: the determinant vanishes for every λ, so there are no eigenvalues to give. */
  singular?: true;
  /** With the option `vectors`, if it converged: `eigenvectors[k]` belongs to `eigenvalues[k]`, and has length one. */
  eigenvectors?: Rows;
  /** With the option `errors`: the problem as given has an eigenvalue within `errors[k]` of `eigenvalues[k]`. */
  errors?: number[];
  sweeps: number;
  /** By `op`, set-up left out. */
  operations: Record<string, number>;
}

export const withRemark = (result: Result, remark: string): Result => ({
  ...result,
  remark: result.remark ? `${result.remark} ${remark}` : remark,
});

/** How many eigenvalues the run found, the infinite ones included. */
export const countOf = ({ eigenvalues, infinite = 0 }: Result): number => eigenvalues.length + infinite;

/** The finite eigenvalues, and then [Infinity, 0] for each infinite one. */
export const allEigenvalues = ({ eigenvalues, infinite = 0 }: Result): Complex[] => [
  ...eigenvalues,
  ...Array.from({ length: infinite }, (): Complex => [Number.POSITIVE_INFINITY, 0]),
];

/** What must be said beside the eigenvalues of a problem of this order, unless the run converged and found them all. */
export function shortfallOf(result: Result, order: number): string | undefined {
  const { status, message, singular } = result;
  if (singular) return message;
  const found = countOf(result);
  const cause = status === 'converged' ? 'It stopped there because of the option count.' : (message ?? '');
  if (found < order) return `Partial result: the run found ${found} of ${order} eigenvalues. ${cause}`.trim();
  return status === 'converged' ? undefined : `The run did not converge. ${cause}`.trim();
}
