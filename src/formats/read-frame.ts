import * as v from 'valibot';
import { InputError } from '../core/problems/input-error.ts';
import { MAX_DEGREE } from '../core/problems/limits.ts';
import { readExpression, readWhole } from '../core/problems/read-values.ts';
import type { Expression } from '../core/trace/expression.ts';
import type { Frame, Shift } from '../core/trace/frame.ts';
import { isDerived } from '../core/trace/matrix-node.ts';
import { SHIFT_NAMES } from '../core/trace/phrases.ts';

/** What only guides the drawing is left out if it is not sound. */
const hint = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

const between = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const text = (most: number) => v.pipe(v.string(), v.maxLength(most));
const words = (most: number) => hint(text(most));
const finite = v.pipe(v.number(), v.finite());
const complex = v.tuple([finite, finite]);
const scalars = v.array(v.union([finite, complex]));

/** The hints that a frame of at most this order, and its nodes, may have. */
export function hintsUpTo(order: number) {
  const index = between(0, order);
  const range = v.object({ first: index, last: index });
  const bounds = v.optional(v.array(v.object({ rank: index, reach: between(-order, order), at: v.optional(index) })));
  const node = v.object({
    id: words(80),
    name: words(40),
    ranks: hint(v.object({ label: v.string(), lower: bounds, upper: bounds })),
    chain: hint(v.object({ ...range.entries, direction: v.picklist(['ascending', 'descending']), word: words(order) })),
    letters: hint(v.array(v.object({ row: index, letter: v.picklist(['l', 'r']), enters: hint(v.boolean()) }))),
    gutter: hint(between(1, order)),
    role: hint(v.picklist(['misfit', 'changed', 'deflated'])),
    convoy: hint(v.picklist(['misfit', 'passenger', 'link'])),
    lean: hint(v.picklist(['left', 'right'])),
    changed: hint(v.array(index)),
    bulges: hint(v.array(v.tuple([index, index]))),
    changedRows: hint(range),
    changedColumns: hint(range),
    maxColumns: hint(between(1, order)),
    regions: hint(
      v.array(
        v.object({ rows: range, columns: range, shape: v.picklist(['block', 'lower', 'upper']), label: words(40) }),
      ),
    ),
    strips: hint(v.array(v.object({ name: text(40), values: scalars, changed: hint(v.array(index)) }))),
    compact: hint(
      v.array(
        v.object({
          first: index,
          exact: index,
          weights: hint(index),
          radius: hint(between(-1, order)),
          values: scalars,
          rotations: v.array(index),
        }),
      ),
    ),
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
  const frame = v.object({
    index: hint(between(0, Number.MAX_SAFE_INTEGER)),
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
  return { node, frame };
}

type Hints = ReturnType<typeof hintsUpTo>;

function withSoundHints(node: Expression, schemas: Hints): Expression {
  if (node.type === 'matrix' && isDerived(node)) return node;
  const { compact, ...hints } = v.parse(schemas.node, node);
  const each = (nodes: Expression[]): Expression[] => nodes.map((child) => withSoundHints(child, schemas));
  switch (node.type) {
    case 'product':
      return { ...hints, type: 'product', factors: each(node.factors) };
    case 'sum':
      return { ...hints, type: 'sum', terms: each(node.terms) };
    case 'rotation':
      return { ...hints, type: 'rotation', row: node.row, c: node.c, s: node.s };
    case 'diagonal':
      return { ...hints, type: 'diagonal', entries: node.entries };
    case 'matrix':
      return { ...hints, ...(compact?.length === node.rows.length && { compact }), type: 'matrix', rows: node.rows };
  }
}

/** The order of what a caller gives as a frame. */
export function sizeOfFrame(value: unknown): number {
  const { size, expression } = (value ?? {}) as Partial<Frame>;
  if (!expression)
    throw new InputError('This is not a frame, which has an "expression" and a "size". Take one from trace or record.');
  return readWhole(size, 'size of a frame', 1, MAX_DEGREE + 1);
}

/** A checked copy of a frame, with its expression and these further `parts`. */
export function readFrame(fields: Record<string, unknown>, schemas: Hints, parts: (keyof Frame)[]): Frame {
  const { op } = fields;
  if (typeof op !== 'string') throw new InputError('A frame needs an "op".');
  const size = fields.size as number;
  const read = (name: string): Expression => withSoundHints(readExpression(fields[name], size), schemas);
  const hints = v.parse(schemas.frame, fields);
  const { index = 0, move = op, title = op, text = '', row = 0, block, splits = [], ...others } = hints;
  return {
    ...others,
    ...{ op, index, size },
    sweep: readWhole(fields.sweep, 'sweep', 0, Number.MAX_SAFE_INTEGER),
    expression: read('expression'),
    ...Object.fromEntries(parts.flatMap((name) => (fields[name] === undefined ? [] : [[name, read(name)]]))),
    ...{ move, title, text, row: Math.min(row, size - 1), splits: splits.filter((k) => k < size - 1) },
    ...(block && block.first <= block.last && block.last < size && { block }),
  };
}

/** What is needed to draw one frame that a caller gives, whether it is fresh from a run or has been through JSON. */
export const readLoneFrame = (value: unknown): Frame =>
  readFrame(value as Record<string, unknown>, hintsUpTo(2 * sizeOfFrame(value) + 2), ['b']);
