import { type Rotations, SLOT as SHARED_SLOT } from './rotations.ts';
import { turnoverLeftward } from './turnover.ts';

/*
 * In a run of turnovers, each waits for the square root and the division that give the last one's misfit unit length.
 * But the new misfit is linear in the old, so it can be handed on at any length. The roots and divisions are then needed
 * only for the rotations left behind, and the processor overlaps them with the next turnover.
 */

/** V8 folds a constant of this module into the code, but loads an imported one at each use. */
const SLOT = SHARED_SLOT;

/** The misfit as it is handed on: a multiple (a, b) of its (c, s), and then the factor that gives it unit length. */
export type Carry = Float64Array;

export const emptyCarry = (): Carry => new Float64Array(SLOT + 1);

/** Below this squared length the carry would bring small sines nearer to underflow, so the plain turnover takes over. */
const SHORTEST = 1e-40;

/**
 * Does up to `count` turnovers, and returns how many are left at a complex sine in a chain or too short a carry. Real
 * sines in the chains stay real whatever the misfit, and save a third of the time. The names follow `turnover`.
 */
// biome-ignore format: one complex number or rotation to a line
function crossWhileLong(
  misfit: Rotations, carry: Carry, chains: Rotations, left: number, right: number, stride: number, count: number,
): number {
  let aRe = carry[0], aIm = carry[1], bRe = carry[2], bIm = carry[3], scale = carry[4];
  // If anything else has changed the misfit since, the carry starts afresh.
  if (bRe * scale !== misfit[2] || bIm * scale !== misfit[3] || aRe * scale !== misfit[0] || aIm * scale !== misfit[1]) {
    aRe = misfit[0]; aIm = misfit[1]; bRe = misfit[2]; bIm = misfit[3]; scale = 1;
  }
  const step = SLOT * stride;
  let remaining = count;
  for (let l = SLOT * left, r = SLOT * right; remaining > 0; remaining--, l += step, r += step) {
    // A slot begins at a multiple of four, so `|` adds, without the overflow check that `+` costs.
    const c1Re = chains[l], c1Im = chains[l | 1], s1 = chains[l | 2];
    const c2Re = chains[r], c2Im = chains[r | 1], s2 = chains[r | 2];

    const tRe = c2Re * bRe - c2Im * bIm, tIm = c2Re * bIm + c2Im * bRe;
    const vRe = s1 * aRe + (c1Re * tRe + c1Im * tIm), vIm = s1 * aIm + (c1Re * tIm - c1Im * tRe);
    const wRe = s2 * bRe, wIm = s2 * bIm;
    const squares = vRe * vRe + vIm * vIm + (wRe * wRe + wIm * wIm);
    if (squares < SHORTEST || chains[l | 3] !== 0 || chains[r | 3] !== 0) break;

    const length = Math.sqrt(squares);
    const c5Re = (c1Re * aRe - c1Im * aIm - s1 * tRe) * scale, c5Im = (c1Re * aIm + c1Im * aRe - s1 * tIm) * scale;
    const s5 = length * scale;
    const unit5 = 1.5 - 0.5 * (c5Re * c5Re + c5Im * c5Im + s5 * s5);
    chains[l] = c5Re * unit5; chains[l | 1] = c5Im * unit5; chains[l | 2] = s5 * unit5;
    aRe = vRe; aIm = vIm; bRe = wRe; bIm = wIm; scale = 1 / length;

    const c6Re = (vRe * c2Re + vIm * c2Im + s2 * (wRe * c1Re + wIm * c1Im)) * scale;
    const c6Im = (vRe * c2Im - vIm * c2Re + s2 * (wRe * c1Im - wIm * c1Re)) * scale;
    const s6 = (s1 * s2) / s5;
    const unit6 = 1.5 - 0.5 * (c6Re * c6Re + c6Im * c6Im + s6 * s6);
    chains[r] = c6Re * unit6; chains[r | 1] = c6Im * unit6; chains[r | 2] = s6 * unit6;
  }
  carry[0] = aRe; carry[1] = aIm; carry[2] = bRe; carry[3] = bIm; carry[4] = scale;
  misfit[0] = aRe * scale; misfit[1] = aIm * scale; misfit[2] = bRe * scale; misfit[3] = bIm * scale;
  return remaining;
}

/**
 * `turnoverLeftward` through `count` chains, whose slots `left` and `right` are `stride` further on in each next one.
 * With the same `carry`, crossing them one call at a time gives the same bits.
 */
// biome-ignore format: who, then where
export function crossChains(
  misfit: Rotations, carry: Carry, chains: Rotations, left: number, right: number, stride: number, count: number,
): void {
  const remaining = crossWhileLong(misfit, carry, chains, left, right, stride, count);
  if (remaining === 0) return;
  const offset = (count - remaining) * stride;
  turnoverLeftward(misfit, 0, chains, left + offset, right + offset);
  carry.fill(0);
  if (remaining > 1) crossChains(misfit, carry, chains, left + offset + stride, right + offset + stride, stride, remaining - 1);
}
