import type { MethodId } from '../../core/methods/options.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Recording } from '../../core/results/recording.ts';
import type { Result } from '../../core/run/result.ts';
import type { RunSpec } from '../../formats/run-spec.ts';

/** The run behind a stop. */
export interface LessonRun extends Pick<Recording, 'length' | 'frame' | 'sweeps' | 'deflations'> {
  problem: Problem;
  /** Throws for a factorization. */
  readonly result: Result;
  /** The index of the first frame from `from` on that has this op or this move. Throws if there is none. */
  find(opOrMove: string, from?: number): number;
}

/** Predict, then step. */
export interface Question {
  prompt: string;
  /** Each is judged by the computation. Exactly one must hold. */
  options: { text: string; holds: boolean }[];
  /** Shown with the answer, when the diagram has gone on to the stop's `until`. */
  explanation: string;
}

/** A frame marks and tells of the move that led to it. A cue makes a stop's first frame point ahead instead. */
export interface Cue {
  title: string;
  /** With symbols between dollar signs, as in a frame's sentence. */
  text: string;
  /** The ids of the rotations to highlight. */
  rotations: string[];
}

/** A second run, which is drawn beside the first and keeps in step with it. */
export interface Twin {
  spec: RunSpec;
  /** Of the stop's own run, and of this one. */
  names: [string, string];
  /** Its frame for each of the stop's frames, from `step` to `until`. */
  frames: number[];
}

/** Text has paragraphs parted by blank lines, **bold**, $inline$ and $$displayed$$ TeX. */
export interface StopContent {
  /** The frame shown first, and the one to which the stop leads. */
  step: number;
  until?: number;
  /** Every number of the run in it is interpolated from the run. */
  text: string;
  /** Each statement that the text makes about the run, and whether the computation bears it out. */
  claims: Record<string, boolean>;
  question?: Question;
  cue?: Cue;
  twin?: Twin;
}

export interface StopSetting {
  /** Links name a stop by this. */
  id: string;
  title: string;
  spec: RunSpec;
  /** The ids of the page's panels that are shown under the diagram. */
  panels?: string[];
  /** What the panels are set to show. */
  settings?: Record<string, string>;
  /** What would give the answer away, and is hidden until there is one: the numbers that a picture reads off, or the panels. */
  conceals?: 'readings' | 'panels';
  /** Of the rank map. */
  side?: 'lower' | 'upper';
  reference?: MethodId | 'none';
  /** The diagram shows sizes, unless one of these is set. */
  numbers?: boolean;
  symbols?: boolean;
}

export interface Stop extends StopSetting {
  write(run: LessonRun): StopContent;
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  stops: Stop[];
}
