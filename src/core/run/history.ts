import type { Complex } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import { type Shift, unscaledShift } from '../trace/frame.ts';
import { OPS } from '../trace/move.ts';
import type { Driver } from './driver.ts';

export interface SweepSummary {
  /** The indices of its frames, the deflations that follow it included. */
  frames: Range;
  block: Range;
  /** In the scale of the problem. */
  shift: Shift;
  /**
   * Of a rational step, in the scale of the problem: one pole, or one for each row of the block but its last. There, null
   * is a pole at infinity. They are `mixed` if the step is no function of the matrix.
   */
  poles?: (Complex | null)[] | 'mixed';
  /** Rotations applied as similarities since the set-up, this sweep's included. */
  similarities: number;
  /** What coupled the last row of the block before and after, relative to the norm. */
  before: number;
  after: number;
}

export interface DeflationSummary {
  frame: number;
  sweep: number;
  /** The matrix split after this row. */
  row: number;
}

/** What a run keeps besides checkpoints. `sweeps[0]` is sweep 1. */
export interface History {
  sweeps: SweepSummary[];
  deflations: DeflationSummary[];
}

function nextPoles({ method, progress: { block, phase }, state }: Driver): SweepSummary['poles'] {
  const poleAt = (position?: number) => method.analysis?.rationalPole?.(state, block, position);
  const common = phase === 'sweep' && poleAt();
  if (!common) return undefined;
  const poles =
    common === 'several'
      ? Array.from({ length: block.last - block.first }, (_, k) => poleAt(block.first + k))
      : [common];
  if (!poles.every((pole) => pole !== 'several')) return 'mixed';
  return poles.map((pole) => (pole ? ldexpComplex(pole, state.exponent) : null));
}

/** What a fallback leaves of the poles that were planned. */
function polesOfFallback({ method }: Driver, block: Range, planned: SweepSummary['poles']): SweepSummary['poles'] {
  if (method.analysis?.fallbackKeepsPoles) return planned;
  if (!method.analysis?.fallsBackAtLastRow || !Array.isArray(planned)) return undefined;
  const kept = Array.from({ length: block.last - block.first - 1 }, (_, k) => planned[planned.length > 1 ? k : 0]);
  return kept.some(Boolean) ? [...kept, null] : undefined;
}

/** Runs the next segment, and adds it to the history. */
export function advanceWithHistory(driver: Driver, history: History): void {
  const { progress, recorder, state } = driver;
  const { block, sweeps } = progress;
  const first = recorder.length;
  // Where a 2 × 2 block can be final, it is the row above it that converges.
  const mayPair = driver.method.results?.pair !== undefined && block.last - block.first > 1;
  const coupling = (): number =>
    Math.min(progress.couplings[block.last - 1], progress.couplings[block.last - (mayPair ? 2 : 1)]) / state.norm;
  const before = coupling();
  const planned = nextPoles(driver);
  driver.onDeflation = (row) => history.deflations.push({ frame: recorder.length - 1, sweep: progress.sweeps, row });
  driver.advance();
  driver.onDeflation = undefined;
  if (progress.sweeps === sweeps || !progress.shift) return;
  const op = driver.method.analysis?.rotationOp ?? 'similarity';
  const poles = progress.shift.fallback ? polesOfFallback(driver, block, planned) : planned;
  history.sweeps.push({
    frames: { first, last: recorder.length - 1 },
    block,
    shift: unscaledShift(progress.shift, state.exponent),
    ...(poles && { poles }),
    similarities: recorder.countOf(op) - (progress.setUpCounts?.[OPS.indexOf(op)] ?? 0),
    before,
    after: coupling(),
  });
}
