import { add, type Complex, polar } from '../../numeric/complex.ts';
import { realEntry } from '../../numeric/real-matrix.ts';
import type { Shift } from '../../trace/frame.ts';
import type { ShiftRules } from '../method.ts';
import { exceptionalShiftsSoFar, isStuck } from '../shared/shift-policy.ts';
import { blockSpectrum } from './block.ts';
import { refineShift } from './refine.ts';
import type { DoubleShiftState } from './state.ts';

const withConjugate = (kind: Shift['kind'], [re, im]: Complex): Shift => ({
  kind,
  value: [re, im],
  others: [[re, 0 - im]],
});

/** Both shifts of a sweep are real or conjugate, so that (H − μI)(H − μ′I) is real. */
export const pairShifts: ShiftRules<DoubleShiftState> = {
  // When two weakly coupled 2 × 2 blocks have close eigenvalues, neither the corner nor a distant shift tells them
  // apart. So every other exceptional shift is an eigenvalue of both blocks together.
  exceptional({ real }, { block: { first, last }, idleSweeps }, usual) {
    if (last === first + 1 || exceptionalShiftsSoFar(idleSweeps) % 2 === 0) return usual;
    const [, nearer] = blockSpectrum(real, last - 1).values;
    const aside = add(nearer, polar(Math.abs(realEntry(real, last - 1, last - 2)), idleSweeps));
    return refineShift(real, { first: Math.max(first, last - 3), last }, nearer, aside);
  },
  adapt({ real }, { block: { first, last }, idleSweeps, safeguarded }, shift) {
    const [farther, nearer] = blockSpectrum(real, last - 1).values;
    // A block of two rows has no room for a double step, and one of its own eigenvalues splits it.
    if (last === first + 1) return { kind: 'wilkinson', value: nearer };
    // A rule that gives real shifts, as Rayleigh's does, never closes in on a complex pair.
    const isRealRule = shift.kind === 'rayleigh' || (shift.kind === 'own' && shift.value[1] === 0);
    const realRuleIsStuck = isRealRule && safeguarded && isStuck(idleSweeps);
    if (shift.kind === 'wilkinson' || realRuleIsStuck) return { kind: 'wilkinson', value: nearer, others: [farther] };
    return withConjugate(shift.kind, shift.value);
  },
};
