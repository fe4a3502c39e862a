import { EPS, realPartOf } from '../../numeric/complex.ts';
import type { Rows } from '../../numeric/matrix.ts';
import {
  type LeadingCoefficient,
  leadingCoefficientOf,
  requireRegular,
} from '../../problems/backward-error/leading-coefficient.ts';
import { asPolynomial, type CompanionForm } from '../../problems/companion-form.ts';
import { InputError } from '../../problems/input-error.ts';
import { ILL_CONDITIONED } from '../../problems/limits.ts';
import { isReal, type Problem } from '../../problems/problem.ts';
import type { Method } from '../method.ts';
import type { MethodId, Options } from '../options.ts';
import { CATALOGUE, type Catalogue, hasCode } from './catalogue.ts';

export interface Choice {
  method: Method;
  /** What the method is given: the input, or the polynomial of a companion matrix. */
  problem: Problem;
  companion?: CompanionForm;
  /** Only for a matrix polynomial, under a method that relies on the inverse of this coefficient. */
  leading?: LeadingCoefficient;
  /** Only for `auto`. */
  reason?: string;
  /** See `MethodOptions`. */
  scalingShare?: number;
  logScale?: number;
  graded?: boolean;
}

/** A structure that the input has, and the method that makes the most of it. */
interface Candidate extends Partial<Pick<Choice, 'problem' | 'companion'>> {
  id: MethodId;
  reason: string;
}

/** Rounding is judged by the two entries and their diagonal, since one large entry would hide a small skew block. */
function isSymmetric(rows: Rows): boolean {
  const roots = rows.map((_, i) => Math.sqrt(Math.abs(realPartOf(rows[i][i]))));
  for (let i = 1; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      const below = realPartOf(rows[i][j]);
      const above = realPartOf(rows[j][i]);
      if (below === above) continue;
      const size = Math.max(Math.min(Math.abs(below), Math.abs(above)), roots[i] * roots[j]);
      if (Math.abs(below - above) > 8 * EPS * size) return false;
    }
  }
  return true;
}

/** Best first. Lazy, because some structures take as long to find as a sweep. */
function* candidates(problem: Problem, leading?: LeadingCoefficient): Generator<Candidate> {
  if (leading?.singular) {
    yield { id: 'qz', reason: 'The leading coefficient is singular to working precision, and QZ never divides by it.' };
    return;
  }
  if (problem.kind === 'pencil') {
    yield { id: 'qz', reason: 'This is a pencil, and QZ solves it without inverting B.' };
    return;
  }
  const real = isReal(problem);
  if (problem.kind === 'semiseparable') {
    yield {
      id: 'semiseparable-qh',
      reason: 'The matrix is symmetric semiseparable, so a sweep on its generators takes O(n) work.',
    };
  }
  if (problem.kind === 'matrix' && real && isSymmetric(problem.rows)) {
    yield {
      id: 'tridiagonal-qr',
      reason:
        'The matrix is real and symmetric, so its eigenvalues are real and a sweep on its tridiagonal form takes O(n) work.',
    };
  }
  if (problem.kind === 'matrix' && CATALOGUE['unitary-qr'].whyUnsuitable(problem, {}) === undefined) {
    yield {
      id: 'unitary-qr',
      reason: 'The matrix is unitary, so it is held as rotations and its eigenvalues stay on the unit circle.',
    };
  }
  const view = asPolynomial(problem);
  if (view) {
    const finding = view.form ? 'This is the companion matrix of a polynomial' : 'This is a polynomial';
    const given = { problem: view.polynomial, companion: view.form };
    yield {
      ...given,
      id: 'amvw',
      reason: `${finding}, so companion QR finds its roots in O(n²) work and O(n) memory.`,
    };
    yield { ...given, id: 'hessenberg-qr', reason: `${finding}, and it is solved as a dense matrix.` };
  }
  if (problem.kind === 'matrix-polynomial') {
    yield { id: 'lfr', reason: 'The block companion matrix is unitary plus rank k, so a sweep takes O(nk) work.' };
  }
  if (problem.kind === 'unitary-plus-low-rank') {
    yield { id: 'lfr', reason: 'The matrix is unitary plus rank k, so a sweep takes O(nk) work.' };
  }
  if (real) {
    yield {
      id: 'double-shift-qr',
      reason:
        'It is solved as a dense real matrix: double shifts keep the arithmetic real and complex eigenvalues in exact pairs.',
    };
  }
  yield { id: 'hessenberg-qr', reason: 'It is solved as a dense complex matrix, with single shifts.' };
}

const leadingOf = (problem: Problem): LeadingCoefficient | undefined =>
  problem.kind === 'matrix-polynomial' ? leadingCoefficientOf(problem) : undefined;

/** The methods that `auto` would try, in order. */
export const preferredMethods = (problem: Problem): MethodId[] =>
  Array.from(candidates(problem, leadingOf(problem)), ({ id }) => id);

function unsuitable(problem: Problem, options: Options, id: MethodId, objection: string): InputError {
  const suitable = Object.values(CATALOGUE).filter((other) => other.whyUnsuitable(problem, options) === undefined);
  const advice =
    suitable.length > 0 ? ` These methods take the problem: ${suitable.map((other) => other.id).join(', ')}.` : '';
  return new InputError(`The method ${id} ${objection}.${advice}`);
}

function methodOf(methods: Catalogue, id: MethodId): Method {
  const method = methods[id];
  if (!hasCode(method)) throw new Error(`The code of the method ${id} has not been loaded.`);
  return method;
}

function chooseAutomatically(input: Problem, options: Options, methods: Catalogue): Choice {
  const leading = leadingOf(input);
  let first: { id: MethodId; objection: string } | undefined;
  for (const { id, reason, problem = input, companion } of candidates(input, leading)) {
    const method = methodOf(methods, id);
    const objection = method.whyUnsuitable(problem, options);
    if (objection === undefined) {
      const passedOver = first ? `The first choice, ${first.id}, ${first.objection}. ` : '';
      return {
        method,
        problem,
        companion,
        leading: method.takesPencils ? undefined : leading,
        reason: passedOver + reason,
      };
    }
    first ??= { id, objection };
  }
  const { id, objection } = first as NonNullable<typeof first>;
  throw unsuitable(input, options, id, objection);
}

/** What `auto` turns to if its structured method loses digits. Undefined if the problem is too large for that. */
export function denseChoice({ method: structured, problem, leading }: Choice, options: Options): Choice | undefined {
  const method = [methodOf(CATALOGUE, 'double-shift-qr'), methodOf(CATALOGUE, 'hessenberg-qr')].find(
    (dense) => !dense.whyUnsuitable(problem, options),
  );
  const reason = `The structured method, ${structured.id}, loses digits on this problem, so it is solved as a dense matrix.`;
  return method && { method, problem, leading, reason };
}

/** What `auto` turns to if no other way keeps the digits of a matrix polynomial. */
export function qzChoice(
  { method: structured, problem, leading }: Choice,
  options: Options,
  methods: Catalogue,
): Choice | undefined {
  const method = methodOf(methods, 'qz');
  const cause =
    (leading?.condition ?? 1) >= ILL_CONDITIONED
      ? 'because the leading coefficient is nearly singular. QZ never divides by it'
      : 'because the coefficients differ widely in size. QZ finds each eigenvalue at a scale that suits it';
  const reason = `The structured method, ${structured.id}, loses digits here, ${cause}.`;
  return method.whyUnsuitable(problem, options) === undefined ? { method, problem, reason } : undefined;
}

/** The method that the options name, or the best one for `auto`. Throws an InputError if it does not suit. */
export function chooseMethod(problem: Problem, options: Options, methods: Catalogue): Choice {
  const { method: id = 'auto' } = options;
  if (id === 'auto') return chooseAutomatically(problem, options, methods);
  const leading = CATALOGUE[id].takesPencils ? undefined : leadingOf(problem);
  if (problem.kind === 'matrix-polynomial' && leading?.singular) requireRegular(problem);
  const objection = CATALOGUE[id].whyUnsuitable(problem, options);
  if (objection !== undefined) throw unsuitable(problem, options, id, objection);
  return { method: methodOf(methods, id), problem, leading };
}
