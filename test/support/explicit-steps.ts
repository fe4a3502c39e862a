import type { Scalar } from './complex.ts';
import { adjoint, type Dense, diag, distance, eye, inverse, moduli, multiply, qr, shifted, subtract } from './dense.ts';

/** The similarity of a QR step: the unitary factor of A − μI. */
export const explicitQr = (a: Dense, shift: Scalar): Dense => qr(shifted(a, shift)).q;

/** The similarity of a QH step on A = Z + D: the unitary factor of (A − μI) Z⁻¹. */
export const explicitQh = (a: Dense, shift: Scalar, poles: Scalar[]): Dense =>
  qr(multiply(shifted(a, shift), inverse(subtract(a, diag(poles))))).q;

/** Zero if two unitary matrices differ only in the phases of their columns, which no step determines. */
export const distanceUpToPhases = (p: Dense, q: Dense): number =>
  distance(moduli(multiply(adjoint(p), q)), eye(p.length));
