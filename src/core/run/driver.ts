import { chooseMethod } from '../methods/choose.ts';
import type { Method, MethodState } from '../methods/method.ts';
import { hasConstantShift, type Options, validateOptions } from '../methods/options.ts';
import { type Complex, EPS, isFiniteComplex, toComplex } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import type { CompanionForm } from '../problems/companion-form.ts';
import { InputError } from '../problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../problems/limits.ts';
import { orderOf, type Problem } from '../problems/problem.ts';
import { validateProblem } from '../problems/validate.ts';
import type { Shift } from '../trace/frame.ts';
import { type Moment, OPS } from '../trace/move.ts';
import { Recorder } from '../trace/recorder.ts';
import { clone } from './clone.ts';
import { Interventions } from './interventions.ts';
import { perturb } from './perturbation.ts';
import type { Result } from './result.ts';
import { exceptionalShift, fixedShiftOverflows, ruleShift } from './shifts.ts';

const EXCEPTIONAL_PERIOD = 10;
/** Sweeps without a split before giving up. A constant shift converges only linearly, and gets far more. */
const MAX_IDLE_SWEEPS = 100;
const MAX_IDLE_SWEEPS_CONSTANT = 5_000;

const TAMPERED =
  'The iteration finished, but an intervention changed the matrix, so these are the eigenvalues of another one.';

/** The driver's half of a run's state. */
export interface Progress {
  phase: 'start' | 'setup' | 'test' | 'sweep' | 'done';
  /** Stages of the set-up that are done, and their share of it. */
  stage: number;
  setUpShare: number;
  /** The lowest block that has not split. All rows below it hold eigenvalues. */
  block: Range;
  splits: Uint8Array;
  /** The upper rows of the 2 × 2 blocks that are final. */
  pairs: number[];
  couplings: Float64Array;
  sweeps: number;
  idleSweeps: number;
  /** The last sweep's shift. */
  shift?: Shift;
  /** The recorder's counts when the first sweep began. */
  setUpCounts?: Float64Array;
  /** Whether an intervention has changed the matrix by more than rounding. */
  tampered: boolean;
  outcome?: Pick<Result, 'status' | 'message'>;
}

/** All that is needed to go on from between two segments. */
export interface Checkpoint {
  state: MethodState;
  progress: Progress;
  counts: Float64Array;
  length: number;
}

/**
 * Runs any method, one segment at a time: the first frame, a stage of the set-up, or a sweep with the deflations that
 * follow it. Each sweep either leads to a split or counts towards a cap, so a run always ends.
 */
export class Driver {
  /** What the method works on: under `auto`, a companion matrix gives way to its polynomial. */
  readonly problem: Problem;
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
  private readonly interventions: Interventions;
  private thresholds = new Float64Array(0);

  constructor(problem: Problem, options?: Options, eigenvaluesOnly = false) {
    this.options = validateOptions(options);
    const choice = chooseMethod(validateProblem(problem), this.options);
    this.problem = choice.problem;
    this.method = choice.method;
    this.companion = choice.companion;
    this.reason = choice.reason;
    if (this.options.vectors && orderOf(problem) > MAX_DENSE_ORDER) {
      throw new InputError(`Eigenvectors fill a dense matrix, for which the limit is order ${MAX_DENSE_ORDER}.`);
    }
    if (this.options.shift === 'smallest-first' && !this.method.smallestFirst) {
      throw new InputError(
        `${this.method.id} has no smallest-first shift. Use wilkinson, rayleigh, none or a fixed shift.`,
      );
    }
    this.interventions = new Interventions(this.options.interventions);
    this.state = this.method.create(this.problem, this.options, eigenvaluesOnly && !this.options.interventions?.length);
    this.progress = {
      phase: 'start',
      stage: 0,
      setUpShare: 0,
      block: { first: 0, last: this.state.size - 1 },
      splits: new Uint8Array(0),
      pairs: [],
      couplings: new Float64Array(0),
      sweeps: 0,
      idleSweeps: 0,
      tampered: false,
    };
    if (this.interventions.perturbations.size > 0) {
      this.recorder.meddler = (move, row, detail, index) => {
        for (const { rotation, angle } of this.interventions.perturbations.get(index) ?? []) {
          perturb(this.state, () => move.draw(this.moment(row, detail)), rotation, angle, index);
          this.progress.tampered = true;
        }
      };
      this.recorder.watch(undefined);
    }
  }

  get done(): boolean {
    return this.progress.phase === 'done';
  }

  /** From 0 to 1, for a progress bar. The cost of an eigenvalue falls with the size of the block. */
  get share(): number {
    const { block, setUpShare } = this.progress;
    const { size } = this.state;
    const wanted = Math.min(size, this.options.count ?? size);
    const iterated = (size ** 2 - (block.last + 1) ** 2) / (size ** 2 - (size - wanted) ** 2);
    return this.done ? 1 : 0.2 * setUpShare + (this.progress.phase === 'sweep' ? 0.8 * Math.min(1, iterated) : 0);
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

  finish(): Result {
    while (!this.done) this.advance();
    return this.result();
  }

  save(): Checkpoint {
    const { state, progress, recorder } = this;
    return clone({ state, progress, counts: recorder.counts, length: recorder.length });
  }

  restore(checkpoint: Checkpoint): void {
    this.state = clone(checkpoint.state);
    this.progress = clone(checkpoint.progress);
    this.recorder.counts.set(checkpoint.counts);
    this.recorder.length = checkpoint.length;
  }

  moment(row: number, detail: number): Moment<MethodState> {
    const { block, splits, couplings, shift } = this.progress;
    return { state: this.state, row, detail, block, splits, couplings, shift };
  }

  /** The eigenvalues found so far, by row from the top, in the scale of the matrix held. */
  solved(): Map<number, Complex> {
    const { method, progress, state } = this;
    const { splits } = progress;
    const pairs = new Set(progress.pairs);
    const found = new Map<number, Complex>();
    for (let row = 0; row < splits.length; row++) {
      const pair = pairs.has(row) && method.pair?.(state, { first: row, last: row + 1 });
      if (pair) found.set(row, pair[0]).set(row + 1, pair[1]);
      else if (splits[row] === 1 && (row === 0 || splits[row - 1] === 1)) found.set(row, method.eigenvalue(state, row));
    }
    // Zero roots take the rows that they would have had, below all others.
    for (let k = 0; k < (state.zeroRoots ?? 0); k++) found.set(state.size + k, [0, 0]);
    return found;
  }

  /** The row of each eigenvalue of the result. A run that was asked for only a few keeps the lowest. */
  resultRows(): number[] {
    const finite = [...this.solved()].filter(([, value]) => isFiniteComplex(ldexpComplex(value, this.state.exponent)));
    return finite.map(([row]) => row).slice(-(this.options.count ?? finite.length));
  }

  private result(): Result {
    const { method, progress, recorder, state } = this;
    const all = Array.from(this.solved().values(), (value) => ldexpComplex(value, state.exponent));
    // Adding zero turns −0 into 0.
    const finite = all.filter(isFiniteComplex).map(([re, im]): Complex => [re + 0, im + 0]);
    const overflow = { status: 'breakdown', message: 'An eigenvalue is too large for double precision.' } as const;
    const remark = method.remark?.(state);
    const operations: Result['operations'] = {};
    OPS.forEach((op, i) => {
      const count = recorder.counts[i] - (progress.setUpCounts ?? recorder.counts)[i];
      if (count > 0) operations[op] = count;
    });
    return {
      method: method.id,
      ...(this.reason && { reason: this.reason }),
      ...(finite.length < all.length ? overflow : (progress.outcome ?? { status: 'stalled' })),
      ...(remark && { remark }),
      eigenvalues: finite.slice(-(this.options.count ?? finite.length)),
      sweeps: progress.sweeps,
      operations,
    };
  }

  private get safeguarded(): boolean {
    return (this.options.safeguards ?? true) && !hasConstantShift(this.options);
  }

  private beginIteration(): void {
    const { progress, state } = this;
    progress.phase = 'sweep';
    progress.block = { first: 0, last: state.size - 1 };
    // The last row counts as split from what lies below it.
    progress.splits = new Uint8Array(state.size).fill(1, -1);
    progress.couplings = new Float64Array(state.size);
    this.deflate();
    progress.setUpCounts = this.recorder.counts.slice();
    this.checkCaps();
  }

  private sweep(): void {
    const { method, progress, state } = this;
    const { block } = progress;
    progress.sweeps++;
    progress.shift = this.chooseShift();
    method.sweep(state, block, progress.shift, this.recorder);
    progress.idleSweeps++;
    this.deflate();
    this.checkCaps();
  }

  private chooseShift(): Shift {
    const { method, options, progress, state } = this;
    const { block, idleSweeps } = progress;
    const corner = method.corner(state, block);
    const chosen = this.interventions.shifts.get(progress.sweeps);
    if (chosen !== undefined) {
      const asked: Shift = { kind: 'chosen', value: ldexpComplex(toComplex(chosen), -state.exponent) };
      return method.adaptShift?.(state, block, asked, idleSweeps) ?? asked;
    }
    const plain: Shift =
      this.safeguarded && (idleSweeps + 1) % EXCEPTIONAL_PERIOD === 0
        ? { kind: 'exceptional', value: exceptionalShift(corner, progress.couplings[block.last - 1], progress.sweeps) }
        : ruleShift(options, corner, state.exponent);
    const shift = method.adaptShift?.(state, block, plain, idleSweeps) ?? plain;
    const fallback = this.safeguarded && method.fallback?.(state, block, shift.value, idleSweeps);
    return fallback ? { ...shift, fallback } : shift;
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
      const stagnant = progress.idleSweeps >= EXCEPTIONAL_PERIOD;
      method.measure(state, block, { couplings, thresholds, tolerance, stagnant });
      const fault = method.breakdown?.(state, block, progress.idleSweeps);
      if (fault) {
        this.stop('breakdown', fault);
        return;
      }
      split = false;
      for (let k = block.last - 1; k >= block.first; k--) {
        if (!Number.isFinite(couplings[k])) {
          this.stop('breakdown', `The numbers overflowed at row ${k + 1} in sweep ${progress.sweeps}.`);
          return;
        }
        const negligible = couplings[k] <= thresholds[k];
        if (verdicts?.get(k) ?? negligible) {
          progress.tampered ||= !negligible;
          splits[k] = 1;
          split = true;
          progress.idleSweeps = 0;
          method.deflate(state, block, k, this.recorder);
          this.onDeflation?.(k);
        }
      }
      if (!split && block.last === block.first + 1 && method.pair?.(state, block)) {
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
    if (
      last < 0 ||
      state.size - 1 - last + (state.zeroRoots ?? 0) >= (this.options.count ?? Number.POSITIVE_INFINITY)
    ) {
      const all = last < 0 && this.method.verify ? [...this.solved().values()].slice(0, state.size) : [];
      const fault = progress.tampered ? TAMPERED : all.length > 0 ? this.method.verify?.(state, all) : undefined;
      this.stop(fault ? 'breakdown' : 'converged', fault);
      return false;
    }
    progress.block = { first: splits.lastIndexOf(1, last - 1) + 1, last };
    return true;
  }

  private checkCaps(): void {
    const { method, options, progress, state } = this;
    const { block, idleSweeps, shift, sweeps } = progress;
    if (this.done) return;
    const futility = !this.safeguarded && idleSweeps > 0 && shift && method.futility?.(state, block, shift.value);
    const idleCap = hasConstantShift(options) ? (options.maxSweeps ?? MAX_IDLE_SWEEPS_CONSTANT) : MAX_IDLE_SWEEPS;
    if (futility) {
      this.stop('stalled', futility);
    } else if (fixedShiftOverflows(options, state.exponent)) {
      this.stop('breakdown', 'The shift is so much larger than the matrix that a sweep would overflow.');
    } else if (sweeps === options.maxSweeps) {
      this.stop('stalled', `Stopped at the limit of ${sweeps} sweeps.`);
    } else if (idleSweeps >= idleCap) {
      const advice = this.safeguarded ? '' : ' This run had no exceptional shifts to break the deadlock.';
      this.stop('stalled', `Rows ${block.first + 1}–${block.last + 1} did not split in ${idleSweeps} sweeps.${advice}`);
    }
  }

  private stop(status: Result['status'], message?: string): void {
    this.progress.phase = 'done';
    this.progress.outcome = message === undefined ? { status } : { status, message };
  }
}
