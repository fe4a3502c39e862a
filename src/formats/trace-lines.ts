import { type Options, validateOptions } from '../core/methods/options.ts';
import { asPolynomial } from '../core/problems/companion-form.ts';
import { InputError } from '../core/problems/input-error.ts';
import { MAX_DEGREE } from '../core/problems/limits.ts';
import { orderOf, type Problem } from '../core/problems/problem.ts';
import { readComplex, readExpression, readList, readWhole } from '../core/problems/read-values.ts';
import { validateProblem } from '../core/problems/validate.ts';
import type { Driver } from '../core/run/driver.ts';
import { allFrames } from '../core/run/frames.ts';
import { finishAsNamed } from '../core/run/refinement.ts';
import { shortfallOf } from '../core/run/result.ts';
import type { Frame } from '../core/trace/frame.ts';
import { readLines, readObject } from './chase-log-lines.ts';
import { decodeText } from './text/decode.ts';
import { jsonLine } from './write-numbers.ts';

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
  yield jsonLine(header);
  for (const frame of frames) yield jsonLine(frame);
}

/** If the run stops early, its last frame says so. */
function* markedFrames(driver: Driver): Generator<Frame & { partial?: string }> {
  let last: Frame | undefined;
  for (const frame of allFrames(driver)) {
    if (last) yield last;
    last = frame;
  }
  if (last) yield { ...last, partial: shortfallOf(finishAsNamed(driver).result, orderOf(driver.problem)) };
}

/**
 * The trace of a fresh driver. Its header has the method that runs and the problem that this method takes, since `auto`
 * may choose otherwise in a later release.
 */
export const traceOfRun = (driver: Driver): Generator<string> =>
  traceLines(driver.problem, { ...driver.options, method: driver.method.id }, markedFrames(driver));

/** The fields of a frame that carry its mathematics. Those that only guide the drawing are not read. */
export interface TracedFrame
  extends Pick<Frame, 'op' | 'sweep' | 'size' | 'expression' | 'by' | 'b' | 'left' | 'right'> {
  line: number;
  shift?: Pick<NonNullable<Frame['shift']>, 'value' | 'others'>;
}

type Fields = Record<string, unknown>;

function readHeader({ format, version, problem, options }: Fields): TraceHeader {
  if (format !== 'eigenchase-trace') throw new InputError('A trace begins with {"format":"eigenchase-trace", …}.');
  if (version !== 1) {
    const named = typeof version === 'number' ? `version ${version}` : 'no version number';
    throw new InputError(
      `This trace has ${named}, and this Eigenchase reads only version 1. Export it again, or update.`,
    );
  }
  const header: TraceHeader = { format, version, problem: validateProblem(problem), options: validateOptions(options) };
  // Some released traces name amvw beside a companion matrix, though what it ran on was the polynomial.
  const polynomial = header.options.method === 'amvw' && asPolynomial(header.problem)?.polynomial;
  return polynomial ? { ...header, problem: polynomial } : header;
}

function readFrame(fields: Fields, line: number): TracedFrame {
  const size = readWhole(fields.size, 'size', 0, MAX_DEGREE);
  const shift = fields.shift as Fields | null | undefined;
  if (typeof fields.op !== 'string') throw new InputError('A frame needs an "op".');
  const [by, b, left, right] = [fields.by, fields.b, fields.left, fields.right].map((node) =>
    node === undefined ? undefined : readExpression(node, size),
  );
  return {
    line,
    op: fields.op,
    sweep: readWhole(fields.sweep, 'sweep', 0, Number.MAX_SAFE_INTEGER),
    size,
    expression: readExpression(fields.expression, size),
    ...{ by, b, left, right },
    shift: shift
      ? {
          value: readComplex(shift.value, 'shift'),
          others: readList(shift.others ?? [], 'further shifts', 0, 64).map((x) => readComplex(x, 'shift')),
        }
      : undefined,
  };
}

/** Reads what `traceLines` wrote. Frames are read as they are asked for. An InputError names the line and the cause. */
export function readTraceLines(input: string | Uint8Array): { header: TraceHeader; frames: Iterable<TracedFrame> } {
  const text = decodeText(input);
  const [header] = readLines(text, (line) => readHeader(readObject(line)));
  if (!header) throw new InputError('The trace is empty.');
  function* frames(): Generator<TracedFrame> {
    let lines = 0;
    for (const frame of readLines(text, (line, at) => lines++ > 0 && readFrame(readObject(line), at))) {
      if (frame) yield frame;
    }
  }
  return { header, frames: { [Symbol.iterator]: frames } };
}
