import { type Complex, complexAt, subtract } from '../../numeric/complex.ts';
import { entry, type Matrix, type Range, setEntry, submatrix } from '../../numeric/matrix.ts';
import { needsKind, whyTooLarge } from '../../problems/objections.ts';
import type { Problem } from '../../problems/problem.ts';
import type { RankStructure } from '../../trace/expression.ts';
import { polesOf } from '../hessenberg-like/state.ts';
import type { Options } from '../options.ts';
import { createDenseState, type DenseState } from '../shared/dense/state.ts';
import type { Planned } from './plans.ts';

export interface Placed extends Planned {
  id: number;
}

/** A − μI = (left rotations) · `matrix` · (right rotations), on the rows of `active`. */
export interface FactoredState extends DenseState {
  left: Placed[];
  /** From the right end inwards. */
  right: Placed[];
  /** Rotations taken out so far, which numbers them. */
  taken: number;
  active: Range;
  shift: Complex;
  /** Whether the picture has + μI, so that it stands for A. */
  showsShift: boolean;
  /** The diagonal D of Z + D. */
  poles: Float64Array;
  /** The semiseparability rank that the factorization in hand works with. */
  width: number;
  /** The rows and columns whose strictly lower triangle still has that rank. */
  structured: Range;
  /** What the whole picture is promised to have. */
  ranks: RankStructure & { label: string };
}

const MAX_ORDER = 100;

export const whyNotFactorable = (problem: Problem): string | undefined =>
  problem.kind === 'pencil'
    ? needsKind('one matrix', problem)
    : whyTooLarge(problem, MAX_ORDER, ', since it is meant for watching');

export function createFactoredState(problem: Problem, options: Options): FactoredState {
  const dense = createDenseState(problem, options, false);
  const whole = { first: 0, last: dense.size - 1 };
  return {
    ...dense,
    left: [],
    right: [],
    taken: 0,
    active: whole,
    shift: [0, 0],
    showsShift: false,
    poles: polesOf(options, dense.size),
    width: dense.size - 1,
    structured: whole,
    ranks: { label: 'A' },
  };
}

export function subtractOnDiagonal(a: Matrix, { first, last }: Range, amount: (i: number) => Complex): void {
  for (let i = first; i <= last; i++) setEntry(a, i, i, subtract(entry(a, i, i), amount(i)));
}

/** A copy of the active block, less a diagonal: by default Z = A − D. */
export function activeBlock(
  { matrix, active, poles }: FactoredState,
  diagonal = (i: number): Complex => complexAt(poles, i),
): Matrix {
  const block = submatrix(matrix, active, active);
  subtractOnDiagonal(block, { first: 0, last: block.height - 1 }, (i) => diagonal(active.first + i));
  return block;
}

/** Whether the width is less than that of any matrix of the active block's order. */
export const hasStructure = ({ width, active }: FactoredState): boolean => width < active.last - active.first;
