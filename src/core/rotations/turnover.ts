import { type Complex, conjugate, multiply, subtract } from '../numeric/complex.ts';
import { generate } from './generate.ts';
import { cosine, identityRotations, type Rotations, SLOT as SHARED_SLOT, sine } from './rotations.ts';

/** V8 folds a constant of this module into the code, but loads an imported one at each use. */
const SLOT = SHARED_SLOT;

/**
 * The misfit crosses two neighbours in a chain, which stand in the product in the order `left`, `right`.
 *
 *   m   [         [                  [         [   m
 *     [      =  [   m     and      m   [   =     [
 */
export function turnoverRightward(
  misfit: Rotations,
  slot: number,
  chain: Rotations,
  left: number,
  right: number,
): void {
  turnover(misfit, slot, chain, left, chain, right, chain, left, chain, right, misfit, slot);
}

/**
 *   [   m         [                  [         m   [
 *     [      =  m   [     and      [   m   =     [
 */
export function turnoverLeftward(misfit: Rotations, slot: number, chain: Rotations, left: number, right: number): void {
  turnover(chain, left, chain, right, misfit, slot, misfit, slot, chain, left, chain, right);
}

const scratch = identityRotations(1);

/**
 * G1 G2 G3 = G4 G5 G6, where G1, G3 and G5 share their rows, and the others lie one row lower or one row higher: the
 * same arithmetic serves both. Outputs may overwrite inputs.
 */
// biome-ignore format: one rotation to a pair of parameters
export function turnover(
  g1: Rotations, slot1: number, g2: Rotations, slot2: number, g3: Rotations, slot3: number,
  g4: Rotations, slot4: number, g5: Rotations, slot5: number, g6: Rotations, slot6: number,
): void {
  // A slot begins at a multiple of four, so `|` adds, without the overflow check that `+` costs.
  const at1 = SLOT * slot1, at2 = SLOT * slot2, at3 = SLOT * slot3;
  const c1Re = g1[at1], c1Im = g1[at1 | 1], s1Re = g1[at1 | 2], s1Im = g1[at1 | 3];
  const c2Re = g2[at2], c2Im = g2[at2 | 1], s2Re = g2[at2 | 2], s2Im = g2[at2 | 3];
  const c3Re = g3[at3], c3Im = g3[at3 | 1], s3Re = g3[at3 | 2], s3Im = g3[at3 | 3];

  // (u, v, w) is the first column of the product, and t = c2 s3.
  const tRe = c2Re * s3Re - c2Im * s3Im, tIm = c2Re * s3Im + c2Im * s3Re;
  const uRe = c1Re * c3Re - c1Im * c3Im - (s1Re * tRe + s1Im * tIm);
  const uIm = c1Re * c3Im + c1Im * c3Re - (s1Re * tIm - s1Im * tRe);
  const vRe = s1Re * c3Re - s1Im * c3Im + (c1Re * tRe + c1Im * tIm);
  const vIm = s1Re * c3Im + s1Im * c3Re + (c1Re * tIm - c1Im * tRe);
  const wRe = s2Re * s3Re - s2Im * s3Im, wIm = s2Re * s3Im + s2Im * s3Re;

  const squares = vRe * vRe + vIm * vIm + wRe * wRe + wIm * wIm;
  let length = Math.sqrt(squares);
  let inverse = 1 / length;
  let c4Re = vRe * inverse, c4Im = vIm * inverse, s4Re = wRe * inverse, s4Im = wIm * inverse;
  if (squares <= 1e-280) {
    length = generate(scratch, 0, vRe, vIm, wRe, wIm);
    inverse = 1 / length;
    c4Re = scratch[0]; c4Im = scratch[1]; s4Re = scratch[2]; s4Im = scratch[3];
  }

  // s6 = s1 s2 / s5 keeps the product of the sines to full relative accuracy, which matrices of large norm depend on.
  let s6Re = (s1Re * s2Re - s1Im * s2Im) * inverse, s6Im = (s1Re * s2Im + s1Im * s2Re) * inverse;
  if (length <= 1e-290) {
    const s6 = sineFromSecondColumn(g1, slot1, g2, slot2, g3, slot3, scratch);
    s6Re = s6[0]; s6Im = s6[1];
  }
  const pRe = c1Re * s2Re - c1Im * s2Im, pIm = c1Re * s2Im + c1Im * s2Re;
  const c6Re = c4Re * c2Re + c4Im * c2Im + (s4Re * pRe + s4Im * pIm);
  const c6Im = c4Re * c2Im - c4Im * c2Re + (s4Re * pIm - s4Im * pRe);

  const unit5 = 1.5 - 0.5 * (uRe * uRe + uIm * uIm + squares);
  const unit6 = 1.5 - 0.5 * (c6Re * c6Re + c6Im * c6Im + s6Re * s6Re + s6Im * s6Im);
  const at4 = SLOT * slot4, at5 = SLOT * slot5, at6 = SLOT * slot6;
  g4[at4] = c4Re; g4[at4 | 1] = c4Im; g4[at4 | 2] = s4Re; g4[at4 | 3] = s4Im;
  g5[at5] = uRe * unit5; g5[at5 | 1] = uIm * unit5; g5[at5 | 2] = length * unit5; g5[at5 | 3] = 0;
  g6[at6] = c6Re * unit6; g6[at6 | 1] = c6Im * unit6; g6[at6 | 2] = s6Re * unit6; g6[at6 | 3] = s6Im * unit6;
}

/** s6, for s5 = 0. */
function sineFromSecondColumn(
  g1: Rotations,
  slot1: number,
  g2: Rotations,
  slot2: number,
  g3: Rotations,
  slot3: number,
  g4: Rotations,
): Complex {
  const c3 = conjugate(cosine(g3, slot3));
  const middle = subtract(
    multiply(multiply(conjugate(cosine(g1, slot1)), cosine(g2, slot2)), c3),
    multiply(sine(g1, slot1), conjugate(sine(g3, slot3))),
  );
  const bottom = multiply(sine(g2, slot2), c3);
  return subtract(multiply(cosine(g4, 0), bottom), multiply(sine(g4, 0), middle));
}
