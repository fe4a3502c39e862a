import { add, type Complex, polar } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import type { Shift } from '../../trace/frame.ts';
import { blockSpectrum } from './block.ts';
import { realEntry } from './real.ts';
import { refineShift } from './refine.ts';
import type { DoubleShiftState } from './state.ts';

/** Sweeps without a split, after which a block counts as stuck. The first exceptional shift is the last of them. */
const PATIENCE = 10;

const withConjugate = (kind: Shift['kind'], [re, im]: Complex): Shift => ({
  kind,
  value: [re, im],
  others: [[re, 0 - im]],
});

/** Both shifts of a sweep. They are real or conjugate, so that (H − μI)(H − μ′I) is real. */
export function pairShift(state: DoubleShiftState, { first, last }: Range, shift: Shift, idleSweeps: number): Shift {
  const { matrix, safeguards } = state;
  const [farther, nearer] = blockSpectrum(matrix, last - 1).values;
  // A block of two rows has no room for a double step, and one of its own eigenvalues splits it.
  if (last === first + 1) return { kind: 'wilkinson', value: nearer };
  // The Rayleigh shift is real, and so never closes in on a complex pair.
  const rayleighIsStuck = shift.kind === 'rayleigh' && safeguards && idleSweeps >= PATIENCE;
  if (shift.kind === 'wilkinson' || rayleighIsStuck) return { kind: 'wilkinson', value: nearer, others: [farther] };
  if (shift.kind === 'exceptional' && idleSweeps % (2 * PATIENCE) >= PATIENCE) {
    // When two weakly coupled 2 × 2 blocks have close eigenvalues, neither the corner nor a distant shift tells them
    // apart. So every other exceptional shift is an eigenvalue of both blocks together.
    const aside = add(nearer, polar(Math.abs(realEntry(matrix, last - 1, last - 2)), idleSweeps));
    return withConjugate(shift.kind, refineShift(matrix, { first: Math.max(first, last - 3), last }, nearer, aside));
  }
  return withConjugate(shift.kind, shift.value);
}
