import { formatReal } from '../../numeric/format.ts';
import { type Matrix, setEntry } from '../../numeric/matrix.ts';
import { denseMatrix } from '../../problems/dense.ts';
import type { Problem } from '../../problems/problem.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { ascending } from '../../rotations/pattern.ts';
import { identityRotations, setRotation } from '../../rotations/rotations.ts';
import type { Expression, RotationNode } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import { defineMove } from '../../trace/move.ts';
import { productNode } from '../../trace/nodes.ts';
import { position, rowPair, subscript } from '../../trace/phrases.ts';
import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';
import { whyNotSymmetric } from '../shared/dense/symmetric.ts';
import { formOfDense, type GivensVector, givenForm, normalize } from './form.ts';
import { RANKS, span, stripsOf, triangle } from './picture.ts';

interface State extends GivensVector {
  size: number;
  /** S, less the rotations that stand in front of it. */
  matrix: Matrix;
}

function formOf(problem: Problem): GivensVector | undefined {
  if (problem.kind !== 'semiseparable') return formOfDense(denseMatrix(problem));
  const form = givenForm(problem);
  normalize(form);
  return form;
}

/** The product once this many rotations have been multiplied in. */
function picture(state: State, used: number, hints: MatrixHints): Expression {
  const { c, s, size, matrix } = state;
  const waiting = Array.from({ length: size - 1 - used }, (_, i): RotationNode => {
    const row = size - 2 - i;
    return { type: 'rotation', id: `rotation ${row}`, row, c: c[row], s: s[row] };
  });
  const chain = ascending(0, size - 2);
  return productNode(
    [
      waiting.length > 0 && productNode(waiting, { id: 'chain', chain, ...(used === 0 && { name: 'Q' }) }),
      matrixNode(matrix, { id: 'matrix', regions: [triangle(0, used, 'rank 1')], ...hints }),
    ],
    { ranks: RANKS },
  );
}

const start = defineMove<State>('start', {
  op: 'start',
  title: 'The input',
  say: ({ state }) =>
    `$S$ is symmetric, of order ${state.size}, and every block within its lower triangle has rank one at most.`,
  draw: ({ state }) => picture(state, state.size - 1, { name: 'S' }),
});

const factored = defineMove<State>('factor', {
  op: 'factor',
  title: 'Rotations and vector',
  say: ({ state }) =>
    `Neighbouring rows are proportional up to the diagonal, so one rotation clears a whole row: $S$ = $QR$. The rotations are ($c$, $s$), and $v$ holds the signed lengths of the columns from the diagonal down. $R$ begins with $v₁$ = ${formatReal(state.v[0])}.`,
  draw: ({ state }) => picture(state, 0, { name: 'R', strips: stripsOf(state) }),
});

const spread = defineMove<State>('spread', {
  op: 'apply',
  title: 'One row more',
  say: ({ state: { c, s, v }, row }) =>
    `The rotation on ${rowPair(row)} shares out row ${row + 1}, up to its diagonal: $c${subscript(row)}$ = ${formatReal(c[row], 3)} of it stays and $s${subscript(row)}$ = ${formatReal(s[row], 3)} of it moves down. Entry ${position(row + 1, row + 1)} is now $v${subscript(row + 1)}$ = ${formatReal(v[row + 1])}.`,
  draw: ({ state, row }) =>
    picture(state, row + 1, {
      ...(row + 2 === state.size && { name: 'S' }),
      changedRows: span(row, row + 1),
      strips: stripsOf(state, [row]),
    }),
});

/** Multiplies by rotation k, or with the sign −1 by its inverse. */
function rotate({ c, s, size, matrix }: State, k: number, sign: 1 | -1): void {
  const inverse = identityRotations(1);
  setRotation(inverse, 0, [c[k], 0], [-sign * s[k], 0]);
  rotateRowsBack(matrix, inverse, 0, k, 0, size - 1);
}

export const givensVector: Factorization<State> = {
  id: 'givens-vector',
  title: 'Givens-vector form',
  summary: 'It shows how n − 1 rotations and a vector build a symmetric semiseparable matrix.',
  options: [],
  listing: {
    title: 'Building the matrix',
    lines: [
      listingLine('take the matrix', [start]),
      listingLine('clear its rows from the bottom: S = QR', [factored]),
      listingLine('for each rotation, from the top:'),
      listingLine('multiply it in, which spreads one row over two', [spread], 1),
    ],
  },
  whyUnsuitable: (problem) =>
    whyNotSymmetric(problem, {}) ??
    whyNotDenseMatrix(problem) ??
    (formOf(problem)
      ? undefined
      : 'needs a semiseparable matrix, such as min(i, j), but a block in the lower triangle of this one has a rank above 1. Semiseparable QR reduces any symmetric matrix to that form'),
  create(problem) {
    const matrix = denseMatrix(problem);
    return { ...(formOf(problem) as GivensVector), size: matrix.height, matrix };
  },
  start,
  run(state, recorder) {
    const { size, matrix } = state;
    for (let k = size - 2; k >= 0; k--) {
      rotate(state, k, -1);
      for (let j = 0; j <= k; j++) setEntry(matrix, k + 1, j, [0, 0]);
    }
    recorder.note(factored);
    for (let k = 0; k < size - 1; k++) {
      rotate(state, k, 1);
      recorder.note(spread, k);
    }
    return `${size - 1} ${size === 2 ? 'rotation' : 'rotations'} and a vector of length ${size} give the lower triangle, and symmetry gives the rest.`;
  },
};
