import { type Rotations, SLOT } from './rotations.ts';

/**
 * Two rotations on the same rows become one. The result may overwrite either.
 *
 *   [ [  =  [
 */
export function fuse(
  into: Rotations,
  slot: number,
  left: Rotations,
  leftSlot: number,
  right: Rotations,
  rightSlot: number,
): void {
  const [l, r, at] = [SLOT * leftSlot, SLOT * rightSlot, SLOT * slot];
  const cRe =
    left[l] * right[r] - left[l + 1] * right[r + 1] - (left[l + 2] * right[r + 2] + left[l + 3] * right[r + 3]);
  const cIm =
    left[l] * right[r + 1] + left[l + 1] * right[r] - (left[l + 2] * right[r + 3] - left[l + 3] * right[r + 2]);
  const sRe =
    left[l + 2] * right[r] - left[l + 3] * right[r + 1] + (left[l] * right[r + 2] + left[l + 1] * right[r + 3]);
  const sIm =
    left[l + 2] * right[r + 1] + left[l + 3] * right[r] + (left[l] * right[r + 3] - left[l + 1] * right[r + 2]);
  // One Newton step towards unit length; without it, rounding errors compound from sweep to sweep.
  const unit = 1.5 - 0.5 * (cRe * cRe + cIm * cIm + sRe * sRe + sIm * sIm);
  into[at] = cRe * unit;
  into[at + 1] = cIm * unit;
  into[at + 2] = sRe * unit;
  into[at + 3] = sIm * unit;
}
