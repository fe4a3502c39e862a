export type Complex = [re: number, im: number];

/** A number as users and JSON write it. */
export type Scalar = number | Complex;

export const EPS = 2 ** -52;

export const toComplex = (x: Scalar): Complex => (typeof x === 'number' ? [x, 0] : [x[0], x[1]]);
export const realPartOf = (x: Scalar): number => (typeof x === 'number' ? x : x[0]);
export const toScalar = (re: number, im: number): Scalar => (im === 0 ? re : [re, im]);

export const add = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
export const multiply = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const scale = (a: Complex, factor: number): Complex => [a[0] * factor, a[1] * factor];
export const negate = (a: Complex): Complex => [-a[0], -a[1]];
export const conjugate = (a: Complex): Complex => [a[0], -a[1]];
export const polar = (radius: number, angle: number): Complex => [radius * Math.cos(angle), radius * Math.sin(angle)];
export const isZero = (a: Complex): boolean => a[0] === 0 && a[1] === 0;
export const equals = (a: Complex, b: Complex): boolean => a[0] === b[0] && a[1] === b[1];
export const isFiniteComplex = (a: Complex): boolean => Number.isFinite(a[0]) && Number.isFinite(a[1]);

/** Math.hypot is slow, so it is called only where the squares overflow or underflow. */
export function hypot(x: number, y: number): number {
  const squares = x * x + y * y;
  return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : Math.hypot(x, y);
}

export const abs = (a: Complex): number => hypot(a[0], a[1]);
export const distance = (a: Complex, b: Complex): number => hypot(a[0] - b[0], a[1] - b[1]);

/** Smith's division, which never squares the divisor. */
export function divide(a: Complex, b: Complex): Complex {
  if (Math.abs(b[0]) >= Math.abs(b[1])) {
    const ratio = b[1] / b[0];
    const divisor = b[0] + b[1] * ratio;
    return [(a[0] + a[1] * ratio) / divisor, (a[1] - a[0] * ratio) / divisor];
  }
  const ratio = b[0] / b[1];
  const divisor = b[0] * ratio + b[1];
  return [(a[0] * ratio + a[1]) / divisor, (a[1] * ratio - a[0]) / divisor];
}

/** a / |a|, and 1 for zero. Scaling first keeps the modulus 1 for subnormal numbers too. */
export function phase(a: Complex): Complex {
  const largest = Math.max(Math.abs(a[0]), Math.abs(a[1]));
  if (largest === 0) return [1, 0];
  const [re, im] = [a[0] / largest, a[1] / largest];
  const modulus = Math.sqrt(re * re + im * im);
  return [re / modulus, im / modulus];
}

export function squareRoot(a: Complex): Complex {
  if (isZero(a)) return [0, 0];
  // Halving a subnormal number loses its digits, or all of it.
  if (abs(a) < 2 ** -1000) return scale(squareRoot(scale(a, 2 ** 200)), 2 ** -100);
  const root = Math.sqrt(abs(a) / 2 + Math.abs(a[0]) / 2);
  return a[0] >= 0 ? [root, a[1] / (2 * root)] : [Math.abs(a[1]) / (2 * root), a[1] < 0 ? -root : root];
}

/** Entry i of a vector whose real and imaginary parts alternate. */
export const complexAt = (vector: Float64Array, i: number): Complex => [vector[2 * i], vector[2 * i + 1]];

/** The conjugate of such a vector. */
export function conjugated(vector: Float64Array): Float64Array {
  const result = vector.slice();
  for (let at = 1; at < result.length; at += 2) result[at] = -result[at];
  return result;
}

export function setComplexAt(vector: Float64Array, i: number, value: Complex): void {
  vector[2 * i] = value[0];
  vector[2 * i + 1] = value[1];
}
