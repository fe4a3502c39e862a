import type { CSSProperties } from 'react';
import type { MethodId, Options } from '../../core/methods/options.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Marks } from '../../formats/marks.ts';

export type Theme = 'light' | 'dark';

export interface StepInfo {
  /** How many steps the whole run has. */
  length: number;
  /** The sweep that the step belongs to: 0 during the set-up, then 1, 2, … */
  sweep: number;
}

/** What to run. These are compared by value, so they can be written inline. */
export interface ProblemProps {
  /** A problem, or its text in any format that `parse` reads. */
  problem?: Problem | string;
  /** In place of `problem`: the id of an example from the gallery. It brings its own options along. */
  example?: string;
  /** The order of the example. */
  size?: number;
  /** The seed of a random example. */
  seed?: number;
  options?: Options;
}

/** How to look at a run. Steps count from 0, as `Frame.index` does. */
export interface ViewProps {
  /** The run that the convergence plot compares with: a method, or the options in which it differs. */
  reference?: MethodId | 'none' | Options;
  /** The step to show. The controls then only ask for another, through `onStepChange`. */
  step?: number;
  /** The step at which each run opens if `step` is not given. Default: the start of `steps`, or of the first sweep. */
  defaultStep?: number;
  /** Called when the user goes to a step, and when a run opens. */
  onStepChange?(step: number, info: StepInfo): void;
  /** The steps to stay within. */
  steps?: readonly [first: number, last: number];
  /** How the diagram shows entries, until the user chooses. Default `sizes`. */
  marks?: Marks;
  /** Default: that of the page's `color-scheme`. */
  theme?: Theme;
}

export interface RunProps extends ProblemProps, ViewProps {}

/** These go to a component's outermost element, and so can set its size. */
export interface BoxProps {
  className?: string;
  style?: CSSProperties;
}

/** With a problem or an example, a component has a run of its own. Otherwise it shows that of the nearest `Chase`. */
export interface PartProps extends RunProps, BoxProps {}
