import { toRows } from '../core/numeric/matrix.ts';
import { InputError } from '../core/problems/input-error.ts';
import type { Problem } from '../core/problems/problem.ts';
import { readWhole } from '../core/problems/read-values.ts';
import { validateProblem } from '../core/problems/validate.ts';
import { evaluate } from '../core/trace/evaluate.ts';
import { type Frame, matricesOf } from '../core/trace/frame.ts';
import { readLines, readObject } from './chase-log-lines.ts';
import { hintsUpTo, readFrame } from './read-frame.ts';
import { FRAMES_FORMAT } from './run-spec.ts';
import { jsonLine } from './write-numbers.ts';

const VERSION = 1;
const MAX_ORDER = 300;
const HINTS = hintsUpTo(MAX_ORDER);

/** Any frames as JSON Lines, which the page opens and shows as they are. */
export function writeFrames(frames: Iterable<Frame>): string {
  const list = Array.from(frames ?? []);
  if (list.length === 0 || !list.every((frame) => frame?.expression))
    throw new InputError('writeFrames needs one or more frames, such as chase.frames or what trace gives.');
  return jsonLine({ format: FRAMES_FORMAT, version: VERSION }) + list.map(jsonLine).join('');
}

function readNextFrame(fields: Record<string, unknown>, before: Frame | undefined): Frame {
  const size = readWhole(fields.size, 'size', 1, MAX_ORDER);
  if (before && size !== before.size && fields.op !== 'setup')
    throw new InputError(`The size changes from ${before.size} to ${size}, which only a "setup" frame may do.`);
  if (before && (fields.b === undefined) !== (before.b === undefined))
    throw new InputError('Either every frame has a second matrix "b", or none has.');
  // Whatever comes first is what the later frames are held against.
  return before
    ? { ...readFrame(fields, HINTS, ['b', 'by', 'left', 'right']), index: before.index + 1 }
    : { ...readFrame(fields, HINTS, ['b']), op: 'start', index: 0 };
}

/** Reads what `writeFrames` wrote, or the frames of a trace. An InputError names the line and the cause. */
export function readFrames(text: string): Frame[] {
  const frames: Frame[] = [];
  let hasHeader = false;
  const lines = readLines(text, (line) => {
    const fields = readObject(line);
    if (hasHeader) frames.push(readNextFrame(fields, frames.at(-1)));
    else if (fields.version !== VERSION)
      throw new InputError(
        `These frames have another version than ${VERSION}, the only one that this Eigenchase reads.`,
      );
    hasHeader = true;
  });
  for (const _line of lines);
  if (frames.length === 0) throw new InputError('The file has a header, but no frames.');
  return frames;
}

/** The matrix or the pencil of the first frame. */
export function problemOfFrames([first]: Frame[]): Problem {
  const [a, b] = matricesOf(first).map((expression) => toRows(evaluate(expression, first.size)));
  return validateProblem(b ? { kind: 'pencil', a, b } : { kind: 'matrix', rows: a });
}
