import { type Scalar, toComplex } from '../numeric/complex.ts';
import { formatScalar } from '../numeric/format.ts';
import type { Rows } from '../numeric/matrix.ts';
import { position } from '../trace/phrases.ts';
import { describeProblem, isReal, orderOf, type Problem } from './problem.ts';

// Phrases for `whyUnsuitable`. Each follows a method's name, and says what it needs and where the problem falls short.

export const needsKind = (kind: string, problem: Problem): string =>
  `needs ${kind}, but this is a ${describeProblem(problem)}`;

/** `limit` is the largest order taken, and `condition` says when it holds, as in " with this restoration". */
export function whyTooLarge(problem: Problem, limit: number, condition = ''): string | undefined {
  const [order, measure] = [orderOf(problem), problem.kind === 'polynomial' ? 'degree' : 'order'];
  return order > limit
    ? `has a limit of ${measure} ${limit}${condition}, but this problem has ${measure} ${order}`
    : undefined;
}

/** The parts of a problem that may be complex, each with the name of a place in it. */
function partsOf(problem: Problem): [rows: Rows, place: (i: number, j: number) => string][] {
  const entryOf = (name: string) => (i: number, j: number) => `entry ${position(i, j)} of ${name}`;
  switch (problem.kind) {
    case 'matrix':
      return [[problem.rows, (i, j) => `entry ${position(i, j)}`]];
    case 'polynomial':
      return [[[problem.coefficients], (_, j) => `the coefficient of degree ${orderOf(problem) - j}`]];
    case 'matrix-polynomial':
      return problem.coefficients.map((rows, k, all) => [rows, entryOf(`A${all.length - 1 - k}`)]);
    case 'semiseparable':
      return [];
    case 'unitary-plus-low-rank': {
      const { unitary, x, y } = problem;
      return [
        'rows' in unitary ? [unitary.rows, entryOf('U')] : [[unitary.diagonal], (_, j) => entryOf('U')(j, j)],
        [x, entryOf('X')],
        [y, entryOf('Y')],
      ];
    }
    case 'pencil':
      return [
        [problem.a, entryOf('A')],
        [problem.b, entryOf('B')],
      ];
  }
}

export function whyNotReal(problem: Problem): string | undefined {
  if (isReal(problem)) return undefined;
  const isComplex = (x: Scalar): boolean => toComplex(x)[1] !== 0;
  for (const [rows, place] of partsOf(problem)) {
    const i = rows.findIndex((row) => row.some(isComplex));
    if (i < 0) continue;
    const j = rows[i].findIndex(isComplex);
    return `needs real numbers, but ${place(i, j)} is ${formatScalar(rows[i][j], 4)}`;
  }
  return undefined;
}

/** Two numbers with as many digits as it takes to tell them apart. */
export function toldApart(a: Scalar, b: Scalar): [string, string] {
  let digits = 4;
  while (digits < 17 && formatScalar(a, digits) === formatScalar(b, digits)) digits++;
  return [formatScalar(a, digits), formatScalar(b, digits)];
}
