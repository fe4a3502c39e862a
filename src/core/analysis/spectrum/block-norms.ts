import type { Driver } from '../../run/driver.ts';
import { advanceWithHistory, type History } from '../../run/history.ts';
import { sweepsWorthPlotting } from '../convergence.ts';
import { contractions } from './contraction.ts';
import { eigenvaluesInUserUnits, type Tie, tiesOf } from './stalled-run.ts';
import { haveFunctions, NO_FUNCTION } from './step-function.ts';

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
  /** The blocks that cannot converge with this shift. */
  ties: Tie[];
  /** How many of the samples are worth plotting. The rest only show that a stalled run stays stalled. */
  plotted: number;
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

/**
 * Runs a fresh driver to its end. The number of `sweeps` that it will take says how far to thin. For a run that stalls,
 * `lastSplit` is the sweep after which it last splits.
 */
export function blockNorms(driver: Driver, sweeps: number, lastSplit = sweeps): BlockNorms {
  finishSetUp(driver);
  const { progress, state } = driver;
  const positions = spread(state.size - 2, MAX_POSITIONS);
  const horizon = sweepsWorthPlotting(sweeps, lastSplit);
  const early = spread(horizon, MAX_SAMPLES);
  const counts = horizon < sweeps ? [...early, sweeps] : early;
  const measured: number[][] = [];
  let ended = positions.map(() => false);
  const sample = (): void => {
    measured.push(
      positions.map((k, i) => (ended[i] ? Number.NaN : Math.log10(progress.couplings[k] / (state.norm || 1)))),
    );
    ended = positions.map((k) => progress.splits[k] === 1);
  };
  const history: History = { sweeps: [], deflations: [] };
  sample();
  while (!driver.done) {
    advanceWithHistory(driver, history);
    if (progress.sweeps === counts[measured.length]) sample();
  }

  const table = { positions, counts, measured, ties: [], plotted: early.length };
  if (!haveFunctions(history.sweeps)) return { ...table, predicted: NO_FUNCTION };
  const eigenvalues = eigenvaluesInUserUnits(driver);
  if (!eigenvalues) return { ...table, predicted: 'it needs all the eigenvalues, and the run did not find them' };
  const predicted = contractions(eigenvalues, history.sweeps, counts, positions).map((ratios, s) =>
    ratios.map((ratio, i) => (Number.isNaN(measured[s][i]) ? Number.NaN : measured[0][i] + ratio)),
  );
  return { ...table, predicted, ties: tiesOf(driver, eigenvalues, history.sweeps.at(-1)) };
}
