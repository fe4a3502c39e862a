import { proxy } from 'comlink';
import { type Options, validateOptions } from '../../core/methods/options.ts';
import type { RunSpec, Source } from '../../formats/run-spec.ts';
import { displayOf, followSteps } from '../../viewer/views.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../viewer/worker/spawn.ts';
import { asRun, optionsFor } from '../../viewer/worker/types.ts';
import { optionsOnLeaving } from './carried-options.ts';
import { openPage } from './pages.ts';
import { messageOf, useChase } from './store.ts';

const { getState, setState } = useChase;

// A new run gets a worker of its own, so the old one can be stepped through until the new one is ready.
let shownWorker: WorkerHandle | undefined;
let busyWorker: WorkerHandle | undefined;
let stopFollowing: (() => void) | undefined;

export interface RunRequest {
  /** Default: the first frame of the first sweep. */
  step?: number;
  /** Change the method if it does not take the problem, and leave out the options that do not fit. */
  adapt?: boolean;
}

export async function startRun(wanted: RunSpec, request: RunRequest = {}): Promise<'shown' | 'failed' | 'cancelled'> {
  busyWorker?.stop();
  const worker = spawnWorker();
  busyWorker = worker;
  setState({ wanted, progress: 0, error: undefined, playing: false });
  const onProgress = (progress: number): void => {
    if (busyWorker === worker) setState({ progress });
  };
  try {
    const spec = request.adapt ? await worker.call((api) => api.withSuitableMethod(wanted)) : wanted;
    const run = await worker.call((api) => api.recordTrace(spec, proxy(onProgress)));
    const step = Math.min(
      run.length - 1,
      request.step ?? run.sweeps[0]?.frames.first ?? (spec.factorization ? 0 : run.length),
    );
    const display = displayOf(getState());
    const view = await worker.call((api) => api.view(step, display));
    shownWorker?.stop();
    stopFollowing?.();
    [shownWorker, busyWorker] = [worker, undefined];
    if (spec.options.method !== wanted.options.method || spec.factorization !== wanted.factorization) {
      setState({
        notice: `The ${wanted.factorization ? 'factorization' : `method ${wanted.options.method}`} does not take this ${run.description}, so this is ${asRun(run)?.method.title}.`,
      });
    } else if (wanted.options.diagonal && !spec.options.diagonal) {
      setState({ notice: `The list of poles does not fit order ${run.order}, so this run has no diagonal.` });
    } else if (wanted.options.interventions?.length !== spec.options.interventions?.length) {
      setState({ notice: 'The link turns a rotation that cannot be perturbed, so this run leaves that change out.' });
    }
    setState({ wanted: spec, shown: { spec, run }, step, view, progress: undefined, playing: false });
    stopFollowing = followSteps(worker, display, recover);
    return 'shown';
  } catch (error) {
    if (error instanceof Stopped) return 'cancelled';
    worker.stop();
    busyWorker = undefined;
    setState({ progress: undefined, error: messageOf(error) });
    return 'failed';
  }
}

export function cancelRun(): void {
  busyWorker?.stop();
  busyWorker = undefined;
  const { shown, wanted } = getState();
  setState({ progress: undefined, wanted: shown?.spec ?? wanted, notice: 'The computation was cancelled.' });
}

export function setOptions(change: Options): void {
  const { wanted } = getState();
  setState({ notice: undefined });
  startRun({ ...wanted, options: validateOptions({ ...wanted.options, interventions: undefined, ...change }) });
}

/** Runs a method, or traces a factorization, on the same problem. */
export function setProcedure(choice: Pick<Options, 'method'> | Pick<RunSpec, 'factorization'>): void {
  const { wanted, shown } = getState();
  const { source } = wanted;
  const offer = shown?.run.methods.find(({ id }) => 'method' in choice && id === choice.method);
  const options = optionsFor(offer, wanted.options);
  setState({ notice: undefined });
  startRun('factorization' in choice ? { source, options, ...choice } : { source, options: { ...options, ...choice } });
}

/** The example whose options are in force: the problem itself, or the one that it was edited from. */
function exampleInForce(): string | undefined {
  const { wanted, editedExample } = getState();
  return 'example' in wanted.source ? wanted.source.example : editedExample;
}

function runOn(source: Source, options: object, editedExample?: string): void {
  setState({ notice: undefined, editedExample });
  const unbranched = validateOptions({ ...options, interventions: undefined });
  startRun({ ...getState().wanted, source, options: unbranched }, { adapt: true });
}

/** Goes to another problem, with the options that it suggests or else with those that the user chose. */
export function setSource(source: Source, suggested?: object): void {
  const { options } = getState().wanted;
  const left = exampleInForce();
  runOn(source, suggested ?? (left ? optionsOnLeaving(left, options) : options));
}

/** Changes the size, the seed or some entries of the problem, and keeps the options. */
export function editSource(source: Source): void {
  runOn(source, getState().wanted.options, exampleInForce());
}

export async function openInSandbox(): Promise<void> {
  try {
    const board = await shownWorker?.call((api) => api.boardAt(getState().step));
    if (board) openPage('sandbox', { board });
  } catch (error) {
    if (!(error instanceof Stopped)) setState({ notice: messageOf(error) });
  }
}

/** Replays the run in a new worker. If that crashes too, `startRun` reports it and does not try again. */
async function recover(error: Error): Promise<void> {
  const { shown, step } = getState();
  shownWorker = undefined;
  if (!shown || busyWorker) return;
  if ((await startRun(shown.spec, { step })) === 'shown')
    setState({ notice: `${error.message} The run was started again, at the same step.` });
}
