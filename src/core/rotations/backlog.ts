import type { Matrix, Range } from '../numeric/matrix.ts';
import { rotatePairs } from './apply.ts';
import { type Rotations, SLOT } from './rotations.ts';

/**
 * Carries the lines that begin at `start`, `start + across`, … `end` through the rotations in slots `from` up to `to`,
 * whose sines are real. That takes one load and one store for each entry, and three quarters of the products. Four lines
 * go side by side, and the last is repeated to fill its group.
 */
// biome-ignore format: real and imaginary parts side by side
function carryThrough(
  data: Float64Array, start: number, end: number, across: number, step: number,
  g: Rotations, from: number, to: number,
): void {
  // Marking the offsets as integers here spares a check of each in the inner loop.
  const along = step | 0, firstSlot = (SLOT * from) | 0, endSlot = (SLOT * to) | 0;
  for (let line = start; line <= end; line += 4 * across) {
    let at0 = line | 0, at1 = Math.min(at0 + across, end) | 0;
    let at2 = Math.min(at1 + across, end) | 0, at3 = Math.min(at2 + across, end) | 0;
    let x0Re = data[at0], x0Im = data[at0 + 1], x1Re = data[at1], x1Im = data[at1 + 1];
    let x2Re = data[at2], x2Im = data[at2 + 1], x3Re = data[at3], x3Im = data[at3 + 1];
    for (let slot = firstSlot; slot < endSlot; slot += 4) {
      const cRe = g[slot], cIm = g[slot + 1], s = g[slot + 2];
      const next0 = at0 + along, y0Re = data[next0], y0Im = data[next0 + 1];
      data[at0] = cRe * x0Re - cIm * x0Im - s * y0Re; data[at0 + 1] = cRe * x0Im + cIm * x0Re - s * y0Im;
      x0Re = s * x0Re + (cRe * y0Re + cIm * y0Im); x0Im = s * x0Im + (cRe * y0Im - cIm * y0Re);
      const next1 = at1 + along, y1Re = data[next1], y1Im = data[next1 + 1];
      data[at1] = cRe * x1Re - cIm * x1Im - s * y1Re; data[at1 + 1] = cRe * x1Im + cIm * x1Re - s * y1Im;
      x1Re = s * x1Re + (cRe * y1Re + cIm * y1Im); x1Im = s * x1Im + (cRe * y1Im - cIm * y1Re);
      const next2 = at2 + along, y2Re = data[next2], y2Im = data[next2 + 1];
      data[at2] = cRe * x2Re - cIm * x2Im - s * y2Re; data[at2 + 1] = cRe * x2Im + cIm * x2Re - s * y2Im;
      x2Re = s * x2Re + (cRe * y2Re + cIm * y2Im); x2Im = s * x2Im + (cRe * y2Im - cIm * y2Re);
      const next3 = at3 + along, y3Re = data[next3], y3Im = data[next3 + 1];
      data[at3] = cRe * x3Re - cIm * x3Im - s * y3Re; data[at3 + 1] = cRe * x3Im + cIm * x3Re - s * y3Im;
      x3Re = s * x3Re + (cRe * y3Re + cIm * y3Im); x3Im = s * x3Im + (cRe * y3Im - cIm * y3Re);
      at0 = next0; at1 = next1; at2 = next2; at3 = next3;
    }
    data[at0] = x0Re; data[at0 + 1] = x0Im; data[at1] = x1Re; data[at1 + 1] = x1Im;
    data[at2] = x2Re; data[at2 + 1] = x2Im; data[at3] = x3Re; data[at3 + 1] = x3Im;
  }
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
      else carryThrough(data, start, end, across, step, rotations, from, to);
    }
  }
}
