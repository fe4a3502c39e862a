import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Room } from '../diagram/scene.ts';
import type { Selection } from '../diagram/selection.ts';
import { DEFAULT_MARKS } from '../formats/marks.ts';
import type { RunSpec } from '../formats/run-spec.ts';
import { atRecording, type Backend, isBulky, isLarge, type Session, type SessionOptions, Stopped } from './backend.ts';
import { createPlayback, type Playback } from './playback.ts';
import { displayOf, type Shown, stepWithin, usualStepOf, type ViewerState } from './state.ts';
import { followSteps } from './views.ts';
import { messageOf } from './wording.ts';
import { type Display, objectionTo, type TraceSummary, type View, type Viewport } from './worker/types.ts';

export { displayOf, referenceOf, type Shown, selectedRowOf, type ViewerState } from './state.ts';

export interface OpenRequest {
  /** Default: the first frame of the first sweep. */
  step?: number | ((run: TraceSummary) => number);
  /** Where `step` is expected to lead. Its view is asked for with the run, which saves a round trip. */
  likelyStep?: number;
  /** Leave out the options that do not fit the problem. */
  adapt?: boolean;
  /** Without these two, nothing is selected and the window follows the operation. */
  selection?: Selection;
  viewport?: Viewport;
}

/** What stays as it is from one run to the next. */
export type Preferences = Partial<
  Pick<
    ViewerState,
    'marks' | 'full' | 'reference' | 'referenceOptions' | 'range' | 'settings' | 'breakpoints' | 'speed'
  >
>;

/** One run being looked at. */
export interface Viewer extends Omit<StoreApi<ViewerState>, 'setState'>, Playback {
  backend: Backend;
  /** The last run stays, and can be stepped through, until this one is ready. */
  open(spec: RunSpec, request?: OpenRequest): Promise<'shown' | 'failed' | 'cancelled'>;
  cancel(): void;
  select(selection: Selection | undefined): void;
  setViewport(part: Viewport): void;
  setRoom(room: Room): void;
  panTo(left: number): void;
  setDisplay(preferences: Preferences): void;
  setReference(reference: ViewerState['reference']): void;
  setSetting(name: string, value: string): void;
  setBreakpoints(breakpoints: unknown): void;
  notify(notice: string | undefined): void;
  dismissError(): void;
  /** Gives up a run that has failed, and goes back to the choices of the one shown. */
  withdraw(): void;
  /** For questions about the run shown. They share its recording, unless the work is heavy. */
  session(heavy?: boolean): Session;
  /** Asks where the run shown is recorded, however large it is. Stepping waits for the answer. */
  ask: Session['call'];
  /** Ends all its work. It can be opened again. */
  dispose(): void;
}

/** What adapting has changed. */
function adaptationOf(wanted: RunSpec, { spec, run }: Shown): string | undefined {
  const { diagonal, interventions } = wanted.options;
  const [left] = [
    ...run.factorizations.filter(({ id }) => id === wanted.factorization),
    ...run.methods.filter(({ id }) => id === wanted.options.method),
  ];
  if (left && spec.options.method === 'auto' && !spec.factorization) {
    const reason = objectionTo(left) ?? `${left.title} would have to divide by the leading coefficient, and cannot.`;
    return `${reason} So the method was set to Automatic.`;
  }
  if (diagonal && !spec.options.diagonal)
    return `The list of poles does not fit order ${run.order}, so this run has no diagonal.`;
  if (interventions?.length !== spec.options.interventions?.length)
    return 'The link turns a rotation that cannot be perturbed, so this run leaves that change out.';
  return undefined;
}

export function createViewer(backend: Backend, preferences?: Preferences): Viewer {
  const store = createStore<ViewerState>(() => ({
    step: 0,
    viewport: {},
    marks: DEFAULT_MARKS,
    full: false,
    settings: {},
    playing: false,
    speed: 1,
    ...preferences,
  }));
  const { getState, setState } = store;
  /** The sessions of the run being computed. Closing them cancels it. */
  let opening: Session[] | undefined;
  let shownSession: Session | undefined;
  let releaseShown: (() => void) | undefined;

  function stopOpening(): void {
    for (const session of opening ?? []) session.close();
    opening = undefined;
  }

  async function open(wanted: RunSpec, request: OpenRequest = {}): ReturnType<Viewer['open']> {
    stopOpening();
    const sessions: Session[] = [];
    opening = sessions;
    const start = (options: SessionOptions): Session => {
      if (opening !== sessions) throw new Stopped();
      sessions.push(backend.open(options));
      return sessions[sessions.length - 1];
    };
    const onProgress = (progress: number): void => {
      if (opening === sessions) setState({ progress });
    };
    setState({ wanted, progress: 0, error: undefined, unsuitable: undefined, playing: false });
    try {
      const { source } = wanted;
      const { shown: last } = getState();
      const order = (): number | Promise<number> =>
        last?.spec.source === source ? last.run.order : start({ spec: wanted }).call((api) => api.runs.order(wanted));
      const heavy = isBulky(source) || isLarge(await order());
      const spec = request.adapt
        ? { ...(await start({ heavy, spec: wanted }).call((api) => api.runs.adapted(wanted))), source }
        : wanted;
      const session = start({ heavy, spec, joint: true });
      // A callback costs a channel of its own, and a light run is over before it could report.
      const summary = session.call((api) => api.runs.summary(spec, heavy ? onProgress : undefined));
      const { selection, viewport = {}, likelyStep } = request;
      const viewAt = async (step: number): Promise<{ view: View; display: Display }> => {
        const display = displayOf({ ...getState(), viewport, pan: undefined });
        return { view: await session.call((api) => api.runs.view(spec, step, display)), display };
      };
      // Asked for this early, a view may read the problem a second time, which only a light run can afford.
      const likely = heavy || likelyStep === undefined ? undefined : viewAt(likelyStep).catch(() => undefined);
      const run = await summary;
      const asked = typeof request.step === 'function' ? request.step(run) : request.step;
      const step = stepWithin(asked ?? usualStepOf(run), run.length, getState().range);
      const { view, display } = (step === likelyStep && (await likely)) || (await viewAt(step));
      if (opening !== sessions) return 'cancelled';
      // The last session holds the recording, and stays open.
      sessions.pop();
      stopOpening();
      releaseShown?.();
      shownSession = session;
      const shown = { spec, run };
      const notice = adaptationOf(wanted, shown) ?? getState().notice;
      setState({
        wanted: spec,
        shown,
        step,
        view,
        selection,
        viewport,
        pan: undefined,
        notice,
        progress: undefined,
        playing: false,
      });
      const stopFollowing = followSteps(store, { session, spec }, display, recover);
      releaseShown = () => {
        stopFollowing();
        session.close();
      };
      return 'shown';
    } catch (error) {
      const asked = error instanceof Error && error.name === 'InputError' ? sessions.at(-1) : undefined;
      const unsuitable = await asked?.call((api) => api.runs.unsuitable(wanted)).catch(() => undefined);
      if (opening !== sessions) return 'cancelled';
      stopOpening();
      setState({ progress: undefined, error: unsuitable?.reason ?? messageOf(error), unsuitable });
      return 'failed';
    }
  }

  /** Replays the run in a new worker. If that crashes too, `open` reports it and does not try again. */
  async function recover(crash: Error): Promise<void> {
    const { shown, step, selection, viewport } = getState();
    if (shown && !opening && (await open(shown.spec, { step, selection, viewport })) === 'shown')
      setState({ notice: `${crash.message} The run was started again, at the same step.` });
  }

  return {
    getState,
    getInitialState: store.getInitialState,
    subscribe: store.subscribe,
    ...createPlayback(store),
    backend,
    open,
    cancel() {
      stopOpening();
      const { shown, wanted } = getState();
      setState({ progress: undefined, wanted: shown?.spec ?? wanted, notice: 'The computation was cancelled.' });
    },
    select: (selection) => setState({ selection }),
    setViewport: (part) => setState(({ viewport }) => ({ viewport: { ...viewport, ...part } })),
    panTo: (left) => setState(({ step }) => ({ pan: { step, left } })),
    setRoom: (room) => setState({ room }),
    setDisplay: (changed) => setState(changed),
    setReference: (reference) => setState({ reference }),
    setSetting: (name, value) => setState(({ settings }) => ({ settings: { ...settings, [name]: value } })),
    setBreakpoints: (breakpoints) => setState({ breakpoints }),
    notify: (notice) => setState({ notice }),
    dismissError: () => setState({ error: undefined }),
    withdraw: () =>
      setState(({ shown, wanted }) => ({ wanted: shown?.spec ?? wanted, error: undefined, unsuitable: undefined })),
    session(heavy = false) {
      const { shown } = getState();
      return backend.open(shown && !heavy ? atRecording(shown) : { heavy, spec: shown?.spec });
    },
    ask: (work) => shownSession?.call(work) ?? Promise.reject(new Stopped('No run is shown.')),
    dispose() {
      stopOpening();
      releaseShown?.();
      setState({ playing: false, progress: undefined });
    },
  };
}
