import type { Complex } from '../numeric/complex.ts';

/** What a move knows of its operation beyond the frame. It is plain data, and is worked out only when someone looks. */
export type Inner = Aim | SplitTest | Rerun;

/** The vector that a shift μ defines, and that the first rotation of a sweep turns onto the first axis. */
export interface Aim {
  kind: 'aim';
  /** The matrix of whose first column it is a multiple. Symbols stand between dollar signs. */
  of: string;
  shift: Complex;
  /** The entries that are not zero, from the top of the block. */
  column: Complex[];
  /** What the column gains for each unit that the shift gains. */
  slope: Complex[];
  /** The second shift of a double step, which enters in the same way. */
  partner?: { shift: Complex; slope: Complex[] };
  /** Whether the second column fixes further rotations. */
  isPartial?: boolean;
  /** Whether the method takes only real shifts. */
  real?: boolean;
}

/** The aim of a QR step on a Hessenberg matrix, from the top two entries of its first column. */
export const hessenbergAim = (name: string, top: Complex, below: Complex, shift: Complex = [0, 0]): Aim => ({
  kind: 'aim',
  of: `$${name}$ − $μI$`,
  shift,
  column: [[top[0] - shift[0], top[1] - shift[1]], below],
  // biome-ignore format: one short vector
  slope: [[-1, 0], [0, 0]],
});

/** The test that led to a deflation, for each row of the block but its last. A negative threshold forbids a split. */
export interface SplitTest {
  kind: 'split-test';
  couplings: number[];
  thresholds: number[];
}

/**
 * Says that the operation is a whole routine, which can be run again from the moment's state to tell its small steps.
 * It goes by name, so that a run need not load the telling.
 */
export interface Rerun {
  kind: 'rerun';
  routine: 'restoration' | 'generator-update';
}
