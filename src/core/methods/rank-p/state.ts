import type { Matrix, Range } from '../../numeric/matrix.ts';
import type { Problem } from '../../problems/problem.ts';
import { ascending } from '../../rotations/pattern.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { Aim } from '../../trace/inner.ts';
import type { Options } from '../options.ts';
import { type Chain, chainOf } from '../shared/chain.ts';
import { createDenseState, type DenseState } from '../shared/dense/state.ts';

/** A rotation outside the chains. */
export interface Loose {
  id: string;
  /** One of the diamond, one that rides with it, or one of a chain that is going round. */
  kind: 'misfit' | 'passenger' | 'link';
  g: Rotations;
  row: number;
  /** It stands left of the chain of this number. `rank` is just left of R, and `rank` + 1 is right of it. */
  place: number;
  /** The descending run of the diamond that it belongs to, from the right. For a passenger, the last that it has met. */
  run: number;
}

/**
 * A = Q R, where Q is the product of p ascending chains and `matrix` holds the triangle R.
 *
 *         [   [  x x x x
 *       [ [ [ [    x x x
 *     [ [ [ [        x x
 *     [   [            x
 */
export interface RankState extends DenseState {
  /** The number of chains p, and the option that it follows. */
  rank: number;
  askedRank: number | undefined;
  ignoresDiagonal: boolean;
  groupTurnovers: boolean;
  chains: Rotations;
  /** 1 for each slot that is in use. The others hold the identity. */
  inChain: Uint8Array;
  /** During a reduction: the dense factor between the chains and R. */
  unitary: Matrix | undefined;
  /** As they stand in the product, from left to right. There are none between sweeps. */
  loose: Loose[];
  /** The one that the last operation moved. */
  moving: Loose | undefined;
  /** While the chains of a block go round: how many it has, and how many have gone. */
  width: number;
  turns: number;
  /** The rotation of a reduction's last similarity. */
  turn: Rotations;
  /** Only for pictures: the vector that fixed the first rotations. */
  aim: Aim | undefined;
}

export const createState = (problem: Problem, options: Options, eigenvaluesOnly: boolean): RankState => ({
  ...createDenseState(problem, options, eigenvaluesOnly),
  rank: 0,
  askedRank: options.rank,
  ignoresDiagonal: (options.diagonal ?? 'none') !== 'none',
  groupTurnovers: options.groupTurnovers ?? false,
  chains: identityRotations(0),
  inChain: new Uint8Array(0),
  unitary: undefined,
  loose: [],
  moving: undefined,
  width: 0,
  turns: 0,
  turn: identityRotations(1),
  aim: undefined,
});

export const slotOf = ({ size }: RankState, chain: number, row: number): number => chain * size + row;

/** The number of chains that join this row to the next: none after a split, and one in a block that was narrowed. */
export function widthAt(state: RankState, row: number): number {
  let width = 0;
  while (width < state.rank && state.inChain[slotOf(state, width, row)] === 1) width++;
  return width;
}

/** The chains of a block, from left to right. */
export const chainsOf = (state: RankState, { first, last }: Range, width: number = widthAt(state, first)): Chain[] =>
  Array.from({ length: width }, (_, i) => chainOf(state.chains, ascending(first, last - 1), slotOf(state, i, 0)));
