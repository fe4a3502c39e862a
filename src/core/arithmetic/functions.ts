import { abs, type Complex, conjugate, divide, isZero, multiply, polar, squareRoot } from '../numeric/complex.ts';

export interface MathFunction {
  inputs: number;
  /** Gives NaN outside its domain. */
  apply(a: Complex, b: Complex): Complex;
}

const unary = (apply: (z: Complex) => Complex): MathFunction => ({ inputs: 1, apply });

export const ofReals = (inputs: number, f: (x: number, y: number) => number | boolean): MathFunction => ({
  inputs,
  apply: (a, b = [0, 0]) => [a[1] === 0 && b[1] === 0 ? Number(f(a[0], b[0])) : Number.NaN, 0],
});

const exp = ([re, im]: Complex): Complex => polar(Math.exp(re), im);
// Adding 0 keeps a negative zero from choosing the other side of the branch cut.
const log = (z: Complex): Complex => [Math.log(abs(z)), Math.atan2(z[1] + 0, z[0])];

export const quotient = (a: Complex, b: Complex): Complex => (b[1] === 0 ? [a[0] / b[0], a[1] / b[0]] : divide(a, b));

/** The principal value. Small whole powers are multiplied out, so that i^2 is exactly −1. */
export function power(base: Complex, exponent: Complex): Complex {
  const whole = exponent[1] === 0 && Number.isInteger(exponent[0]);
  if (base[1] === 0 && exponent[1] === 0 && (whole || base[0] >= 0)) return [base[0] ** exponent[0], 0];
  if (isZero(base)) return [Number.NaN, 0];
  if (!whole || Math.abs(exponent[0]) > 2 ** 16) return exp(multiply(exponent, log(base)));
  let result: Complex = [1, 0];
  for (let left = Math.abs(exponent[0]), square = base; left > 0; left >>= 1, square = multiply(square, square)) {
    if (left % 2 === 1) result = multiply(result, square);
  }
  return exponent[0] < 0 ? quotient([1, 0], result) : result;
}

/** What an entry or a formula may call. */
export const FUNCTIONS: Record<string, MathFunction> = {
  sqrt: unary(([re, im]) => (im === 0 && re >= 0 ? [Math.sqrt(re), 0] : squareRoot([re, im + 0]))),
  exp: unary(exp),
  log: unary(log),
  abs: unary((z) => [abs(z), 0]),
  conj: unary(conjugate),
  real: unary(([re]) => [re, 0]),
  imag: unary(([, im]) => [im, 0]),
  sin: ofReals(1, Math.sin),
  cos: ofReals(1, Math.cos),
  tan: ofReals(1, Math.tan),
  floor: ofReals(1, Math.floor),
  ceil: ofReals(1, Math.ceil),
  sign: ofReals(1, Math.sign),
  min: ofReals(2, Math.min),
  max: ofReals(2, Math.max),
  mod: ofReals(2, (x, y) => (y === 0 ? x : x - y * Math.floor(x / y))),
  complex: { inputs: 2, apply: (a, b) => [a[0] - b[1], a[1] + b[0]] },
};
