import { phase, setComplexAt } from '../../numeric/complex.ts';
import { entry, pairFrom, setEntry, zeros } from '../../numeric/matrix.ts';
import type { Problem } from '../../problems/problem.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { generateReal } from '../../rotations/real-sines.ts';
import { matrixNode } from '../../trace/matrix-node.ts';
import { defineMove } from '../../trace/move.ts';
import { productNode } from '../../trace/nodes.ts';
import { position, rowPair } from '../../trace/phrases.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type FormState, identityForm } from '../amvw/form.ts';
import { chainQ, picture } from '../amvw/picture.ts';
import type { Options } from '../options.ts';
import { reflectColumn } from '../shared/dense/set-up.ts';
import { createDenseState, type DenseState } from '../shared/dense/state.ts';

export type UnitaryState = DenseState & FormState;

export function createState(problem: Problem, options: Options, eigenvaluesOnly: boolean): UnitaryState {
  const dense = createDenseState(problem, options, eigenvaluesOnly);
  return { ...dense, norm: 1, form: identityForm(dense.size, false) };
}

export const eliminated = defineMove<UnitaryState>('extend', {
  op: 'eliminate',
  title: 'The chain grows',
  say: ({ row }) =>
    `Clearing entry ${position(row + 1, row)} takes out a rotation on ${rowPair(row)}, which joins $Q$. The columns are orthonormal, so the rest of row ${row + 1} vanishes too.`,
  draw: (at) => {
    const { row, state } = at;
    return productNode([
      chainQ(at, { q: { first: row, last: row } }, 0, row + 1, 'Q'),
      matrixNode(state.matrix, { id: 'matrix', name: 'R', changedRows: pairFrom(row) }),
    ]);
  },
});

export const factored = defineMove<UnitaryState>('factor', {
  op: 'factor',
  title: 'Factorization',
  say: () => 'What remains is a diagonal $D$ of phases. From here on, $A$ = $QD$ takes only O($n$) numbers.',
  draw: (at) => picture(at),
});

function factor(state: UnitaryState, recorder: Recorder): void {
  const { matrix, form, size } = state;
  for (let row = 0; row < size - 1; row++) {
    const head = generateReal(form.q, row, entry(matrix, row, row), entry(matrix, row + 1, row));
    rotateRowsBack(matrix, form.q, row, row, row + 1);
    matrix.data.fill(0, 2 * row * size, 2 * (row + 1) * size);
    setEntry(matrix, row, row, head);
    setEntry(matrix, row + 1, row, [0, 0]);
    recorder.note(eliminated, row);
  }
  for (let row = 0; row < size; row++) setComplexAt(form.d, row, phase(entry(matrix, row, row)));
  // Checkpoints of the iteration need not carry it.
  state.matrix = zeros(0);
  recorder.note(factored);
}

/** A stage for each reflector, and a last one for the factorization. Balancing would spoil a unitary matrix. */
export function setUp(state: UnitaryState, stage: number, recorder: Recorder): number {
  if (stage < state.size - 1) reflectColumn(state, stage, recorder);
  else factor(state, recorder);
  return (stage + 1) / state.size;
}
