import { describe, expect, it } from 'vitest';
import { checkMatrixRoots, checkRoots } from '../../../src/core/methods/shared/companion/check.ts';
import { multiply, negate, polar, scale } from '../../../src/core/numeric/complex.ts';
import { product, tabulate } from '../../../src/core/numeric/matrix.ts';
import { seededRandom } from '../../../src/core/numeric/random.ts';

const real = (values) => values.map((x) => [x, 0]);
const packed = (values) => Float64Array.from(real(values).flat());

describe('checkRoots', () => {
  // z^n − 1, whose roots in this order make the partial products overflow.
  const n = 2500;
  const unity = Array.from({ length: n }, (_, k) => polar(1, (2 * Math.PI * k) / n));
  const offBy = (error) => packed(unity.map((_, k) => (k === 0 ? -1 : 0) + error(k)));

  it('draws the line at 1e-5, whether one coefficient is off or all are', () => {
    expect(
      checkRoots(
        offBy((k) => (k === 7 ? 1.01e-5 : 0)),
        unity,
      ),
    ).toContain('another polynomial');
    expect(
      checkRoots(
        offBy(() => 0.98e-5),
        unity,
      ),
    ).toBeUndefined();
  });

  it('catches a root found twice, and one that is not finite', () => {
    const cubic = packed([-6, 11, -6]);
    expect(checkRoots(cubic, real([3, 1, 2]))).toBeUndefined();
    expect(checkRoots(cubic, real([1, 2, 2]))).toContain('another polynomial');
    expect(checkRoots(cubic, real([1, 2, Number.NaN]))).toContain('not a finite');
    expect(checkRoots(cubic, real([1e300, 1e300, 1e300]))).toContain('beyond measure');
  });

  it('takes coefficients of extreme size', () => {
    expect(checkRoots(packed([1, -1e305]), real([1e305, 1e-305]))).toBeUndefined();
    expect(checkRoots(packed([1, -1e305]), real([1.001e305, 1e-305]))).toBeDefined();
  });
});

describe('checkMatrixRoots', () => {
  /** U diag((z − a)(z − b)) V, whose eigenvalues are the a and the b. */
  function quadratic(size, { radius = 1, factor = 1, grading = 1 } = {}) {
    const random = seededRandom(size);
    const mixer = () => tabulate(size, size, (i, j) => scale(random.complexNormal(), i === j ? 1 : 0.3 / size));
    const [u, v] = [mixer(), mixer()];
    const roots = Array.from({ length: 2 * size }, () => scale(random.complexNormal(), radius));
    const entries = (a, b) => [multiply(a, b), negate([a[0] + b[0], a[1] + b[1]]), [1, 0]];
    const diagonal = (k) =>
      tabulate(size, size, (i, j) =>
        i === j ? scale(entries(roots[i], roots[size + i])[k], factor * (i === 0 ? grading : 1)) : 0,
      );
    return { coefficients: [0, 1, 2].map((k) => product(product(u, diagonal(k)), v)), roots };
  }

  it.each([
    [1, {}],
    [4, {}],
    [4, { radius: 10, factor: 1e250 }],
    [4, { radius: 0.1, factor: 1e-250 }],
    [30, {}],
  ])('passes the eigenvalues, and catches one found twice: block size %i, %o', (size, shape) => {
    const { coefficients, roots } = quadratic(size, shape);
    expect(
      checkMatrixRoots(
        coefficients,
        roots.map((x) => scale(x, 1 + 1e-8)),
      ),
    ).toBeUndefined();
    expect(checkMatrixRoots(coefficients, roots.with(0, roots[1]))).toContain('another polynomial');
  });

  it('catches an inaccurate eigenvalue, and one that is not finite', () => {
    const { coefficients, roots } = quadratic(4);
    expect(checkMatrixRoots(coefficients, roots.with(2, scale(roots[2], 1.01)))).toContain('backward error');
    expect(checkMatrixRoots(coefficients, roots.with(2, [Number.POSITIVE_INFINITY, 0]))).toContain('not a finite');
  });

  it('allows for ill conditioning', () => {
    const { coefficients, roots } = quadratic(4, { grading: 1e-12 });
    expect(checkMatrixRoots(coefficients, roots)).toBeUndefined();
  });
});
