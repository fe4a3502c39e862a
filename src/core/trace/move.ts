import type { Range } from '../numeric/matrix.ts';
import type { Expression } from './expression.ts';
import type { Frame, Shift } from './frame.ts';
import type { Inner, SplitTest } from './inner.ts';

/** Every `op` that a frame can have. */
export const OPS = [
  'start',
  'setup',
  'similarity',
  'turnover',
  'fusion',
  'deflation',
  'pass',
  'bulge',
  'eliminate',
  'apply',
  'factor',
  'shift',
  'diagonal',
  'phase',
  'turnovers',
  'regress',
  'concatenate',
  'restore',
  'equivalence',
] as const;

export type Op = (typeof OPS)[number];

/** All that is known just after an operation. The state is live: whatever is kept must be copied. */
export interface Moment<State> {
  state: State;
  /** The two numbers given to `Recorder.note`. */
  row: number;
  detail: number;
  block: Range;
  /** 1 for each row after which the matrix has split. */
  splits: Uint8Array;
  /** What the last deflation test measured below each row. */
  couplings: Float64Array;
  /** What it held them against. They are valid only in a deflation. */
  thresholds: Float64Array;
  /** Absent during set-up. */
  shift?: Shift;
}

export interface MoveDescription<State> {
  op: Op;
  title: string;
  say(at: Moment<State>): string;
  draw(at: Moment<State>): Expression;
  by?(at: Moment<State>): Expression;
  /** For a pencil: its B, and the factors that take the place of `by`. */
  pencil?(at: Moment<State>): Pick<Frame, 'b' | 'left' | 'right'>;
  /** What goes on inside the operation, if its frame does not tell. A deflation gives its test by default. */
  inner?(at: Moment<State>): Inner | undefined;
  /** The rotations drawn stand on both sides and clear nothing, so perturbing one only acts like another shift. */
  anyRotationIsValid?: boolean;
}

/** One kind of operation of a method, with the means to tell and draw it. They are called only when someone looks. */
export interface Move<State> extends MoveDescription<State> {
  name: string;
  /** The place of `op` in OPS. */
  counter: number;
}

const splitTestOf = ({ block: { first, last }, couplings, thresholds }: Moment<unknown>): SplitTest => ({
  kind: 'split-test',
  couplings: [...couplings.subarray(first, last)],
  thresholds: [...thresholds.subarray(first, last)],
});

export const defineMove = <State>(
  name: string,
  {
    op,
    title,
    say,
    draw,
    by,
    pencil,
    inner = op === 'deflation' ? splitTestOf : undefined,
    anyRotationIsValid = false,
  }: MoveDescription<State>,
): Move<State> =>
  // One shape for all moves keeps `Recorder.note` monomorphic.
  ({ name, counter: OPS.indexOf(op), op, title, say, draw, by, pencil, inner, anyRotationIsValid });
