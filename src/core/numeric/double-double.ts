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
