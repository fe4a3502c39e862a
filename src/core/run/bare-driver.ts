import type { Method, MethodState } from '../methods/method.ts';
import { type Options, validateOptions } from '../methods/options.ts';
import { CATALOGUE, type Catalogue } from '../methods/registry/catalogue.ts';
import { type Choice, chooseMethod } from '../methods/registry/choose.ts';
import { tightenForGrading } from '../methods/shared/deflation.ts';
import type { OwnRule } from '../methods/shared/own-shift.ts';
import { exceptionalShiftIsDue, isStuck, nextShift } from '../methods/shared/shift-policy.ts';
import { EPS } from '../numeric/complex.ts';
import type { CompanionForm } from '../problems/companion-form.ts';
import { InputError } from '../problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../problems/limits.ts';
import { orderOf, type Problem } from '../problems/problem.ts';
import { validateProblem } from '../problems/validate.ts';
import type { Moment } from '../trace/move.ts';
import { Recorder, type Tally } from '../trace/recorder.ts';
import { reasonToGiveUp } from './caps.ts';
import { checked, rehearsedError } from './check.ts';
import { clone } from './clone.ts';
import { finiteCountBelow, resultOf, solvedRows } from './findings.ts';
import { Interventions } from './interventions.ts';
import { perturb } from './perturbation.ts';
import { type Progress, shareDone, startingProgress } from './progress.ts';
import { afterRehearsal, type Rehearsal, type Rehearse } from './rehearsal.ts';
import type { Result } from './result.ts';

const TAMPERED =
  'The iteration finished, but an intervention changed the matrix, so these are the eigenvalues of another one.';

/** A split forced within this many times n of its threshold drops no more than rounding errors do. */
const ROUNDING_MARGIN = 100;

/** The next row from `from` upwards whose coupling is negligible or not finite, or else the row above `first`. */
function nextInDoubt(couplings: Float64Array, thresholds: Float64Array, first: number, from: number): number {
  let k = from;
  while (k >= first && couplings[k] > thresholds[k] && couplings[k] <= Number.MAX_VALUE) k--;
  return k;
}

const rehearse: Rehearse<BareDriver> = (choice, options, enough) => {
  const driver = new BareDriver(choice.problem, options, { methods: CATALOGUE }, true, choice);
  const result = driver.finishUnchecked();
  const error = result.status === 'converged' ? rehearsedError(driver, result, enough) : Number.POSITIVE_INFINITY;
  return { run: driver, error };
};

/** The code that only some runs need. The caller supplies it, so that the page can load it on demand. */
export interface Supplies {
  /** It must hold the code of the method that the options name, and of all methods for `auto`. */
  methods: Catalogue;
  /** `ownRuleOf(options)`. */
  ownRule?: OwnRule;
}

/** All that is needed to go on from between two segments. */
export interface Checkpoint extends Tally {
  state: MethodState;
  progress: Progress;
}

/**
 * Runs any method, one segment at a time: the first frame, a stage of the set-up, or a sweep with the deflations that
 * follow it. Each sweep either leads to a split or counts towards a cap, so a run always ends.
 */
export class BareDriver {
  /** What the method works on: under `auto`, a companion matrix gives way to its polynomial. */
  readonly problem: Problem;
  readonly choice: Choice;
  readonly companion: CompanionForm | undefined;
  /** Why `auto` chose the method. Undefined if it was named. */
  readonly reason: string | undefined;
  readonly method: Method;
  readonly options: Options;
  readonly recorder = new Recorder();
  state: MethodState;
  progress: Progress;
  /** Told of each split, just after its frame. */
  onDeflation: ((row: number) => void) | undefined = undefined;
  readonly interventions: Interventions;
  /** See `FinishedRun`. */
  knownError: number | undefined = undefined;
  private readonly rehearsal: Rehearsal<BareDriver> | undefined;
  private readonly eigenvaluesOnly: boolean;
  private readonly ownRule: OwnRule | undefined;
  private thresholds = new Float64Array(0);

  /**
   * A `Driver` finds its supplies for itself. With `settled`, the problem is taken as valid, and
   * the run is not rehearsed.
   */
  constructor(
    problem: Problem,
    options: Options,
    { methods, ownRule }: Supplies,
    eigenvaluesOnly = false,
    settled?: Choice,
  ) {
    this.options = validateOptions(options);
    this.ownRule = ownRule;
    const { choice, rehearsal } = settled
      ? { choice: settled }
      : afterRehearsal(chooseMethod(validateProblem(problem), this.options, methods), this.options, methods, rehearse);
    this.rehearsal = eigenvaluesOnly ? rehearsal : undefined;
    this.choice = choice;
    this.problem = choice.problem;
    this.method = choice.method;
    this.companion = choice.companion;
    this.reason = choice.reason;
    if (this.options.vectors && orderOf(problem) > MAX_DENSE_ORDER) {
      throw new InputError(`Eigenvectors fill a dense matrix, for which the limit is order ${MAX_DENSE_ORDER}.`);
    }
    if (this.options.shift === 'smallest-first' && !this.method.smallestFirst) {
      throw new InputError(
        `${this.method.id} has no smallest-first shift. Use wilkinson, rayleigh, none, a fixed shift or a formula.`,
      );
    }
    this.interventions = new Interventions(this.options.interventions);
    this.eigenvaluesOnly = eigenvaluesOnly && !this.options.interventions?.length;
    this.state = this.method.create(
      this.problem,
      { ...this.options, scalingShare: choice.scalingShare, graded: choice.graded, logScale: choice.logScale },
      this.eigenvaluesOnly,
    );
    this.progress = startingProgress(this.state.size);
    if (this.interventions.perturbations.size > 0) {
      this.recorder.intervene((move, row, detail, index) => {
        for (const perturbation of this.interventions.perturbations.get(index) ?? []) {
          if (perturb(move, this.moment(row, detail), perturbation)) this.progress.tampered = true;
        }
      });
    }
  }

  get done(): boolean {
    return this.progress.phase === 'done';
  }

  get share(): number {
    return shareDone(this);
  }

  advance(): void {
    const { method, progress, recorder, state } = this;
    if (progress.phase === 'start') {
      recorder.note(method.start);
      progress.phase = 'setup';
    } else if (progress.phase === 'setup') {
      progress.setUpShare = method.setUp(state, progress.stage++, recorder);
      if (progress.setUpShare >= 1) progress.phase = 'test';
    } else if (progress.phase === 'test') {
      this.beginIteration();
    } else if (progress.phase === 'sweep') {
      this.sweep();
    }
  }

  /** If the rehearsal was this very run, goes straight to its end and keeps what it measured. */
  takeOverRehearsal(): void {
    if (!this.rehearsal) return;
    this.restore(this.rehearsal.run.save());
    this.knownError = this.rehearsal.error;
  }

  /** Runs to the end, and checks the result against the problem. */
  finish(): Result {
    return checked(this, this.finishUnchecked());
  }

  finishUnchecked(): Result {
    while (!this.done) this.advance();
    return resultOf(this, this.recorder.tally().counts, this.reason);
  }

  save(): Checkpoint {
    const { state, progress, recorder } = this;
    return { ...clone({ state, progress }), ...recorder.tally() };
  }

  restore(checkpoint: Checkpoint): void {
    this.state = clone(checkpoint.state);
    this.progress = clone(checkpoint.progress);
    this.recorder.rewind(checkpoint);
  }

  moment(row: number, detail: number): Moment<MethodState> {
    const { block, splits, couplings, shift } = this.progress;
    return { state: this.state, row, detail, block, splits, couplings, thresholds: this.thresholds, shift };
  }

  private beginIteration(): void {
    const { method, progress, state } = this;
    const message = method.accuracy?.singular?.(state);
    if (message) {
      progress.phase = 'done';
      progress.outcome = { status: 'breakdown', message, singular: true };
      return;
    }
    progress.phase = 'sweep';
    progress.block = { first: 0, last: state.size - 1 };
    // The last row counts as split from what lies below it.
    progress.splits = new Uint8Array(state.size).fill(1, -1);
    progress.couplings = new Float64Array(state.size);
    this.deflate();
    progress.setUpCounts = this.recorder.tally().counts;
    this.prepareSweep();
  }

  private sweep(): void {
    const { method, progress, state } = this;
    const { block } = progress;
    progress.sweeps++;
    progress.shift = nextShift(method.shifts ?? {}, state, {
      options: this.options,
      block,
      corner: method.corner(state, block),
      coupling: progress.couplings[block.last - 1],
      sweep: progress.sweeps,
      idleSweeps: progress.idleSweeps,
      chosen: this.interventions.shifts.get(progress.sweeps),
      own: this.ownRule && progress.ownShift !== 'failed' ? progress.ownShift : undefined,
    });
    method.sweep(state, block, progress.shift, this.recorder);
    progress.idleSweeps++;
    this.deflate();
    this.prepareSweep();
  }

  /** Splits wherever it can, until the lowest block has been tested and found whole. Each pass but the last gains a row. */
  private deflate(): void {
    const { method, progress, state } = this;
    const { couplings, splits } = progress;
    if (this.thresholds.length !== state.size) this.thresholds = new Float64Array(state.size);
    const { thresholds } = this;
    const tolerance = this.options.deflation === 'aggressive' ? Math.sqrt(EPS) : EPS;
    const verdicts = this.interventions.verdictsAfter(progress.sweeps);
    for (let split = true; split && this.findBlock(); ) {
      const { block } = progress;
      const stagnant = isStuck(progress.idleSweeps);
      // An exceptional shift is made from the last coupling.
      const verdictsOnly = this.eigenvaluesOnly && !state.rowSizes && !exceptionalShiftIsDue(progress.idleSweeps);
      const test = { couplings, thresholds, tolerance, stagnant, verdictsOnly };
      method.measure(state, block, test);
      tightenForGrading(state, block, test);
      const fault = method.accuracy?.breakdown?.(state, block, progress.idleSweeps);
      if (fault) {
        this.stop('breakdown', fault);
        return;
      }
      split = false;
      for (let k = block.last - 1; k >= block.first; k--) {
        if (verdicts === undefined) k = nextInDoubt(couplings, thresholds, block.first, k);
        if (k < block.first) break;
        if (!Number.isFinite(couplings[k])) {
          this.stop('breakdown', `The numbers overflowed at row ${k + 1} in sweep ${progress.sweeps}.`);
          return;
        }
        const negligible = couplings[k] <= thresholds[k];
        if (this.interventions.decideSplit(progress.sweeps, k, negligible)) {
          progress.tampered ||=
            !negligible && couplings[k] > ROUNDING_MARGIN * state.size * thresholds[k] * (EPS / tolerance);
          splits[k] = 1;
          split = true;
          progress.idleSweeps = 0;
          method.deflate(state, block, k, this.recorder);
          this.onDeflation?.(k);
        }
      }
      if (!split && block.last === block.first + 1 && method.results?.pair?.(state, block)) {
        progress.pairs.push(block.first);
        progress.idleSweeps = 0;
        split = true;
      }
    }
  }

  /** Moves on to the lowest block of two or more rows; false if the run has found all that it was asked for. */
  private findBlock(): boolean {
    const { progress, state } = this;
    const { splits } = progress;
    let { last } = progress.block;
    if (progress.pairs.at(-1) === last - 1) last -= 2;
    while (last === 0 || (last > 0 && splits[last - 1] === 1)) last--;
    const { count } = this.options;
    if (last < 0 || (count !== undefined && finiteCountBelow(this, last) >= count)) {
      const all = last < 0 && this.method.accuracy?.verify ? [...solvedRows(this).values()].slice(0, state.size) : [];
      const fault = progress.tampered
        ? TAMPERED
        : all.length > 0
          ? this.method.accuracy?.verify?.(state, all)
          : undefined;
      this.stop(fault ? 'breakdown' : 'converged', fault);
      return false;
    }
    progress.block = { first: splits.lastIndexOf(1, last - 1) + 1, last };
    return true;
  }

  /** Stops the run if there is a reason to, and otherwise asks the user's rule for the next shift. */
  private prepareSweep(): void {
    const { method, ownRule, progress, state } = this;
    const outcome = !this.done && reasonToGiveUp(this);
    if (outcome) this.stop(outcome.status, outcome.message);
    const next = progress.sweeps + 1;
    if (!ownRule || this.done || this.interventions.shifts.has(next)) return;
    const answer = ownRule(method.corner(state, progress.block), next, state.exponent);
    progress.ownShift = typeof answer === 'string' ? 'failed' : answer;
    if (typeof answer === 'string') this.stop('breakdown', answer);
  }

  private stop(status: Result['status'], message?: string): void {
    this.progress.phase = 'done';
    this.progress.outcome = message === undefined ? { status } : { status, message };
  }
}
