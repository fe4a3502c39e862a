import type { Complex } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';
import type { Expression } from './expression.ts';

export interface Shift {
  value: Complex;
  kind: 'wilkinson' | 'rayleigh' | 'smallest-first' | 'fixed' | 'none' | 'exceptional' | 'chosen';
  /** The further shifts of a sweep that has several. */
  others?: Complex[];
  /** Why the method took another kind of step than its own, if it did. */
  fallback?: string;
}

/** The state just after one elementary operation. */
export interface Frame {
  op: string;
  /** 0 during set-up, which includes the reduction; then 1, 2, … */
  sweep: number;
  /** Order of the matrix. */
  size: number;
  expression: Expression;
  /** The unitary P for which this frame's matrix is Pᴴ (the last frame's) P. */
  by?: Expression;
  /** Position in the trace. */
  index: number;
  /** The operation's name within its method; the lines of a listing refer to it. */
  move: string;
  title: string;
  /** What just happened, and why. Symbols stand between dollar signs. */
  text: string;
  /** The upper of the rows on which it happened. */
  row: number;
  /** The rows being iterated on. Absent during the reduction. */
  block?: Range;
  /** Rows at the bottom that only an embedding has added. */
  padding?: number;
  /** Each k after whose row the matrix has split. */
  splits: number[];
  /** The sweep's shift, in the scale of the matrix drawn. */
  shift?: Shift;
}
