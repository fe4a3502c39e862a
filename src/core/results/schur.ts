import { METHOD_IDS, type MethodId, type Options, validateOptions } from '../methods/options.ts';
import { preferredMethods } from '../methods/registry/choose.ts';
import { METHODS } from '../methods/registry/index.ts';
import { formatReal } from '../numeric/format.ts';
import { adjoint, difference, frobeniusNorm, type Matrix, product, type Rows, toRows } from '../numeric/matrix.ts';
import { largestMagnitude, ldexp } from '../numeric/scaling.ts';
import { REMARKABLE_ERROR } from '../problems/backward-error/index.ts';
import { denseMatrix } from '../problems/dense.ts';
import { InputError } from '../problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../problems/limits.ts';
import { pencilOf } from '../problems/pencil.ts';
import { orderOf, type Problem } from '../problems/problem.ts';
import { validateProblem } from '../problems/validate.ts';
import { decompose } from '../run/decomposition.ts';
import { Driver } from '../run/driver.ts';
import type { Result } from '../run/result.ts';

/** One matrix is A = Q T Qᴴ. A pencil is A = Q S Zᴴ and B = Q T Zᴴ. If the run did not converge, S and T are unfinished. */
export interface SchurForm extends Result {
  q: Rows;
  t: Rows;
  /** Only the generalized form has these two. */
  s?: Rows;
  z?: Rows;
  /** ‖A − Q T Qᴴ‖ / ‖A‖ in the Frobenius norm. For a pencil it is the larger of the two. */
  residual: number;
}

/** These rearrange or enlarge the matrix in their set-up, so their similarities are not those of the one given. */
const WITHOUT_SCHUR_FORM: MethodId[] = ['amvw', 'lfr', 'givens-weight', 'companion-generators'];

/** With a larger residual the run has not converged. */
const MAX_RESIDUAL = 1e-5;

function refuseOptions(options: Options): void {
  if (options.balance)
    throw new InputError(
      'Balancing is not unitary, so a Schur form is found without it. Leave out the option balance.',
    );
  const name = (['count', 'vectors', 'errors'] as const).find((option) => options[option]);
  if (name) throw new InputError(`A Schur form does not take the option ${name}. Use solve for that.`);
}

function methodFor(problem: Problem, options: Options): MethodId {
  const { method = 'auto' } = options;
  const serves = (id: MethodId): boolean =>
    !WITHOUT_SCHUR_FORM.includes(id) && !METHODS[id].whyUnsuitable(problem, options);
  if (method === 'auto') {
    if (problem.kind === 'matrix-polynomial') return 'qz';
    // Double shifts would leave 2 × 2 blocks on the diagonal.
    return preferredMethods(problem).find((id) => id !== 'double-shift-qr' && serves(id)) ?? 'hessenberg-qr';
  }
  if (!WITHOUT_SCHUR_FORM.includes(method)) return method;
  throw new InputError(
    `The method ${method} works on a rearranged or enlarged matrix, so it has no Schur form of the problem as given. ` +
      `These methods have one: ${METHOD_IDS.filter(serves).join(', ')}.`,
  );
}

const scaled = (a: Matrix, exponent: number): Matrix => ({ ...a, data: a.data.map((x) => ldexp(x, exponent) + 0) });

/** The power of two by which the set-up has divided a matrix of extreme size. */
function exponentBetween(given: Matrix, held: Matrix): number {
  const exponent = Math.round(Math.log2(largestMagnitude(given.data)) - Math.log2(largestMagnitude(held.data)));
  return Number.isFinite(exponent) ? exponent : 0;
}

/** Multiplying a structured form out leaves rounding errors where the matrix has split. */
function clearBelowSplits({ data, width }: Matrix, splits: Uint8Array): void {
  for (let i = 1, cleared = 0; i < width; i++) {
    if (splits[i - 1]) cleared = i;
    data.fill(0, 2 * i * width, 2 * (i * width + cleared));
  }
}

function judged(result: Result, residual: number, fits: boolean): Result {
  if (result.status !== 'converged') return result;
  if (!fits) return { ...result, status: 'breakdown', message: 'The Schur form is too large for double precision.' };
  const finding = `The Schur form has a relative residual of ${formatReal(residual, 2)}.`;
  if (!(residual <= MAX_RESIDUAL)) return { ...result, status: 'breakdown', message: finding };
  return residual > REMARKABLE_ERROR ? { ...result, remark: `${result.remark ?? ''} ${finding}`.trim() } : result;
}

/** The Schur form of the problem as given, or the generalized one under `qz` and `rational-qz`. Nothing is balanced. */
export function schur(problem: Problem, options?: Options): SchurForm {
  const asked = validateOptions(options);
  refuseOptions(asked);
  if (orderOf(validateProblem(problem)) > MAX_DENSE_ORDER)
    throw new InputError(`A Schur form fills a dense matrix, for which the limit is order ${MAX_DENSE_ORDER}.`);
  const method = methodFor(problem, asked);
  const pair = METHODS[method].takesPencils && pencilOf(problem);
  // As a pencil, a polynomial keeps its variable unscaled.
  const subject: Problem = pair ? { kind: 'pencil', a: toRows(pair.a), b: toRows(pair.b) } : problem;
  const driver = new Driver(subject, { ...asked, method, balance: false });
  const { matrices, triangles, left, p, splits } = decompose(driver);
  const parts = (pair ? [pair.a, pair.b] : [denseMatrix(problem)]).map((given, k) => {
    const exponent = exponentBetween(given, matrices[k]);
    clearBelowSplits(triangles[k], splits);
    const a = scaled(given, -exponent);
    const gap = frobeniusNorm(difference(a, product(left, product(triangles[k], adjoint(p)))));
    return { triangle: scaled(triangles[k], exponent), residual: gap / (frobeniusNorm(a) || 1) };
  });
  const residual = Math.max(...parts.map((part) => part.residual));
  const fits = parts.every(({ triangle }) => triangle.data.every(Number.isFinite));
  const [first, second] = parts.map(({ triangle }) => toRows(triangle));
  return {
    ...judged(driver.finishUnchecked(), residual, fits),
    q: toRows(left),
    ...(pair ? { s: first, t: second, z: toRows(p) } : { t: first }),
    residual,
  };
}
