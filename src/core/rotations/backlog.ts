import type { Matrix, Range } from '../numeric/matrix.ts';
import { rotatePairs } from './apply.ts';
import { type Rotations, SLOT } from './rotations.ts';

/**
 * Carries three lines of entries through the rotations in slots `from` up to `to`, whose sines are real. That takes one
 * load and one store for each entry, and three quarters of the products. Lines may coincide.
 */
// biome-ignore format: real and imaginary parts side by side
function carryThrough(data: Float64Array, a: number, b: number, c: number, step: number, g: Rotations, from: number, to: number): void {
  let aRe = data[a], aIm = data[a + 1], bRe = data[b], bIm = data[b + 1], cRe = data[c], cIm = data[c + 1];
  for (let at = SLOT * from; at < SLOT * to; at += SLOT) {
    const re = g[at], im = g[at + 1], s = g[at + 2];
    const nextA = a + step, nextB = b + step, nextC = c + step;
    const xRe = data[nextA], xIm = data[nextA + 1];
    data[a] = re * aRe - im * aIm - s * xRe; data[a + 1] = re * aIm + im * aRe - s * xIm;
    aRe = s * aRe + (re * xRe + im * xIm); aIm = s * aIm + (re * xIm - im * xRe);
    const yRe = data[nextB], yIm = data[nextB + 1];
    data[b] = re * bRe - im * bIm - s * yRe; data[b + 1] = re * bIm + im * bRe - s * yIm;
    bRe = s * bRe + (re * yRe + im * yIm); bIm = s * bIm + (re * yIm - im * yRe);
    const zRe = data[nextC], zIm = data[nextC + 1];
    data[c] = re * cRe - im * cIm - s * zRe; data[c + 1] = re * cIm + im * cRe - s * zIm;
    cRe = s * cRe + (re * zRe + im * zIm); cIm = s * cIm + (re * zIm - im * zRe);
    a = nextA; b = nextB; c = nextC;
  }
  data[a] = aRe; data[a + 1] = aIm; data[b] = bRe; data[b + 1] = bIm; data[c] = cRe; data[c + 1] = cIm;
}

/** The most rotations that a backlog holds. */
export const BACKLOG = 16;

/**
 * Rotations on successive rows or columns, going down, that are still to be applied to some part of a matrix: Gᴴ A for
 * `left`, A G for `right`, and Gᵀ A for `transposed`. An entry gets the same bits whenever they are flushed.
 */
export class Backlog {
  private readonly data: Float64Array;
  /** How far apart in `data` are two entries that a rotation mixes, and two lines of them. */
  private readonly step: number;
  private readonly across: number;
  private readonly imaginarySign: number;
  private readonly rotations: Rotations = new Float64Array(SLOT * BACKLOG);
  private count = 0;
  private firstPlace = 0;

  constructor({ data, width }: Matrix, side: 'left' | 'right' | 'transposed') {
    this.data = data;
    this.step = side === 'right' ? 2 : 2 * width;
    this.across = side === 'right' ? 2 * width : 2;
    this.imaginarySign = side === 'left' ? -1 : 1;
  }

  /** Adds the rotation in slot 0, which acts on rows or columns `place` and `place + 1`. */
  add(g: Rotations, place: number): void {
    const { rotations, imaginarySign } = this;
    if (this.count === 0) this.firstPlace = place;
    const at = SLOT * this.count++;
    rotations[at] = g[0];
    rotations[at + 1] = imaginarySign * g[1];
    rotations[at + 2] = -g[2];
    rotations[at + 3] = imaginarySign * g[3];
  }

  /** Applies them all: in these columns if they mix rows, and in these rows if they mix columns. */
  flush({ first, last }: Range): void {
    const { data, step, across, rotations, count } = this;
    this.count = 0;
    for (let from = 0, to = 0; from < count && first <= last; from = to) {
      const start = (this.firstPlace + from) * step + first * across;
      const end = start + (last - first) * across;
      while (to < count && rotations[SLOT * to + 3] === 0) to++;
      if (to === from) rotatePairs(data, start, end, across, step, rotations, to++, 1, 1, 1);
      else {
        for (let a = start; a <= end; a += 3 * across)
          carryThrough(data, a, Math.min(a + across, end), Math.min(a + 2 * across, end), step, rotations, from, to);
      }
    }
  }
}
