import type { Range } from '../numeric/matrix.ts';
import { ldexp } from '../numeric/scaling.ts';
import { orderOf } from '../problems/problem.ts';
import { solve } from '../results/api.ts';
import type { Driver } from '../run/driver.ts';

export interface RitzStage {
  /** Of the leading block. */
  order: number;
  /** The frames that lead to it from the stage before. */
  frames: Range;
  /** Ascending, in the scale of the problem. */
  values: number[];
}

/** A block of order m takes O(m²) time, so a larger matrix gets fewer stages. */
const stagesFor = (size: number): number => Math.max(8, Math.min(60, 1e7 / size ** 2));

/**
 * Takes a fresh driver through its set-up, and finds the eigenvalues of evenly spread leading blocks, the first and the
 * last among them. Empty if the method has no such blocks, or the input needs no reduction.
 */
export function ritzStages(driver: Driver): RitzStage[] {
  const { method, progress, recorder, state } = driver;
  const stages: RitzStage[] = [];
  const leadingBlock = method.analysis?.leadingBlock;
  if (!leadingBlock) return stages;
  driver.advance();
  while (progress.phase === 'setup') {
    const start = recorder.length;
    driver.advance();
    const block = leadingBlock(state);
    if (!block) continue;
    const [order, previous] = [orderOf(block), stages.at(-1)];
    const stride = Math.ceil(state.size / stagesFor(state.size));
    const due = previous ? order >= Math.min(previous.order + stride, state.size) : order < state.size;
    if (!due || order === previous?.order) continue;
    const { eigenvalues } = solve(block, { method: method.id });
    stages.push({
      order,
      frames: { first: previous ? previous.frames.last + 1 : start, last: recorder.length - 1 },
      values: eigenvalues.map(([re]) => ldexp(re, state.exponent)).sort((a, b) => a - b),
    });
  }
  return stages;
}
