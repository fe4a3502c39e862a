import type { Range } from '../numeric/matrix.ts';
import { pairFrom } from '../numeric/matrix.ts';
import type { Step } from '../run/replay.ts';
import { type Expression, nodesOf } from '../trace/expression.ts';
import { type Frame, matricesOf } from '../trace/frame.ts';

const single = (row: number): Range => ({ first: row, last: row });

/** Operations that act on the whole active block, unless their picture marks a part of it. */
const BLOCK_OPS = new Set(['shift', 'apply', 'factor']);
/** Operations on a few rows, none of which is further than `REACH` from the row noted. */
const LOCAL_OPS = new Set(['turnover', 'fusion', 'pass', 'bulge', 'eliminate', 'regress', 'concatenate', 'diagonal']);
const REACH = 3;

/** Moves whose pictures mark nothing, and which act on fewer rows than others of their kind. */
const UNMARKED_MOVES: Record<string, (row: number) => Range[]> = {
  aim: (row) => [pairFrom(row)],
  seed: () => [single(0)],
  grow: (row) => [{ first: 0, last: row + 1 }],
  'find-rank': () => [],
  'restore-skipped': () => [],
};

/** What a picture marks as rewritten. Column k counts as row k. */
function markedRows(frame: Frame): Range[] {
  return matricesOf(frame)
    .flatMap(nodesOf)
    .flatMap((node): Range[] => {
      if (node.type === 'rotation') return node.role === 'changed' ? [pairFrom(node.row)] : [];
      if (node.type === 'diagonal') return (node.changed ?? []).map(single);
      if (node.type !== 'matrix') return [];
      const { changedRows, changedColumns, strips = [], bulges = [] } = node;
      return [
        ...[changedRows, changedColumns].filter((range) => range !== undefined),
        ...strips.flatMap(({ changed = [] }) => changed.map(single)),
        ...(frame.op === 'bulge' ? bulges.map(([row]) => single(row)) : []),
      ];
    });
}

/** The rows of the rotations and phases in a unitary factor. A reflector has none. */
const transformedRows = (by: Expression | undefined): Range[] =>
  (by ? nodesOf(by) : []).flatMap((node) => {
    if (node.type === 'rotation') return [pairFrom(node.row)];
    return node.type === 'diagonal' ? node.entries.flatMap((phase, row) => (phase === 1 ? [] : [single(row)])) : [];
  });

function touchedRows(step: Step): Range[] {
  const { op, move, row } = step;
  if (op === 'start' || op === 'setup') return [];
  // The misfit is handed to the row above it.
  if (op === 'concatenate') return [{ first: row - 1, last: row + 1 }];
  if (move in UNMARKED_MOVES) return UNMARKED_MOVES[move](row);
  const { left, right } = step.factors();
  const transformed = [...new Set([left, right])].flatMap(transformedRows);
  if ((op === 'similarity' || op === 'equivalence') && transformed.length > 0) return transformed;
  const frame = step.frame();
  const whole = { first: 0, last: frame.size - 1 };
  if (op === 'restore') return [whole];
  const marked = [...transformed, ...markedRows(frame)];
  if (op === 'deflation') return [pairFrom(row), ...marked];
  if (marked.length > 0) return marked;
  return [BLOCK_OPS.has(op) ? (frame.block ?? whole) : pairFrom(row)];
}

/** Whether an operation acts on this row, counted from 0. Most steps are ruled out without drawing them. */
export function touchesRow(step: Step, row: number): boolean {
  if (LOCAL_OPS.has(step.op) && Math.abs(step.row - row) > REACH) return false;
  return touchedRows(step).some(({ first, last }) => first <= row && row <= last);
}
