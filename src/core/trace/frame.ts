import type { Complex } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import type { Expression } from './expression.ts';

export interface Shift {
  value: Complex;
  kind: 'wilkinson' | 'rayleigh' | 'smallest-first' | 'fixed' | 'none' | 'exceptional' | 'chosen' | 'own';
  /** The further shifts of a sweep that has several. */
  others?: Complex[];
  /** The user's shift, in the scale of the problem, if the method could not use it as it was. */
  asked?: Complex;
  /** Why the method took another kind of step than its own, if it did. */
  fallback?: string;
}

/** From the scale of the matrix held to that of the problem. */
export const unscaledShift = (shift: Shift, exponent = 0): Shift => ({
  ...shift,
  value: ldexpComplex(shift.value, exponent),
  ...(shift.others && { others: shift.others.map((other) => ldexpComplex(other, exponent)) }),
});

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
  /** A pencil's B, whose A is `expression`. */
  b?: Expression;
  /** For a pencil, in place of `by`: both matrices are leftᴴ (the last frame's) right. A missing factor is I. */
  left?: Expression;
  right?: Expression;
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
  /** Beside a shift, unless it is 0: the problem's shifts and eigenvalues are those drawn, times 2^exponent. */
  exponent?: number;
}

/** The matrices that a frame holds: one, or the A and B of a pencil. Views go through this list, and never ask which. */
export const matricesOf = ({ expression, b }: Pick<Frame, 'expression' | 'b'>): Expression[] =>
  b ? [expression, b] : [expression];

/** In the order of `matricesOf`. */
export const MATRIX_NAMES = ['A', 'B'];

/** The unitary factors of a frame's step: each of its matrices is leftᴴ (the last frame's) right. */
export const factorsOf = ({
  by,
  left = by,
  right = by,
}: Pick<Frame, 'by' | 'left' | 'right'>): Pick<Frame, 'left' | 'right'> => ({
  left,
  right,
});
