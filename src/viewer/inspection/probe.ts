import { subjectsOf } from '../../core/analysis/subjects.ts';
import { type Complex, distance, EPS, toComplex } from '../../core/numeric/complex.ts';
import { entry, frobeniusNorm, type Range, setEntry, zeros } from '../../core/numeric/matrix.ts';
import { multiplyBy } from '../../core/trace/evaluate.ts';
import { nodesOf, rotationsIn } from '../../core/trace/expression.ts';
import { type Frame, matricesOf } from '../../core/trace/frame.ts';
import { viewOf } from '../../core/trace/matrix-node.ts';
import { within } from '../../diagram/scene.ts';
import type { Selection } from '../../diagram/selection.ts';

/** A selection, with the display that gives it its meaning. */
export interface Probe {
  selection: Selection;
  full: boolean;
  window: Range;
}

export interface Sample {
  /** An entry, or a rotation's sine. */
  value: Complex;
  rotation?: { c: Complex; row: number };
  /** The rounding error of multiplying out. Stored numbers have none. */
  noise?: number;
}

function sampleRotation(frame: Frame, id: string, window: Range): Sample | undefined {
  const all = matricesOf(frame).flatMap(rotationsIn);
  const found =
    all.find((node) => node.id === id) ??
    all
      .filter(({ row }) => within(row, window) && within(row + 1, window))
      .find((node, k) => node.id === undefined && id === `rotation ${k}`);
  return found && { value: toComplex(found.s), rotation: { c: toComplex(found.c), row: found.row } };
}

function storedEntry(frame: Frame, { block, row, column }: Selection & { kind: 'entry' }, full: boolean) {
  const blocks = matricesOf(frame)
    .flatMap(nodesOf)
    .filter((node) => node.type === 'matrix' || node.type === 'diagonal');
  const node = blocks.find(({ id }, k) => (id ?? `block ${k}`) === block);
  if (!node) {
    const strips = blocks.flatMap((other) => (other.type === 'matrix' && other.strips) || []);
    return strips.find(({ name }) => `strip ${name}` === block)?.values[row];
  }
  if (node.type === 'diagonal') return row === column ? node.entries[row] : 0;
  const view = viewOf(node);
  if (row >= view.height || column >= view.width) return undefined;
  const stored = full ? undefined : node.compact?.[row];
  return stored ? (stored.values[column - stored.first] ?? 0) : view.entry(row, column);
}

/** Multiplies out one row only. */
function sampleCell(frame: Frame, { label, row, column }: Selection & { kind: 'cell' }): Sample | undefined {
  const { size } = frame;
  const subject = subjectsOf(frame).find((candidate) => candidate.label === label);
  if (!subject || Math.max(row, column) >= size) return undefined;
  const unit = zeros(1, size);
  setEntry(unit, 0, row, [1, 0]);
  const line = multiplyBy(unit, subject.node);
  return { value: entry(line, 0, column), noise: 8 * EPS * Math.sqrt(size) * frobeniusNorm(line) };
}

/** Undefined if the frame has no such thing. */
export function sampleOf(frame: Frame, { selection, full, window }: Probe): Sample | undefined {
  if (selection.kind === 'rotation') return sampleRotation(frame, selection.id, window);
  if (selection.kind === 'cell') return sampleCell(frame, selection);
  const value = storedEntry(frame, selection, full);
  return value === undefined ? undefined : { value: toComplex(value) };
}

/** To appear, to vanish and to move to other rows all count as changes. */
export function differs(a: Sample | undefined, b: Sample | undefined): boolean {
  if (!a || !b) return a !== b;
  if (distance(a.value, b.value) > Math.max(a.noise ?? 0, b.noise ?? 0)) return true;
  if (!a.rotation || !b.rotation) return false;
  return a.rotation.row !== b.rotation.row || distance(a.rotation.c, b.rotation.c) > 0;
}
