import { abs, type Complex, complexAt, divide } from './complex.ts';
import { type Evaluation, exponentOf, logCoefficient, type Polynomial } from './horner.ts';
import { ldexp, ldexpComplex } from './scaling.ts';

/** The bits kept below the largest term. */
const BITS = 400;
/** The bits of a coefficient or of x below its larger part. */
const INPUT_BITS = 110;

type Long = [re: bigint, im: bigint];

const toLong = (z: Complex): Long => z.map((part) => BigInt(Math.round(ldexp(part, INPUT_BITS)))) as Long;

/** Horner's rule in long integers, at x ≠ 0. It is about fifty times as slow as double-double. */
export function longHorner(p: Polynomial, x: Complex): Evaluation {
  const { degree, mantissas, exponents } = p;
  const [step, log] = [exponentOf(x), Math.log2(abs(x))];
  const unit = ldexpComplex(x, -step);
  const [re, im] = toLong(unit);
  let top = Number.NEGATIVE_INFINITY;
  for (let k = 0; k <= degree; k++) top = Math.max(top, logCoefficient(p, k) + (degree - k) * log);
  // The sum after term k will be multiplied by x^(degree − k), so it is held in units that shrink to match.
  const unitAt = (k: number): number => Math.round(top - (degree - k) * log) - BITS;

  let value: Long = [0n, 0n];
  let slope: Long = [0n, 0n];
  for (let k = 0; k <= degree; k++) {
    const shift = BigInt(unitAt(k - 1) + step - INPUT_BITS - unitAt(k));
    const timesX = ([a, b]: Long): Long => [(a * re - b * im) << shift, (a * im + b * re) << shift];
    // `slope` is x p′(x), which has the units of the value.
    slope = timesX([slope[0] + value[0], slope[1] + value[1]]);
    value = timesX(value);
    const [termRe, termIm] = toLong(complexAt(mantissas, k));
    const place = BigInt(exponents[k] - INPUT_BITS - unitAt(k));
    value = [value[0] + (termRe << place), value[1] + (termIm << place)];
  }
  const [v, s] = [value, slope].map((z): Complex => [Number(z[0]), Number(z[1])]);
  return { logSlope: divide(s, v), value: abs(v), slope: abs(s), noise: 4 * (degree + 1), exponent: unitAt(degree) };
}
