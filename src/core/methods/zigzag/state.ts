import { type Matrix, type Range, zeros } from '../../numeric/matrix.ts';
import type { Problem } from '../../problems/problem.ts';
import { DEFAULT_PATTERN, type Letter, letterAt } from '../../rotations/letters.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { Aim } from '../../trace/inner.ts';
import type { Options } from '../options.ts';
import { createDenseState, type DenseState } from '../shared/dense/state.ts';

/** A letter of the chain, and its place in the option `pattern`. A letter that a safeguard chose has no place. */
export interface Joint {
  letter: Letter;
  index?: number;
}

/**
 * A = Q R, where Q has one rotation for each pair of rows, in any order, and `matrix` holds the triangle R.
 *
 *        [    x x x x
 *   r  [ [      x x x
 *   l  [ [        x x
 *        [          x
 */
export interface ZigzagState extends DenseState {
  chain: Rotations;
  /** 1 for each slot of the chain that is drawn. The others hold the identity. */
  inChain: Uint8Array;
  /** Entry k says how the rotation on row k stands to the one below it. */
  joints: Joint[];
  pattern: string;
  /** The letter that enters at the bottom in the sweep under way, or else in the next one. */
  entering: Joint;
  sweeps: number;
  /** Whether the rows are of very different sizes, or were before balancing. */
  graded: boolean;
  misfit: Rotations;
  /** The one of a sweep's first two rotations that fuses with the chain. */
  opening: Rotations;
  /** Only for pictures: the vector that fixed the first rotation. */
  aim: Aim | undefined;
  /** Room for a row of R, and for its last two columns. */
  carried: Float64Array;
  columns: Matrix;
}

export const jointOf = (pattern: string, index: number): Joint => ({ letter: letterAt(pattern, index), index });

export function createState(problem: Problem, options: Options, eigenvaluesOnly: boolean): ZigzagState {
  const dense = createDenseState(problem, options, eigenvaluesOnly);
  const { size } = dense;
  const { pattern = DEFAULT_PATTERN } = options;
  const length = Math.max(0, size - 2);
  return {
    ...dense,
    chain: identityRotations(size - 1),
    inChain: new Uint8Array(size - 1),
    joints: Array.from({ length }, (_, index) => ({ letter: 'l', index })),
    pattern,
    entering: jointOf(pattern, length),
    sweeps: 0,
    graded: false,
    misfit: identityRotations(1),
    opening: identityRotations(1),
    aim: undefined,
    carried: new Float64Array(2 * size),
    columns: zeros(size, 2),
  };
}

/** The joint below the rotation on this row. The last rotation of the block has the entering letter. */
export const jointBelow = ({ joints, entering }: ZigzagState, block: Range, row: number): Joint =>
  row === block.last - 1 ? entering : joints[row];

export const wordOf = ({ joints }: ZigzagState): string => joints.map(({ letter }) => letter).join('');
