import { type Complex, EPS } from './complex.ts';
import { accumulateProduct } from './double-double.ts';
import { type Factors, factorInPlace, solveInPlace } from './lu.ts';
import { copy, entry, frobeniusNorm, type Matrix, sum, tabulate } from './matrix.ts';
import { ldexpComplex } from './scaling.ts';

function substitute(factors: Factors, b: Matrix): Matrix {
  const x = copy(b);
  solveInPlace(factors, x);
  return x;
}

/** B − A X in twice the working precision. */
export function residual(a: Matrix, x: Matrix, b: Matrix): Matrix {
  const high = b.data.slice();
  const low = new Float64Array(high.length);
  for (let i = 0; i < a.height; i++) {
    for (let k = 0; k < a.width; k++) {
      const [re, im] = entry(a, i, k);
      if (re === 0 && im === 0) continue;
      for (let j = 0, to = 2 * i * x.width, from = 2 * k * x.width; j < x.width; j++, to += 2, from += 2) {
        accumulateProduct(high, low, to, -re, x.data[from]);
        accumulateProduct(high, low, to, im, x.data[from + 1]);
        accumulateProduct(high, low, to + 1, -re, x.data[from + 1]);
        accumulateProduct(high, low, to + 1, -im, x.data[from]);
      }
    }
  }
  // Near overflow the error terms are lost, and the plain residual is all there is.
  return { ...b, data: high.map((value, at) => (Number.isFinite(low[at]) ? value + low[at] : value)) };
}

const MAX_REFINEMENTS = 12;

function solveAndRefine(a: Matrix, b: Matrix): Matrix | undefined {
  const factors = factorInPlace(copy(a));
  if (!factors) return undefined;
  let x = substitute(factors, b);
  for (let pass = 0; pass < MAX_REFINEMENTS && x.data.every(Number.isFinite); pass++) {
    const correction = substitute(factors, residual(a, x, b));
    x = sum(x, correction);
    if (frobeniusNorm(correction) <= 1e3 * EPS * frobeniusNorm(x)) return x;
  }
  return undefined;
}

const exponentOf = ([re, im]: Complex): number => Math.round(Math.log2(Math.max(Math.abs(re), Math.abs(im))));

/** Zero for a line of zeros. */
function largestExponent(count: number, exponentAt: (k: number) => number): number {
  const largest = Math.max(...Array.from({ length: count }, (_, k) => exponentAt(k)));
  return Number.isFinite(largest) ? largest : 0;
}

const isIdentity = ({ data, width }: Matrix): boolean =>
  data.every((x, at) => x === Number(at % (2 * width + 2) === 0));

const rescaled = (a: Matrix, exponentAt: (i: number, j: number) => number): Matrix =>
  tabulate(a.height, a.width, (i, j) => ldexpComplex(entry(a, i, j), exponentAt(i, j)));

/**
 * A⁻¹ B, refined until it is right to working precision, however ill conditioned A is. Undefined if that fails, which
 * means that A is singular to working precision, or if the result overflows.
 */
export function solveLinear(a: Matrix, b: Matrix): Matrix | undefined {
  // A monic polynomial has nothing to divide by. Adding zero turns −0 into 0, as the refinement does.
  if (isIdentity(a) && b.data.every(Number.isFinite)) return { ...b, data: b.data.map((x) => x + 0) };
  // Each equation and each right-hand side is brought to size 1, or the residual could overflow or underflow.
  const rows = Array.from({ length: a.height }, (_, i) => largestExponent(a.width, (j) => exponentOf(entry(a, i, j))));
  const columns = Array.from({ length: b.width }, (_, j) =>
    largestExponent(b.height, (i) => exponentOf(entry(b, i, j)) - rows[i]),
  );
  const scaled = solveAndRefine(
    rescaled(a, (i) => -rows[i]),
    rescaled(b, (i, j) => -rows[i] - columns[j]),
  );
  const x = scaled && rescaled(scaled, (_, j) => columns[j]);
  return x?.data.every(Number.isFinite) ? x : undefined;
}
