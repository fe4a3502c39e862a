import { useMemo } from 'react';
import { discoveriesOf } from '../../core/analysis/discoveries.ts';
import { contractionIn, type Ranked, rankingAfter, rankingOf } from '../../core/analysis/spectrum/contraction.ts';
import {
  functionOf,
  hasDifferingPoles,
  haveFunctions,
  meanFunctionOf,
  type StepFunction,
  shiftsOf,
} from '../../core/analysis/spectrum/step-function.ts';
import type { Survey } from '../../core/analysis/spectrum/survey.ts';
import { hasConstantShift } from '../../core/methods/options.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import { countOf } from '../../core/run/result.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { DRAG_PAUSE_MS, INFINITY, isSteered, listedPoles } from '../../viewer/steering.ts';
import { MAX_SURVEY_ORDER } from '../../viewer/worker/limits.ts';
import type { RunSummary } from '../../viewer/worker/types.ts';
import { type Query, useQuery } from '../hooks/use-query.ts';

/** Whether p is the function of one sweep, or the product over all sweeps so far. */
export type Scope = 'this' | 'all';

export interface Eigenvalue {
  /** It may be infinite. */
  value: Complex;
  row: number;
  /** The frame in which it is found. It is infinite if the run stops before that. */
  frame: number;
}

/** What one sweep, or all up to it, do to the eigenvalues of its block. */
export interface Effect {
  /** From 1. */
  number: number;
  sweep: SweepSummary;
  /** The rate that is followed is that of the block below this row, from 0. */
  position: number;
  /** Whether p depends on the position. */
  differing: boolean;
  /** The poles that are taken in turn, if p is the mean over them. */
  averaged?: Complex[];
  /** Undefined if the sweeps are no functions of the matrix. */
  p?: StepFunction;
  /** It needs p and all the eigenvalues, and so does `predicted`. */
  ranking?: Ranked[];
  /** log₁₀ of the factor by which the block below the position shrinks. */
  predicted?: number;
  measured?: number;
}

const askSurvey: Query<Survey & { source: RunSpec['source'] }> = async (api, spec) => {
  if (isSteered(spec)) await new Promise((resolve) => setTimeout(resolve, DRAG_PAUSE_MS));
  return { ...(await api.spectrum.survey(spec)), source: spec.source };
};

/**
 * The eigenvalues of the run shown, and what its sweep of this number does to them. More may be `awaited`.
 * A printed plot cannot wait for them, and gives them as `known`.
 */
export function useSpectrum(
  { spec, run }: { spec: RunSpec; run: RunSummary },
  number: number,
  scope: Scope,
  asked: number | undefined,
  known?: Complex[],
): { eigenvalues: Eigenvalue[]; effect?: Effect; awaited: boolean } {
  const surveyable = run.order <= MAX_SURVEY_ORDER;
  // A survey needs no recording and its order is bounded, so a shared worker will do.
  const { value: survey, error, stale } = useQuery(surveyable ? askSurvey : undefined, 'task');
  // During a drag the last survey stands in, since the eigenvalues are the same.
  const missing = countOf(run.result) < run.order;
  const surveyed = missing && survey?.source === spec.source ? survey.eigenvalues : known;
  const couplings = stale ? undefined : survey?.couplings;

  const eigenvalues = useMemo((): Eigenvalue[] => {
    const finite = discoveriesOf(run);
    const taken = new Set(finite.map(({ row }) => row));
    // The set-up moves infinite eigenvalues to the bottom, so they have the last of the rows that are left.
    const infinite = Array.from({ length: run.order }, (_, k) => run.order - 1 - k)
      .filter((row) => !taken.has(row))
      .slice(0, run.result.infinite ?? 0)
      .map((row) => ({
        value: INFINITY,
        row,
        frame: run.deflations.find((split) => split.row === row - 1)?.frame ?? 0,
      }));
    const found = [...finite, ...infinite].sort((a, b) => a.row - b.row);
    const frameOf = (row: number): number => found.find((one) => one.row === row)?.frame ?? Number.POSITIVE_INFINITY;
    return surveyed?.map((value, row) => ({ value, row, frame: frameOf(row) })) ?? found;
  }, [run, surveyed]);

  const predicted = useMemo((): Effect | undefined => {
    const sweep = run.sweeps[number - 1];
    if (!sweep) return undefined;
    const { block } = sweep;
    // As many rows converge at the bottom as there are shifts.
    const position = Math.max(block.first, Math.min(block.last - 1, asked ?? block.last - shiftsOf(sweep).length));
    const [soFar, from] = [run.sweeps.slice(0, number), scope === 'all' ? 0 : number - 1];
    const sweeps = soFar.slice(from);
    const averaged = scope === 'this' ? listedPoles({ spec, run }) : undefined;
    const effect = { number, sweep, position, averaged, differing: !averaged && sweeps.some(hasDifferingPoles) };
    if (!haveFunctions(sweeps)) return effect;
    const p = averaged ? meanFunctionOf(sweep, averaged) : functionOf(sweeps, position);
    if (eigenvalues.length < run.order) return { ...effect, p };
    const values = eigenvalues.map(({ value }) => value);
    const ranking = averaged ? rankingOf(values, block, p) : rankingAfter(values, soFar, from, position);
    return { ...effect, p, ranking, predicted: contractionIn(ranking, position - block.first) };
  }, [spec, run, eigenvalues, number, scope, asked]);

  // With a constant shift, a mean rate is measured over one round of the poles.
  const round = hasConstantShift(spec.options) ? Math.min(number, predicted?.averaged?.length ?? 1) : 1;
  const [before, after] = [scope === 'all' ? 0 : number - round, number].map(
    (count) => predicted && couplings?.[count]?.[predicted.position],
  );
  const measured = before && after !== undefined ? Math.log10(after / before) / round : undefined;
  const awaited = surveyable && (stale || (!survey && !error));
  return { eigenvalues, effect: predicted && { ...predicted, measured }, awaited };
}
