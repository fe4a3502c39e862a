import { drawnSize, type Method, type MethodInfo } from '../../core/methods/method.ts';
import type { Options } from '../../core/methods/options.ts';
import { CATALOGUE, FACTORIZATION_OFFERS } from '../../core/methods/registry/catalogue.ts';
import { preferredMethods } from '../../core/methods/registry/choose.ts';
import { whyNotDivisible } from '../../core/problems/backward-error/leading-coefficient.ts';
import { asPolynomial } from '../../core/problems/companion-form.ts';
import { describeProblem, orderOf, type Problem } from '../../core/problems/problem.ts';
import type { Recording } from '../../core/results/recording.ts';
import { BareDriver, type Supplies } from '../../core/run/bare-driver.ts';
import { reportInterventions } from '../../core/run/intervention-reports.ts';
import { withoutRefusedPerturbations } from '../../core/run/refused-perturbations.ts';
import { runForReplay } from '../../core/run/replay.ts';
import { countOf, type Result } from '../../core/run/result.ts';
import type { Solution } from '../../core/run/solution.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import {
  type Offer,
  type Offers,
  objectionTo,
  optionsFor,
  type RunSummary,
  type TraceSummary,
  type UnsuitableMethod,
} from './types.ts';

export interface RecordedRun<Summary = TraceSummary> {
  problem: Problem;
  options: Options;
  recording: Pick<Recording, 'length' | 'frame' | 'visit' | 'sweeps'>;
  /** What crosses to the page. */
  summary: Summary;
}

function infoOf({
  id,
  title,
  shortTitle,
  summary,
  coupling,
  options,
  smallestFirst,
  reference,
  listings,
}: Method): MethodInfo {
  return { id, title, shortTitle, summary, coupling, options, smallestFirst, reference, listings };
}

export function overview(problem: Problem, options: Options): Offers {
  const offer = <Id>(item: Omit<Offer<Id>, 'whyUnsuitable'> & Pick<Method, 'whyUnsuitable'>): Offer<Id> => ({
    id: item.id,
    title: item.title,
    shortTitle: item.shortTitle,
    summary: item.summary,
    options: item.options,
    smallestFirst: item.smallestFirst,
    whyUnsuitable: item.whyUnsuitable(problem, options),
  });
  return {
    description: describeProblem(problem),
    order: orderOf(problem),
    methods: Object.values(CATALOGUE).map(offer),
    factorizations: Object.values(FACTORIZATION_OFFERS).map(offer),
  };
}

function endingOf(result: Result, order: number): string {
  const { status, message = '', singular, infinite, sweeps, refined } = result;
  if (singular) return message;
  if (status !== 'converged') return `The run did not converge. ${message}`;
  const count = countOf(result);
  const all = `Done: ${count} ${count === 1 ? 'eigenvalue' : 'eigenvalues'}`;
  const found =
    (count < order ? `Stopped as asked: ${count} of ${order} eigenvalues` : all) +
    (infinite ? ` (${infinite} infinite)` : '');
  return `${found} in ${sweeps} ${sweeps === 1 ? 'sweep' : 'sweeps'}${refined ? ', then refined' : ''}.`;
}

/** The caller supplies it, so that the first diagram does not wait for the code that refines roots. */
export type Finish = (driver: BareDriver) => Solution;

const PROGRESS_INTERVAL_MS = 80;

/** Runs the spec's method, whether or not it names a factorization. */
export function recordProblem(
  problem: Problem,
  { options }: RunSpec,
  supplies: Supplies,
  finish: Finish,
  onProgress?: (share: number) => void,
  checkpoints?: number,
): RecordedRun<RunSummary> {
  const driver = new BareDriver(problem, options, supplies);
  let lastReport = performance.now();
  const report = (share: number): void => {
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    onProgress?.(share);
  };
  const replay = runForReplay(driver, report, checkpoints);
  // Eigenvectors and error estimates are left to their panels, so that the first diagram does not wait for their code.
  const recording = { ...finish(driver), ...replay };
  const { frame: _frame, visit: _visit, ...plain } = recording;
  const method = infoOf(driver.method);
  const summary = {
    ...plain,
    ...overview(problem, options),
    drawnOrder: Math.max(orderOf(problem), drawnSize(driver.state)),
    pair: driver.method.start.pencil !== undefined,
    method,
    interventions: reportInterventions(driver.interventions, recording),
    reducesByBlocks: driver.method.analysis?.leadingBlock !== undefined,
    quickVectors: driver.method.results?.factors !== undefined && !driver.method.takesPencils,
    diagnostics: driver.method.analysis?.diagnostics?.map(({ title }) => title) ?? [],
    kind: problem.kind,
    polynomial: asPolynomial(problem) !== undefined,
    listings: method.listings,
    ending: endingOf(plain.result, orderOf(problem)),
  };
  return { problem, options, recording, summary };
}

/** A recording lasts as long as its spec does. */
const recordings = new WeakMap<RunSpec, RecordedRun>();

export const keptRecording = (spec: RunSpec): RecordedRun | undefined => recordings.get(spec);

export function keepRecording(spec: RunSpec, recorded: RecordedRun): RecordedRun {
  recordings.set(spec, recorded);
  return recorded;
}

/** Records the run of the spec's method. */
export function recordOnce(
  problem: Problem,
  spec: RunSpec,
  supplies: Supplies,
  finish: Finish,
  onProgress?: (share: number) => void,
): RecordedRun {
  const recorded = recordings.get(spec) ?? recordProblem(problem, spec, supplies, finish, onProgress);
  return keepRecording(spec, recorded);
}

/** Without a list of poles that was typed for another order. */
export function fittedTo(problem: Problem, options: Options): Options {
  const { diagonal, ...others } = options;
  const misfits = typeof diagonal === 'object' && 'entries' in diagonal && diagonal.entries.length !== orderOf(problem);
  return misfits ? others : options;
}

const needsPencil = (problem: Problem): boolean =>
  problem.kind === 'pencil' || (problem.kind === 'matrix-polynomial' && whyNotDivisible(problem) !== undefined);

/**
 * The same run, less the options that do not fit its problem. The method stays even if it does not suit, unless the
 * problem must be solved as a pencil, which hardly any method takes.
 */
export function adaptedTo(problem: Problem, spec: RunSpec, supplies: Supplies): RunSpec {
  const options = fittedTo(problem, spec.options);
  if (needsPencil(problem) && unsuitableMethodOf(problem, spec))
    return { source: spec.source, options: { ...optionsFor(undefined, options), method: 'auto' } };
  return { ...spec, options: spec.factorization ? options : withoutRefusedPerturbations(problem, options, supplies) };
}

const MAX_SUGGESTIONS = 3;

/** Undefined if the spec's method or factorization takes the problem. */
export function unsuitableMethodOf(
  problem: Problem,
  { options, factorization }: RunSpec,
): UnsuitableMethod | undefined {
  const offers = overview(problem, options);
  const chosen = factorization
    ? offers.factorizations.find(({ id }) => id === factorization)
    : offers.methods.find(({ id }) => id === options.method);
  const objection = chosen && objectionTo(chosen);
  const { method = 'auto' } = options;
  const divides = factorization !== undefined || (method !== 'auto' && !CATALOGUE[method].takesPencils);
  const division = !objection && divides && problem.kind === 'matrix-polynomial' && whyNotDivisible(problem);
  const reason = objection || division;
  if (!reason) return undefined;
  const suggested = [...new Set([...preferredMethods(problem), ...offers.methods.map(({ id }) => id)])]
    .flatMap((id) => offers.methods.filter((offer) => offer.id === id && !offer.whyUnsuitable))
    .filter(({ id }) => !division || CATALOGUE[id].takesPencils)
    .slice(0, MAX_SUGGESTIONS);
  return { ...offers, reason, suggested };
}
