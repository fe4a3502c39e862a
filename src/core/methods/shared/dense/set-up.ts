import { conjugated } from '../../../numeric/complex.ts';
import { formatReal } from '../../../numeric/format.ts';
import { reflectColumnAway } from '../../../numeric/hessenberg.ts';
import { reflectRows } from '../../../numeric/householder.ts';
import { copy, frobeniusNorm } from '../../../numeric/matrix.ts';
import { scaleToOrdinarySize } from '../../../numeric/scaling.ts';
import type { Expression } from '../../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../../trace/matrix-node.ts';
import { defineMove, type Moment } from '../../../trace/move.ts';
import { reflectorNode } from '../../../trace/nodes.ts';
import type { Recorder } from '../../../trace/recorder.ts';
import { listingLine } from '../../method.ts';
import { balance } from './balance.ts';
import { grade } from './grading.ts';
import type { DenseState } from './state.ts';

const picture = ({ state }: Moment<DenseState>, hints?: MatrixHints): Expression =>
  matrixNode(state.matrix, { id: 'matrix', name: 'A', ...hints });

export const start = defineMove<DenseState>('start', {
  op: 'start',
  title: 'The input',
  say: ({ state }) =>
    state.isCompanion
      ? `The companion matrix $A$, of order ${state.size}, has the roots as its eigenvalues.`
      : `The matrix $A$ has order ${state.size}. Nothing that follows will change its eigenvalues, except by rounding.`,
  draw: picture,
});

const rescaled = defineMove<DenseState>('rescale', {
  op: 'setup',
  title: 'Scaling',
  say: ({ state }) =>
    `The entries are of extreme size, so $A$ is multiplied by 2^${formatReal(-state.exponent)}. The eigenvalues are scaled back at the end.`,
  draw: picture,
});

const balanced = defineMove<DenseState>('balance', {
  op: 'setup',
  title: 'Balancing',
  say: ({ state }) =>
    `Rows and columns are scaled by powers of two, without rounding, until their norms match.${Number.isFinite(state.norm) ? ` The norm of $A$ is now ${formatReal(state.norm)}.` : ''}`,
  draw: picture,
});

const graded = defineMove<DenseState>('grade', {
  op: 'setup',
  title: 'Grading',
  say: () =>
    'The roots differ too widely in size for balancing. Rows and columns are scaled by powers of two instead, until each row has the size of one root, the largest first.',
  draw: picture,
});

export const reflectionSentence = ({ row }: Moment<unknown>): string =>
  `A Householder reflector, applied on both sides, clears column ${row} below row ${row + 1}.`;

const reflected = defineMove<DenseState>('reflect', {
  op: 'similarity',
  title: 'Reflection',
  say: reflectionSentence,
  draw: (at) => {
    const changed = { first: at.row, last: at.state.size - 1 };
    return picture(at, { changedRows: changed, changedColumns: changed });
  },
  by: ({ state }) => reflectorNode(state.reflector),
});

export const inputLine = listingLine('take the matrix; scale and balance it', [start, rescaled, balanced, graded]);
export const hessenbergLine = listingLine('make it Hessenberg, by a reflector for each column', [reflected]);

export function rescale(state: DenseState, recorder: Recorder): void {
  const exponent = scaleToOrdinarySize(state.matrix.data);
  if (state.kept) state.kept.a = copy(state.matrix);
  if (exponent === 0) return;
  state.exponent += exponent;
  state.norm = frobeniusNorm(state.matrix);
  recorder.note(rescaled);
}

/** Balancing comes before scaling, which could flush the small entries that it would have saved. */
export function balanceAndRescale(state: DenseState, recorder: Recorder): void {
  if (state.rowSizes) {
    grade(state.matrix, state.rowSizes, state.balancing);
    state.norm = frobeniusNorm(state.matrix);
    recorder.note(graded);
  } else if (state.mayBalance && balance(state.matrix, state.balancing)) {
    state.norm = frobeniusNorm(state.matrix);
    recorder.note(balanced);
  }
  rescale(state, recorder);
}

/** One step of the reduction to Hessenberg form. It leaves the first unit vector fixed. */
export function reflectColumn(state: DenseState, column: number, recorder: Recorder): void {
  const { matrix, reflector, kept } = state;
  if (!reflectColumnAway(matrix, reflector, column)) return;
  if (kept) reflectRows(kept.transposedP, conjugated(reflector), column + 1, 1);
  recorder.note(reflected, column + 1);
}

/** The whole set-up of a method that iterates on a Hessenberg matrix; see `Method.setUp`. */
export function reduceToHessenberg(state: DenseState, stage: number, recorder: Recorder): number {
  if (stage === 0) balanceAndRescale(state, recorder);
  reflectColumn(state, stage, recorder);
  return (stage + 1) / state.size;
}
