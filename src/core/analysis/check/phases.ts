import { abs, add, type Complex, conjugate, distance, multiply, phase, subtract } from '../../numeric/complex.ts';
import { adjoint, entry, frobeniusNorm, type Matrix, setEntry, zeros } from '../../numeric/matrix.ts';
import { multiplyBy } from '../../trace/evaluate.ts';
import type { Factor, Rotation } from './log.ts';

/** The diagonal of the unitary D for which their iterate is Dᴴ (ours) D. */
export type Phases = Complex[];

export const unitPhases = (size: number): Phases => Array.from({ length: size }, () => [1, 0]);

/** How far Gᴴ D (theirs) is from a unitary diagonal, and the two phases that it leaves. */
export function rotationGap(ours: Rotation, theirs: Rotation, phases: Phases): { gap: number; left: Phases } {
  const [upper, lower] = [phases[ours.row], phases[ours.row + 1]];
  const [x, y] = [multiply(upper, theirs.c), multiply(lower, theirs.s)];
  const kept = add(multiply(conjugate(ours.c), x), multiply(conjugate(ours.s), y));
  const mixed = subtract(multiply(ours.c, y), multiply(ours.s, x));
  const first = phase(kept);
  // Both rotations have determinant 1.
  const second = phase(multiply(multiply(upper, lower), conjugate(first)));
  return { gap: Math.hypot(abs(mixed), Math.hypot(abs(x), abs(y)) - 1), left: [first, second] };
}

function times(a: Matrix, factor: Factor): Matrix {
  if ('other' in factor) return multiplyBy(a, factor.other);
  if ('c' in factor) return multiplyBy(a, { type: 'rotation', ...factor });
  const entries = Array.from({ length: a.width }, (_, j) => (j === factor.row ? factor.phase : 1));
  return multiplyBy(a, { type: 'diagonal', entries });
}

/** The same for two whole sweeps, which may be factored in different ways. */
export function productGap(ours: Factor[], theirs: Factor[], phases: Phases): { gap: number; left: Phases } {
  const d = zeros(phases.length);
  for (const [i, value] of phases.entries()) setEntry(d, i, i, value);
  const w = adjoint(ours.reduce(times, adjoint(theirs.reduce(times, d))));
  const left = phases.map((_, i) => phase(entry(w, i, i)));
  for (const [i, value] of left.entries()) setEntry(w, i, i, subtract(entry(w, i, i), value));
  return { gap: frobeniusNorm(w), left };
}

/** Each phase is read from the largest entry that ties its row to those already fixed: a maximum spanning tree. */
function fitPhases(ours: Matrix, theirs: Matrix): Phases {
  const phases = unitPhases(theirs.height);
  const weights = new Float64Array(theirs.height);
  const open = new Set(phases.keys());
  while (open.size > 0) {
    const i = [...open].reduce((a, b) => (weights[b] > weights[a] ? b : a));
    open.delete(i);
    for (const j of open) {
      for (const [a, b] of [
        [entry(ours, i, j), entry(theirs, i, j)],
        [conjugate(entry(ours, j, i)), conjugate(entry(theirs, j, i))],
      ]) {
        const weight = Math.min(abs(a), abs(b));
        if (weight <= weights[j]) continue;
        weights[j] = weight;
        phases[j] = multiply(phases[i], multiply(conjugate(phase(a)), phase(b)));
      }
    }
  }
  return phases;
}

export interface EntryPair {
  row: number;
  column: number;
  ours: Complex;
  /** Brought to our phases. */
  theirs: Complex;
  gap: number;
}

const ENTRIES_KEPT = 6;

/** The entries that differ most once the phases are taken out, relative to our norm. Theirs may be a leading block. */
export function matrixGap(ours: Matrix, theirs: Matrix): { gap: number; entries: EntryPair[]; phases: Phases } {
  const phases = fitPhases(ours, theirs);
  const norm = frobeniusNorm(ours) || 1;
  let entries: EntryPair[] = [];
  for (let row = 0; row < theirs.height; row++) {
    for (let column = 0; column < theirs.width; column++) {
      const a = entry(ours, row, column);
      const b = multiply(multiply(phases[row], conjugate(phases[column])), entry(theirs, row, column));
      const gap = distance(a, b) / norm;
      if (gap <= (entries[ENTRIES_KEPT - 1]?.gap ?? -1)) continue;
      entries = [...entries, { row, column, ours: a, theirs: b, gap }].sort((x, y) => y.gap - x.gap);
      entries = entries.slice(0, ENTRIES_KEPT);
    }
  }
  return { gap: entries[0].gap, entries, phases };
}
