import { type Scalar, toComplex } from '../../core/numeric/complex.ts';
import { type Rows, toRows } from '../../core/numeric/matrix.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import type { Cells } from './cells.ts';
import { type Dimension, type Draft, FIRST_DRAFTS, LIMITS } from './draft.ts';

/** With every digit, so that it reads back exactly. */
function spell(x: Scalar): string {
  const [re, im] = toComplex(x);
  if (im === 0) return `${re}`;
  return re === 0 ? `${im}i` : `${re}${im < 0 ? '' : '+'}${im}i`;
}

export const cellsOf = (rows: Rows): Cells => rows.map((row) => row.map(spell));

type Editable = Extract<Problem, { kind: Draft['kind'] }>;

/** A polynomial is edited as a matrix polynomial of size 1, and a semiseparable matrix by its entries. */
function editable(problem: Problem): Editable {
  if (problem.kind === 'polynomial')
    return { kind: 'matrix-polynomial', coefficients: problem.coefficients.map((coefficient) => [[coefficient]]) };
  return problem.kind === 'semiseparable' ? { kind: 'matrix', rows: toRows(denseMatrix(problem)) } : problem;
}

function partsOf(problem: Editable): { shape: Partial<Draft>; matrices: Record<string, Rows> } {
  if (problem.kind === 'matrix') return { shape: { size: problem.rows.length }, matrices: { A: problem.rows } };
  if (problem.kind === 'pencil') return { shape: { size: problem.a.length }, matrices: { A: problem.a, B: problem.b } };
  if (problem.kind === 'matrix-polynomial') {
    const { coefficients } = problem;
    const degree = coefficients.length - 1;
    return {
      shape: { size: coefficients[0].length, degree },
      matrices: Object.fromEntries(coefficients.map((rows, k) => [`A${degree - k}`, rows])),
    };
  }
  const { unitary, x, y } = problem;
  return {
    shape: { size: x.length, rank: x[0].length, diagonal: 'diagonal' in unitary },
    matrices: {
      X: x,
      Y: y,
      ...('rows' in unitary ? { U: unitary.rows } : { diagonal: unitary.diagonal.map((z) => [z]) }),
    },
  };
}

export function draftOf(given: Problem): Draft | 'too large' {
  if (given.kind === 'semiseparable' && orderOf(given) > LIMITS.size) return 'too large';
  const problem = editable(given);
  const parts = partsOf(problem);
  const draft = { ...FIRST_DRAFTS[problem.kind], ...parts.shape };
  if (Object.entries(LIMITS).some(([dimension, limit]) => draft[dimension as Dimension] > limit)) return 'too large';
  return {
    ...draft,
    sheets: Object.fromEntries(Object.entries(parts.matrices).map(([id, rows]) => [id, { cells: cellsOf(rows) }])),
  };
}
