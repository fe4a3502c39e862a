const SPLITTER = 2 ** 27 + 1;

/** a · b − fl(a · b), exactly, by Dekker's splitting. The factors must be below 2^996. */
export function productError(a: number, b: number, rounded: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aLow * bLow - (rounded - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/** a + b − fl(a + b), exactly. */
export function sumError(a: number, b: number, rounded: number): number {
  const fromB = rounded - a;
  return a - (rounded - fromB) + (b - fromB);
}

/** high[at] + low[at] += a · b, as if in twice the working precision. */
export function accumulateProduct(high: Float64Array, low: Float64Array, at: number, a: number, b: number): void {
  const term = a * b;
  const total = high[at] + term;
  low[at] += productError(a, b, term) + sumError(high[at], term, total);
  high[at] = total;
}

/** A complex double-double number takes four places: real part, its tail, imaginary part, its tail. */
export const WIDE = 4;

/** target[at] + target[at + 1] = a · x + b · y + c + tail, where `tail` gathers terms of second order. */
function setSumOfProducts(
  target: Float64Array,
  at: number,
  a: number,
  x: number,
  b: number,
  y: number,
  c: number,
  tail: number,
): void {
  const ax = a * x;
  const by = b * y;
  const products = ax + by;
  const total = products + c;
  const error =
    productError(a, x, ax) + productError(b, y, by) + sumError(ax, by, products) + sumError(products, c, total) + tail;
  target[at] = total + error;
  target[at + 1] = sumError(total, error, target[at]);
}

/** In a list of complex double-doubles: the one at `to` becomes (the one at `from`) · (re + i im) + the one at `plus`. */
export function multiplyAdd(wide: Float64Array, to: number, from: number, re: number, im: number, plus: number): void {
  const a = wide[from];
  const b = wide[from + 2];
  const realTail = wide[from + 1] * re - wide[from + 3] * im + wide[plus + 1];
  const imaginaryTail = wide[from + 1] * im + wide[from + 3] * re + wide[plus + 3];
  setSumOfProducts(wide, to, a, re, -b, im, wide[plus], realTail);
  setSumOfProducts(wide, to + 2, a, im, b, re, wide[plus + 2], imaginaryTail);
}
