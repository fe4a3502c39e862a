import type { Options } from '../core/methods/options.ts';
import type { Problem } from '../core/problems/problem.ts';
import type { Frame } from '../core/trace/frame.ts';

/** The first line of a trace: all that is needed to repeat the run. */
export interface TraceHeader {
  format: 'eigenchase-trace';
  version: 1;
  problem: Problem;
  options: Options;
}

/** A trace as JSON Lines, each with its line end. A frame is asked for only when its line is. */
export function* traceLines(problem: Problem, options: Options, frames: Iterable<Frame>): Generator<string> {
  const header: TraceHeader = { format: 'eigenchase-trace', version: 1, problem, options };
  yield `${JSON.stringify(header)}\n`;
  for (const frame of frames) yield `${JSON.stringify(frame)}\n`;
}
