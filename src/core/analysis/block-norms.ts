import type { Driver } from '../run/driver.ts';
import { solvedRows } from '../run/findings.ts';
import { contractions, type Filter } from './contraction.ts';

/** What joins the rows up to k with the rows below, over a run. Tables are by sample and then by position. */
export interface BlockNorms {
  /** The rows k, from 0. */
  positions: number[];
  /** The sweeps done at each sample, from 0. */
  counts: number[];
  /** log₁₀ of the coupling, relative to the norm. NaN once a sample has shown it split. */
  measured: number[][];
  /** The first sample times the predicted contraction, or why there is no prediction. */
  predicted: number[][] | string;
}

const MAX_POSITIONS = 48;
const MAX_SAMPLES = 240;

/** At most `most` of the whole numbers from 0 to `last`, evenly spread and with both ends. */
function spread(last: number, most: number): number[] {
  const length = Math.max(0, Math.min(last + 1, most));
  return Array.from({ length }, (_, i) => Math.round((i * last) / (length - 1 || 1)));
}

export function finishSetUp(driver: Driver): void {
  while (!driver.done && driver.progress.phase !== 'sweep') driver.advance();
}

/** Runs a fresh driver to its end. The number of `sweeps` that it will take says how far to thin. */
export function blockNorms(driver: Driver, sweeps: number): BlockNorms {
  finishSetUp(driver);
  const { method, progress, state } = driver;
  const positions = spread(state.size - 2, MAX_POSITIONS);
  const counts = spread(sweeps, MAX_SAMPLES);
  const measured: number[][] = [];
  let ended = positions.map(() => false);
  const sample = (): void => {
    measured.push(
      positions.map((k, i) => (ended[i] ? Number.NaN : Math.log10(progress.couplings[k] / (state.norm || 1)))),
    );
    ended = positions.map((k) => progress.splits[k] === 1);
  };
  const filters: Filter[] = [];
  let severalPoles = false;
  sample();
  while (!driver.done) {
    const { block } = progress;
    const ownPole = method.rationalPole?.(state, block);
    driver.advance();
    const { value, others = [], fallback } = progress.shift ?? { value: [0, 0] };
    const pole = fallback ? undefined : ownPole;
    if (pole === 'several') severalPoles = true;
    else filters.push({ block, shifts: [value, ...others], pole });
    if (progress.sweeps === counts[measured.length]) sample();
  }

  const solved = solvedRows(driver);
  const eigenvalues = Array.from({ length: state.size }, (_, row) => solved.get(row)).filter(
    (value) => value !== undefined,
  );
  const table = { positions, counts, measured };
  if (severalPoles)
    return { ...table, predicted: 'the poles differ from row to row, so a sweep is not one function p' };
  if (eigenvalues.length < state.size)
    return { ...table, predicted: 'it needs all the eigenvalues, and the run did not find them' };
  const predicted = contractions(eigenvalues, filters, counts, positions).map((ratios, s) =>
    ratios.map((ratio, i) => (Number.isNaN(measured[s][i]) ? Number.NaN : measured[0][i] + ratio)),
  );
  return { ...table, predicted };
}
