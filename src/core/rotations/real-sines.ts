import { type Complex, conjugate, hypot, multiply, phase, setComplexAt } from '../numeric/complex.ts';
import { generate, generateFrom } from './generate.ts';
import { identityRotations, type Rotations, SLOT as SHARED_SLOT } from './rotations.ts';

/*
 * Kernels for rotations whose sines are real, which saves a third of the arithmetic. The slots are the usual ones, with
 * Im s = 0. Those that take a `count` move several misfits: each next slot stands two rows higher. The misfits do not
 * depend on each other, so the processor overlaps their square roots and divisions. A slot begins at a multiple of
 * four, so `|` adds within it, without the overflow check that `+` costs.
 */

/** V8 folds a constant of this module into the code, but loads an imported one at each use. */
const SLOT = SHARED_SLOT;

/** Stores a G with a real sine and Gᴴ (a, b) = (r, 0), and returns r, which has the phase of b. */
export function generateReal(into: Rotations, slot: number, a: Complex, b: Complex): Complex {
  const turn = phase(b);
  const length = generateFrom(into, slot, multiply(a, conjugate(turn)), [hypot(b[0], b[1]), 0]);
  return [length * turn[0], length * turn[1]];
}

/** left · right = G · diag(φ, conj φ). Stores G, which may overwrite either, and puts φ in `leftOver`. */
// biome-ignore format: one rotation to a pair of parameters
export function fuseReal(
  into: Rotations, slot: number, left: Rotations, leftSlot: number, right: Rotations, rightSlot: number,
  leftOver: Float64Array,
): void {
  const c1Re = left[SLOT * leftSlot], c1Im = left[SLOT * leftSlot + 1], s1 = left[SLOT * leftSlot + 2];
  const c2Re = right[SLOT * rightSlot], c2Im = right[SLOT * rightSlot + 1], s2 = right[SLOT * rightSlot + 2];
  const cRe = c1Re * c2Re - c1Im * c2Im - s1 * s2, cIm = c1Re * c2Im + c1Im * c2Re;
  const sRe = s1 * c2Re + c1Re * s2, sIm = s1 * c2Im - c1Im * s2;
  const s = hypot(sRe, sIm);
  if (s > 1e-290) {
    leftOver[0] = sRe / s; leftOver[1] = sIm / s;
  } else setComplexAt(leftOver, 0, phase([sRe, sIm]));
  const unit = 1.5 - 0.5 * (cRe * cRe + cIm * cIm + s * s);
  into[SLOT * slot] = (cRe * leftOver[0] + cIm * leftOver[1]) * unit;
  into[SLOT * slot + 1] = (cIm * leftOver[0] - cRe * leftOver[1]) * unit;
  into[SLOT * slot + 2] = s * unit;
}

/** D G = G′ D′ for a diagonal D of phases: the cosine turns, and the two phases change places. */
// biome-ignore format: one complex number to a line
export function passPhases(misfits: Rotations, slot: number, count: number, phases: Float64Array, row: number): void {
  for (let g = SLOT * slot, at = 2 * row, end = g + SLOT * count; g < end; g += SLOT, at -= 4) {
    const upperRe = phases[at], upperIm = phases[at | 1];
    const lowerRe = phases[at + 2], lowerIm = phases[at + 3];
    const re = upperRe * lowerRe + upperIm * lowerIm, im = upperIm * lowerRe - upperRe * lowerIm;
    const cRe = misfits[g], cIm = misfits[g | 1];
    misfits[g] = cRe * re - cIm * im; misfits[g | 1] = cRe * im + cIm * re;
    phases[at] = lowerRe; phases[at | 1] = lowerIm;
    phases[at + 2] = upperRe; phases[at + 3] = upperIm;
  }
}

const scratch = identityRotations(1);

/** G4 and the other two sines, where s5² underflows. Kept apart, since V8 hoists nothing from a loop that names an import. */
function tinyTurnover(vRe: number, vIm: number, w: number, s1: number, s2: number, c3Re: number, c3Im: number) {
  const length = generate(scratch, 0, vRe, vIm, w, 0);
  const s5 = length > 1e-290 ? length : 0;
  // A diagonal G5 leaves G4 free: this choice makes the last sine real.
  const s6 = s5 > 0 ? s1 * (s2 / s5) : s2 * generate(scratch, 0, c3Re, c3Im, 0, 0);
  return { c4Re: scratch[0], c4Im: scratch[1], s4: scratch[2], s5, s6 };
}

/** V8 builds a literal afresh in each round of a loop, on the units that do the arithmetic. These it loads once. */
const LITERALS = Float64Array.of(0.5, 1, 1.5, 1e-280);

/** `turnoverLeftward` for real sines. The names follow `turnover`: G1 G2 G3 = G4 G5 G6, with G3 and G4 the misfit. */
// biome-ignore format: one rotation to a line
export function turnoversLeftward(
  misfits: Rotations, slot: number, count: number, chain: Rotations, left: number, right: number,
): void {
  const half = LITERALS[0], one = LITERALS[1], threeHalves = LITERALS[2], underflow = LITERALS[3];
  const end = SLOT * (slot + count);
  for (let g = SLOT * slot, l = SLOT * left, r = SLOT * right; g < end; g += SLOT, l -= 2 * SLOT, r -= 2 * SLOT) {
    const c1Re = chain[l], c1Im = chain[l | 1], s1 = chain[l | 2];
    const c2Re = chain[r], c2Im = chain[r | 1], s2 = chain[r | 2];
    const c3Re = misfits[g], c3Im = misfits[g | 1], s3 = misfits[g | 2];

    const tRe = c2Re * s3, tIm = c2Im * s3;
    const uRe = c1Re * c3Re - c1Im * c3Im - s1 * tRe, uIm = c1Re * c3Im + c1Im * c3Re - s1 * tIm;
    const vRe = s1 * c3Re + (c1Re * tRe + c1Im * tIm), vIm = s1 * c3Im + (c1Re * tIm - c1Im * tRe);
    const w = s2 * s3;

    const squares = vRe * vRe + vIm * vIm + w * w;
    let s5 = Math.sqrt(squares);
    const inverse = one / s5;
    let c4Re = vRe * inverse, c4Im = vIm * inverse, s4 = w * inverse;
    let s6 = s1 * (s2 * inverse);
    if (squares <= underflow) {
      const tiny = tinyTurnover(vRe, vIm, w, s1, s2, c3Re, c3Im);
      c4Re = tiny.c4Re; c4Im = tiny.c4Im; s4 = tiny.s4; s5 = tiny.s5; s6 = tiny.s6;
    }
    const p = s4 * s2;
    const c6Re = c4Re * c2Re + c4Im * c2Im + p * c1Re, c6Im = c4Re * c2Im - c4Im * c2Re + p * c1Im;

    const unit5 = threeHalves - half * (uRe * uRe + uIm * uIm + squares);
    const unit6 = threeHalves - half * (c6Re * c6Re + c6Im * c6Im + s6 * s6);
    misfits[g] = c4Re; misfits[g | 1] = c4Im; misfits[g | 2] = s4;
    chain[l] = uRe * unit5; chain[l | 1] = uIm * unit5; chain[l | 2] = s5 * unit5;
    chain[r] = c6Re * unit6; chain[r | 1] = c6Im * unit6; chain[r | 2] = s6 * unit6;
  }
}

/** Multiplies a phase by another, and keeps its modulus from drifting. */
function turnPhase(phases: Float64Array, row: number, byRe: number, byIm: number): void {
  const re = phases[2 * row] * byRe - phases[2 * row + 1] * byIm;
  const im = phases[2 * row] * byIm + phases[2 * row + 1] * byRe;
  const unit = 1.5 - 0.5 * (re * re + im * im);
  phases[2 * row] = re * unit;
  phases[2 * row + 1] = im * unit;
}

/**
 * Moves diag(φ, conj φ), which stands just right of rotation `row` of a descending chain, into the diagonal that follows
 * the chain. conj φ sinks to the first zero sine, so the chain must end in an identity. Returns the row that it reached.
 */
export function sinkPhases(chain: Rotations, phases: Float64Array, row: number, leftOver: Float64Array): number {
  const re = leftOver[0];
  const im = leftOver[1];
  let at = SLOT * (row + 1);
  for (const end = chain.length - SLOT; at < end && chain[at | 2] !== 0; at += SLOT) {
    const cRe = chain[at];
    const cIm = chain[at | 1];
    chain[at] = cRe * re + cIm * im;
    chain[at | 1] = cIm * re - cRe * im;
  }
  turnPhase(phases, row, re, im);
  turnPhase(phases, at / SLOT, re, -im);
  return at / SLOT;
}
