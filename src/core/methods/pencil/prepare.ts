import { polar } from '../../numeric/complex.ts';
import { copy, frobeniusNorm, type Matrix, toRows, zeros } from '../../numeric/matrix.ts';
import { companionPencil } from '../../problems/pencil.ts';
import type { Problem } from '../../problems/problem.ts';
import type { MethodOptions } from '../options.ts';
import { balance } from '../shared/dense/balance.ts';
import { balanced, balanceTogether, logNorm } from './balance.ts';
import { rankPivots, rankTolerance } from './rank.ts';
import { createState, normOf, type PencilState } from './state.ts';
import { logTop, meanRoot, tropicalRoots } from './tropical.ts';

/** Without balancing, norms within 2^±ORDINARY are left as they are. */
const ORDINARY = 50;

const inputsOf = ({ source, coefficients, a, b }: PencilState): readonly Matrix[] =>
  source === 'polynomial' ? coefficients : [a, b];

function findBalancing(state: PencilState): void {
  if (state.source !== 'matrix') {
    balanceTogether(inputsOf(state), state);
    return;
  }
  // A similarity keeps B = I.
  balance(copy(state.a), state.columnExponents);
  state.rowExponents = state.columnExponents.map((exponent) => -exponent);
  state.balancing = state.columnExponents;
}

/** Whether the sum of zⁱ times matrix i is singular for every z. It is tried at ∞, at 0, and twice on each circle that matters. */
function isSingular(state: PencilState): boolean {
  const { logSizes, size } = state;
  const units = inputsOf(state).map((matrix, i) =>
    Number.isFinite(logSizes[i]) ? balanced(matrix, state, -logSizes[i]) : matrix,
  );
  const block = units[0].height;
  const lacksRank = (matrix: Matrix, norm: number): boolean =>
    rankPivots(matrix, rankTolerance(size) * norm).length < block;

  const lacksRankAt = (logModulus: number, angle: number): boolean => {
    const top = logTop(logSizes, logModulus);
    const weights = logSizes.map((logSize, i) => 2 ** (logSize + i * logModulus - top) || 0);
    const value = zeros(block);
    for (const [i, { data }] of units.entries()) {
      const [re, im] = polar(weights[i], i * angle);
      for (let at = 0; at < data.length; at += 2) {
        value.data[at] += re * data[at] - im * data[at + 1];
        value.data[at + 1] += re * data[at + 1] + im * data[at];
      }
    }
    return lacksRank(
      value,
      weights.reduce((a, b) => a + b),
    );
  };
  return (
    [units[units.length - 1], units[0]].every((matrix) => lacksRank(matrix, frobeniusNorm(matrix))) &&
    tropicalRoots(logSizes).every((root) => lacksRankAt(root, 1) && lacksRankAt(root, 2))
  );
}

/** Gives each matrix about the norm of the identity. */
function scalePair(state: PencilState): void {
  const [p, q] = state.logSizes.map((logSize) =>
    Number.isFinite(logSize) ? Math.round(logSize - Math.log2(state.size) / 2) : 0,
  );
  state.a = balanced(state.a, state, -p);
  state.b = balanced(state.b, state, -q);
  state.exponent = p - q + 0;
}

/** Forms the companion pencil of P(g z), whose largest coefficient has a norm near 1. */
function scalePolynomial(state: PencilState): void {
  const logScale = state.scaling.logScale ?? meanRoot(state.logSizes);
  const top = logTop(state.logSizes, logScale);
  if (!Number.isFinite(top)) return;
  state.coefficients = Object.freeze(
    state.coefficients.map((matrix, i) => balanced(matrix, state, i * logScale - Math.round(top))),
  );
  Object.assign(state, companionPencil(state.coefficients.map(toRows).reverse()));
  state.exponent = state.logScale = logScale;
}

const differs = (x: Matrix, y: Matrix): boolean => x.data.some((part, k) => part !== y.data[k]);

/** Balances and scales the pencil, and tests whether it is singular. Returns whether the pencil has changed. */
export function prepare(state: PencilState): boolean {
  const { a, b } = state;
  const { balance: mayBalance = true, logScale } = state.scaling;
  if (mayBalance) findBalancing(state);
  state.logSizes = inputsOf(state).map((matrix) => logNorm(matrix, state));
  state.isSingular = state.source !== 'matrix' && isSingular(state);
  state.inputs = Object.freeze(inputsOf(state).map(copy));

  const isExtreme = state.logSizes.some((logSize) => Number.isFinite(logSize) && Math.abs(logSize) > ORDINARY);
  if (!mayBalance && !isExtreme && logScale === undefined) return false;
  if (state.source === 'polynomial') scalePolynomial(state);
  else scalePair(state);
  state.norm = normOf(state.a);
  state.normB = normOf(state.b);
  return state.exponent !== 0 || differs(a, state.a) || differs(b, state.b);
}

/** The state of a run before its first rotation. */
export function scaledPencil(problem: Problem, options: MethodOptions): PencilState {
  const state = createState(problem, options, false);
  prepare(state);
  return state;
}
