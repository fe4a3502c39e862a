import type { MethodInfo } from '../../core/methods/method.ts';
import type { FactorizationId, MethodId, Options } from '../../core/methods/options.ts';
import type { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Recording } from '../../core/results/recording.ts';
import type { InterventionReport } from '../../core/run/intervention-reports.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { FitOptions } from '../../diagram/fit.ts';
import type { Transition } from '../../diagram/motion.ts';
import type { Scene } from '../../diagram/scene.ts';
import type { Ambiguity } from '../../formats/shared/report.ts';

/** A method or a factorization, with the reason if it does not take the problem. */
export interface Offer<Id> extends Pick<MethodInfo, 'title' | 'summary' | 'options' | 'smallestFirst'> {
  id: Id;
  shortTitle?: string;
  whyUnsuitable?: string;
}

/** The whole sentence that says why it does not take the problem, if it does not. */
export const objectionTo = ({ title, whyUnsuitable }: Offer<string>): string | undefined =>
  whyUnsuitable && `${title} ${whyUnsuitable}.`;

/** A problem, and what can be run on it. */
export type Offers = Pick<TraceSummary, 'description' | 'order' | 'methods' | 'factorizations'>;

/** Why the chosen method or factorization does not take the problem. */
export interface UnsuitableMethod extends Offers {
  reason: string;
  /** A few methods that take it, the best first. */
  suggested: Offer<MethodId>[];
}

/** The options for another method, less a shift rule that it does not have. */
export function optionsFor(offer: Pick<MethodInfo, 'smallestFirst'> | undefined, options: Options): Options {
  const { interventions: _branch, ...general } = options;
  const { shift, startShift: _startShift, ...others } = general;
  return shift === 'smallest-first' && !offer?.smallestFirst ? others : general;
}

/** A finished run or factorization as the page knows it. Its frames stay in the worker. */
export interface TraceSummary extends Pick<Recording, 'length' | 'sweeps' | 'deflations'> {
  /** "real 6 × 6 matrix" */
  description: string;
  order: number;
  /** The most rows that a frame has. An embedding makes them more than `order`. */
  drawnOrder: number;
  /** Whether its frames hold two matrices, whatever the kind of the problem. */
  pair?: boolean;
  listings: Partial<MethodInfo['listings']> & Pick<MethodInfo['listings'], 'setup'>;
  /** What to say at the last frame. */
  ending: string;
  methods: Offer<MethodId>[];
  factorizations: Offer<FactorizationId>[];
}

export interface RunSummary extends TraceSummary, Pick<Recording, 'result' | 'rows' | 'rescuedRows'> {
  method: MethodInfo;
  /** What became of each of the options' interventions. */
  interventions: InterventionReport[];
  /** Whether the method's reduction may have Ritz values to show. */
  reducesByBlocks: boolean;
  /** Whether the method works on one matrix and keeps its own factors, which makes eigenvectors several times as quick. */
  quickVectors: boolean;
  /** The titles of the method's diagnostics. */
  diagnostics: string[];
  kind: Problem['kind'];
  /** Whether the input is a polynomial or its companion matrix. */
  polynomial: boolean;
}

/** Undefined for a factorization, and for a file of frames. */
export const asRun = (trace: TraceSummary): RunSummary | undefined =>
  'result' in trace ? (trace as RunSummary) : undefined;

export type FrameHeader = Omit<Frame, 'expression' | 'by' | 'b' | 'left' | 'right'>;

export interface Viewport {
  rows?: number;
  first?: number;
}

export interface Display extends Omit<FitOptions, 'labels'> {
  /** Whether to add the labels of the method's paper. */
  labels?: boolean;
}

/** One frame, ready to draw, with what leads to the next. */
export interface View {
  frame: FrameHeader;
  scene: Scene;
  /** What it was laid out for. */
  room?: Display['room'];
  next?: { title: string; transition: Transition };
}

export type Preview = { ambiguities: Ambiguity[] } & (
  | {
      description: string;
      order: number;
      format: string;
      structure?: string;
      notes: string[];
      caption?: string;
      cells: string[][];
    }
  | { error: string; place?: InputError['place'] }
);

/** Undefined unless the run has split and then stalled. Without any split, there is no telling how slowly it converges. */
export const lastSplitOfStall = ({ result, deflations }: RunSummary): number | undefined =>
  (result.status === 'stalled' && deflations.at(-1)?.sweep) || undefined;
