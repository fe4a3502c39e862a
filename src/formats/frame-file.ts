import * as v from 'valibot';
import { toRows } from '../core/numeric/matrix.ts';
import { InputError } from '../core/problems/input-error.ts';
import type { Problem } from '../core/problems/problem.ts';
import { readExpression, readWhole } from '../core/problems/read-values.ts';
import { validateProblem } from '../core/problems/validate.ts';
import { evaluate } from '../core/trace/evaluate.ts';
import type { Expression } from '../core/trace/expression.ts';
import { type Frame, matricesOf, type Shift } from '../core/trace/frame.ts';
import { SHIFT_NAMES } from '../core/trace/phrases.ts';
import { readLines, readObject } from './chase-log-lines.ts';
import { FRAMES_FORMAT } from './run-spec.ts';
import { jsonLine } from './write-numbers.ts';

const VERSION = 1;
const MAX_ORDER = 300;

/** Any frames as JSON Lines, which the page opens and shows as they are. */
export function writeFrames(frames: Iterable<Frame>): string {
  const list = Array.from(frames ?? []);
  if (list.length === 0 || !list.every((frame) => frame?.expression))
    throw new InputError('writeFrames needs one or more frames, such as chase.frames or what trace gives.');
  return jsonLine({ format: FRAMES_FORMAT, version: VERSION }) + list.map(jsonLine).join('');
}

/** What only guides the drawing is left out if it is not sound. */
const hint = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

const between = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const words = (most: number) => hint(v.pipe(v.string(), v.maxLength(most)));
const index = between(0, MAX_ORDER);
const range = v.object({ first: index, last: index });
const finite = v.pipe(v.number(), v.finite());
const complex = v.tuple([finite, finite]);
const bounds = v.optional(
  v.array(v.object({ rank: index, reach: between(-MAX_ORDER, MAX_ORDER), at: v.optional(index) })),
);

const NODE_HINTS = v.object({
  id: words(80),
  name: words(40),
  ranks: hint(v.object({ label: v.string(), lower: bounds, upper: bounds })),
  chain: hint(
    v.object({ ...range.entries, direction: v.picklist(['ascending', 'descending']), word: words(MAX_ORDER) }),
  ),
  gutter: hint(between(1, MAX_ORDER)),
  role: hint(v.picklist(['misfit', 'changed', 'deflated'])),
  convoy: hint(v.picklist(['misfit', 'passenger', 'link'])),
  lean: hint(v.picklist(['left', 'right'])),
  changed: hint(v.array(index)),
  bulges: hint(v.array(v.tuple([index, index]))),
  changedRows: hint(range),
  changedColumns: hint(range),
  poles: hint(
    v.array(
      v.object({
        column: index,
        value: v.union([finite, complex, v.literal('infinity')]),
        isShift: hint(v.boolean()),
      }),
    ),
  ),
});

const FRAME_HINTS = v.object({
  move: words(80),
  title: words(80),
  text: words(1000),
  row: hint(index),
  block: hint(range),
  splits: hint(v.array(index)),
  padding: hint(index),
  shift: hint(
    v.object({
      value: complex,
      kind: v.fallback(v.picklist(Object.keys(SHIFT_NAMES) as Shift['kind'][]), 'chosen'),
      others: hint(v.array(complex)),
    }),
  ),
  exponent: hint(v.pipe(v.number(), v.minValue(-2200), v.maxValue(2200))),
});

function withSoundHints(node: Expression): Expression {
  const hints = v.parse(NODE_HINTS, node);
  switch (node.type) {
    case 'product':
      return { ...hints, type: 'product', factors: node.factors.map(withSoundHints) };
    case 'sum':
      return { ...hints, type: 'sum', terms: node.terms.map(withSoundHints) };
    case 'rotation':
      return { ...hints, type: 'rotation', row: node.row, c: node.c, s: node.s };
    case 'diagonal':
      return { ...hints, type: 'diagonal', entries: node.entries };
    case 'matrix':
      return { ...hints, type: 'matrix', rows: node.rows };
  }
}

function readFrame(fields: Record<string, unknown>, before: Frame | undefined): Frame {
  const { op } = fields;
  if (typeof op !== 'string') throw new InputError('A frame needs an "op".');
  const size = readWhole(fields.size, 'size', 1, MAX_ORDER);
  if (before && size !== before.size && op !== 'setup')
    throw new InputError(`The size changes from ${before.size} to ${size}, which only a "setup" frame may do.`);
  if (before && (fields.b === undefined) !== (before.b === undefined))
    throw new InputError('Either every frame has a second matrix "b", or none has.');
  const given = (names: string[]) =>
    names.flatMap((name) =>
      fields[name] === undefined ? [] : [[name, withSoundHints(readExpression(fields[name], size))]],
    );
  const { move = op, title = op, text = '', row = 0, block, splits = [], ...others } = v.parse(FRAME_HINTS, fields);
  return {
    ...others,
    // Whatever comes first is what the later frames are held against.
    op: before ? op : 'start',
    index: before ? before.index + 1 : 0,
    sweep: readWhole(fields.sweep, 'sweep', 0, Number.MAX_SAFE_INTEGER),
    size,
    expression: withSoundHints(readExpression(fields.expression, size)),
    ...Object.fromEntries(given(before ? ['b', 'by', 'left', 'right'] : ['b'])),
    ...{ move, title, text, row: Math.min(row, size - 1), splits: splits.filter((k) => k < size - 1) },
    ...(block && block.first <= block.last && block.last < size && { block }),
  };
}

/** Reads what `writeFrames` wrote, or the frames of a trace. An InputError names the line and the cause. */
export function readFrames(text: string): Frame[] {
  const frames: Frame[] = [];
  let hasHeader = false;
  const lines = readLines(text, (line) => {
    const fields = readObject(line);
    if (hasHeader) frames.push(readFrame(fields, frames.at(-1)));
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
