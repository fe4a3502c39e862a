/** The cosine and sine that `givens` found last. They are kept here so that the sweeps allocate nothing. */
export const found: Float64Array = new Float64Array(2);

/** For squares that overflow or underflow. */
function scaledGivens(a: number, b: number): number {
  const largest = Math.max(Math.abs(a), Math.abs(b));
  const x = largest === 0 ? 1 : a / largest;
  const y = largest === 0 ? 0 : b / largest;
  const length = Math.sqrt(x * x + y * y);
  found[0] = x / length;
  found[1] = y / length;
  return largest * length;
}

/** Returns the length of (a, b) and puts its direction in `found`. The direction of (0, 0) is (1, 0). */
export function givens(a: number, b: number): number {
  const squares = a * a + b * b;
  if (!(squares > 1e-280 && squares < 1e280)) return scaledGivens(a, b);
  const length = Math.sqrt(squares);
  found[0] = a / length;
  found[1] = b / length;
  return length;
}

/**
 * The length of a nearly unit pair, less one. Near 1, sums and square roots round down more often than up, and the
 * product of n sines would gather that bias n times over; this keeps away from 1.
 */
export const excessLength = (a: number, b: number): number => 0.5 * (a * a - 0.5 + (b * b - 0.5));
