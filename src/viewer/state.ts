import type { MethodId, Options } from '../core/methods/options.ts';
import type { Room } from '../diagram/scene.ts';
import type { Selection } from '../diagram/selection.ts';
import type { Marks } from '../formats/marks.ts';
import type { RunSpec } from '../formats/run-spec.ts';
import {
  asRun,
  type Display,
  type TraceSummary,
  type UnsuitableMethod,
  type View,
  type Viewport,
} from './worker/types.ts';

export interface Shown {
  spec: RunSpec;
  run: TraceSummary;
}

export type StepRange = readonly [first: number, last: number];

export interface ViewerState {
  /** What was last asked for. It differs from `shown.spec` while a run is computed, and after one has failed. */
  wanted?: RunSpec;
  /** The last good run. */
  shown?: Shown;
  /** The share done of the run being computed. */
  progress?: number;
  /** Why `wanted` could not be run, or the step could not be drawn. */
  error?: string;
  /** Set if `wanted` failed because its method does not take its problem. */
  unsuitable?: UnsuitableMethod;
  notice?: string;
  /** The frame asked for. The view follows a moment later. */
  step: number;
  /** The steps to stay within. */
  range?: StepRange;
  view?: View;
  /** The view last fetched ahead, whose drawing a picture can prepare. */
  ahead?: View;
  selection?: Selection;
  /** How many rows the diagram shows, and from which. Without `first` it follows the operation. */
  viewport: Viewport;
  /** As the picture has measured it. */
  room?: Room;
  /** Where the user has moved a wide picture to. At any other step it follows the operation. */
  pan?: { step: number; left: number };
  marks: Marks;
  /** Whether a matrix with a compact form is drawn in full. */
  full: boolean;
  /** The method to compare with. Absent: the usual one for the run's method. */
  reference?: MethodId | 'none';
  /** In its place: how the run to compare with differs from the one shown. */
  referenceOptions?: Options;
  /** What the panels are set to show, such as the side of the rank map. */
  settings: Record<string, string>;
  /** As the debugger keeps them. They come from links, so it checks them. */
  breakpoints?: unknown;
  playing: boolean;
  /** Operations a second. */
  speed: number;
  /** Beats a second, if the play that was last started goes by sweeps. */
  sweepPace?: number;
}

export const displayOf = ({ marks, room, full, viewport, pan, step, settings }: ViewerState): Display => ({
  marks,
  room,
  full,
  labels: settings.labels === 'paper',
  ...viewport,
  left: pan?.step === step ? pan.left : undefined,
});

/** The nearest step that is both in the range and in a run of this length. The run has the last word. */
export const stepWithin = (step: number, length: number, [first, last]: StepRange = [0, length]): number =>
  Math.min(length - 1, last, Math.max(first, step));

/** Where a run opens unless told otherwise: at the first frame of its first sweep. */
export const usualStepOf = (run: TraceSummary): number => run.sweeps[0]?.frames.first ?? (asRun(run) ? run.length : 0);

/** The chosen method to compare with, or else the usual one, if it takes the problem. */
export function referenceOf({ reference, shown }: Pick<ViewerState, 'reference' | 'shown'>): MethodId | undefined {
  const run = shown && asRun(shown.run);
  if (reference === 'none' || !run) return undefined;
  const { method, methods } = run;
  return [reference, method.reference].find(
    (id) => id !== method.id && methods.some((other) => other.id === id && !other.whyUnsuitable),
  );
}

export const selectedRowOf = ({ selection, view }: ViewerState): number | undefined =>
  selection?.kind === 'rotation' ? view?.scene.rotations.find(({ id }) => id === selection.id)?.row : selection?.row;
