import type { Range } from '../../numeric/matrix.ts';
import { SLOT } from '../../rotations/rotations.ts';
import type { Corner } from '../method.ts';
import { type Form, pivot } from './form.ts';

/**
 * The trailing 2 × 2 block of Q D R, in O(1). With i, j, k the last three rows, it needs columns j and k of R from row i
 * down. They solve C R = T, where C and T are the triangles that Lᴴ and B have below their first rows.
 */
// biome-ignore format: one complex number to a line; this runs for every shift, so it is written out in reals
export function cornerOf(form: Form, { first, last }: Range): Corner {
  const { q, d, l, b, hasTriangle } = form;
  const k = SLOT * last, j = k - SLOT, i = j - SLOT;
  const hasThird = last - first > 1;
  const jj = pivot(form, last - 1), kk = pivot(form, last);
  let jkRe = 0, jkIm = 0;
  let ijRe = 0, ijIm = 0;
  let ikRe = 0, ikIm = 0;
  if (hasTriangle) {
    jkRe = ((l[j] * l[k] + l[j + 1] * l[k + 1]) * kk - (b[j] * b[k] + b[j + 1] * b[k + 1])) / l[j + 2];
    jkIm = ((l[j + 1] * l[k] - l[j] * l[k + 1]) * kk - (b[j] * b[k + 1] - b[j + 1] * b[k])) / l[j + 2];
  }
  if (hasTriangle && hasThird) {
    const cRe = l[i] * l[j] + l[i + 1] * l[j + 1], cIm = l[i + 1] * l[j] - l[i] * l[j + 1];
    ijRe = (cRe * jj - (b[i] * b[j] + b[i + 1] * b[j + 1])) / l[i + 2];
    ijIm = (cIm * jj - (b[i] * b[j + 1] - b[i + 1] * b[j])) / l[i + 2];
    const farRe = (l[i] * l[k] + l[i + 1] * l[k + 1]) * l[j + 2] * kk + (b[i] * b[k] + b[i + 1] * b[k + 1]) * b[j + 2];
    const farIm = (l[i + 1] * l[k] - l[i] * l[k + 1]) * l[j + 2] * kk + (b[i] * b[k + 1] - b[i + 1] * b[k]) * b[j + 2];
    ikRe = (farRe + cRe * jkRe - cIm * jkIm) / l[i + 2];
    ikIm = (farIm + cRe * jkIm + cIm * jkRe) / l[i + 2];
  }

  // X = D R, and then the last rotation of Q mixes rows j and k.
  const djRe = d[2 * last - 2], djIm = d[2 * last - 1];
  const xjjRe = djRe * jj, xjjIm = djIm * jj;
  const xjkRe = djRe * jkRe - djIm * jkIm, xjkIm = djRe * jkIm + djIm * jkRe;
  const xkkRe = d[2 * last] * kk, xkkIm = d[2 * last + 1] * kk;
  const cRe = q[j], cIm = q[j + 1], s = q[j + 2];
  const leftRe = cRe * xjjRe - cIm * xjjIm, leftIm = cRe * xjjIm + cIm * xjjRe;
  const rightRe = cRe * xjkRe - cIm * xjkIm - s * xkkRe, rightIm = cRe * xjkIm + cIm * xjkRe - s * xkkIm;

  // The rotation before it mixes row i into row j.
  const eRe = hasThird ? q[i] : 1, eIm = hasThird ? q[i + 1] : 0;
  const fRe = hasThird ? q[i + 2] * d[2 * last - 4] : 0, fIm = hasThird ? q[i + 2] * d[2 * last - 3] : 0;
  return [
    [fRe * ijRe - fIm * ijIm + eRe * leftRe + eIm * leftIm, fRe * ijIm + fIm * ijRe + eRe * leftIm - eIm * leftRe],
    [fRe * ikRe - fIm * ikIm + eRe * rightRe + eIm * rightIm, fRe * ikIm + fIm * ikRe + eRe * rightIm - eIm * rightRe],
    [s * xjjRe, s * xjjIm],
    [s * xjkRe + cRe * xkkRe + cIm * xkkIm, s * xjkIm + cRe * xkkIm - cIm * xkkRe],
  ];
}
