// Reference arithmetic: plain, slow, and sharing no code with what it checks.

export type Complex = [re: number, im: number];
export type Scalar = number | Complex;

export const EPS = Number.EPSILON;

export const complex = (x: Scalar): Complex => (typeof x === 'number' ? [x, 0] : x);
export const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const conj = (a: Complex): Complex => [a[0], -a[1]];
export const modulus = (a: Complex): number => Math.hypot(a[0], a[1]);
export const shrink = (a: Complex, divisor: number): Complex => [a[0] / divisor, a[1] / divisor];
export const over = (a: Complex, b: Complex): Complex => shrink(times(a, shrink(conj(b), modulus(b))), modulus(b));
export const cis = (angle: number, radius = 1): Complex => [radius * Math.cos(angle), radius * Math.sin(angle)];
export const gap = (a: Scalar, b: Scalar): number => modulus(minus(complex(a), complex(b)));
