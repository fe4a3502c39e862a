import { describe, expect, it } from 'vitest';
import { roundCoefficient } from '../../../src/core/problems/gallery/exact-coefficients.ts';
import { buildExample, GALLERY } from '../../../src/core/problems/gallery/index.ts';
import { powersOfHalf, wilkinson } from '../../../src/core/problems/gallery/test-polynomials.ts';
import { orderOf } from '../../../src/core/problems/problem.ts';
import { validateProblem } from '../../../src/core/problems/validate.ts';
import { solve } from '../../../src/core/results/api.ts';
import { cis, EPS } from '../../support/complex.ts';
import { adjoint, dense, distance, eye, multiply, norm, normBelow, unitarityError } from '../../support/dense.ts';
import { referenceMatrix } from '../../support/samples.ts';
import { backwardError, spectrumError } from '../../support/spectrum.ts';

const examples = GALLERY.flatMap((group) => group.examples);
const eigenvalues = (problem) => solve(problem, { method: 'hessenberg-qr' }).eigenvalues;
const coefficients = (id, degree) => buildExample(id, degree).coefficients;
const subdiagonals = (a) => a.findIndex((_, depth) => normBelow(a, depth + 1) === 0);

describe('the gallery', () => {
  it('has no id twice', () => {
    expect(new Set(examples.map(({ id }) => id)).size).toBe(examples.length);
  });

  it.each(examples)('builds a valid $id of the size asked for', ({ id, size }) => {
    validateProblem(buildExample(id));
    for (const order of size ? [1, 2, 3, 7, 12] : []) {
      const inPairs = /^block-|palindromic|quadratic/.test(id) && (order > 1 || !id.startsWith('block-'));
      expect(orderOf(validateProblem(buildExample(id, order, 3)))).toBe(inPairs ? order + (order % 2) : order);
    }
  });

  it('builds every polynomial at its largest degree', () => {
    for (const { id, maxSize } of examples.filter(({ id }) => buildExample(id).kind === 'polynomial')) {
      expect(orderOf(validateProblem(buildExample(id, maxSize))), id).toBe(maxSize);
    }
  });

  it.each([
    ['block-cmv', 6, { rank: 7 }, /rank .* from 1 to the size, 6/],
    ['block-cmv', 6, { rank: 1.5 }, /rank .* whole number/],
    ['fellow', 6, { rank: 2 }, /no rank/],
    ['hilbert', 6, { norm: 2 }, /no norm/],
    ['fellow', 6, { norm: 0 }, /norm .* from 1e-100 to 1e100/],
    ['fellow', 6, { norm: Number.NaN }, /norm .* must be a number/],
    ['powers-of-half', 45, {}, /size .* from 1 to 44/],
  ])('refuses %s of size %i with %o', (id, size, part, message) => {
    expect(() => buildExample(id, size, 1, part)).toThrow(message);
  });

  it('keeps the numbers that links depend on', () => {
    const seeded = examples.filter(({ seeded }) => seeded);
    const rowsOf = (problem) => (problem.kind === 'pencil' ? [...problem.a, ...problem.b] : referenceMatrix(problem));
    const fingerprint = (id) =>
      rowsOf(buildExample(id, undefined, 7))
        .flat(2)
        .reduce((sum, x, k) => sum + x * Math.cos(k), 0)
        .toPrecision(9);
    expect(Object.fromEntries(seeded.map(({ id }) => [id, fingerprint(id)]))).toMatchInlineSnapshot(`
      {
        "block-cmv": "-2.70977630",
        "block-companion": "3.77518631",
        "block-companion-non-monic": "3.83810186",
        "block-hessenberg": "5.27922654",
        "companion": "2.85610455",
        "devils-stairs": "2.52818981",
        "equally-spaced": "7.69198263",
        "fellow": "-2.24298939",
        "fiedler": "-2.91400650",
        "hessenberg-like": "9.43348454",
        "hessenberg-like-2": "-5.69097648",
        "hessenberg-like-3": "-7.71691332",
        "random-complex": "3.98930031",
        "random-hessenberg": "-6.65564031",
        "random-pencil": "2.08486775",
        "random-polynomial": "0.468952709",
        "random-real": "7.43862303",
        "random-semiseparable": "-3.06142246",
        "random-symmetric": "2.16364607",
        "random-unitary": "-2.48453622",
        "real-spectrum": "-0.0378939595",
        "repeated-eigenvalues": "-2.75179926",
        "unitary-diagonal-plus-low-rank": "2.93135345",
        "unitary-hessenberg": "-2.92430209",
        "unitary-plus-low-rank": "-3.38358099",
      }
    `);
  });
});

describe('the unitary-plus-low-rank families', () => {
  it.each([
    ['unitary-plus-low-rank', 3, 3, 14],
    ['fellow', undefined, 1, 1],
    ['block-hessenberg', 3, 3, 5],
    ['block-cmv', 3, 3, 8],
    ['fiedler', undefined, 8, 2],
  ])('%s has a unitary U with exact zeros below its band', (id, rank, columns, band) => {
    const { unitary, x } = buildExample(id, 15, 2, { rank });
    const u = dense(unitary.rows);
    expect(unitarityError(u)).toBeLessThan(60 * EPS);
    expect([x[0].length, subdiagonals(u)]).toEqual([columns, band]);
  });

  it.each(examples.filter((example) => example.norm))('$id has the norm asked for', ({ id, rank }) => {
    const a = referenceMatrix(buildExample(id, 9, 2, { rank: rank && 3, norm: 1e9 }));
    expect(norm(a) / 1e9).toBeCloseTo(1, 7);
  });

  it.each([1, 2, 5, 8])('Fiedler of order %i is pentadiagonal, with the roots of Companion as eigenvalues', (size) => {
    const a = referenceMatrix(buildExample('fiedler', size, 5));
    expect(normBelow(a, 3) + normBelow(adjoint(a), 3)).toBe(0);
    expect(backwardError(a, eigenvalues(buildExample('companion', size, 5)))).toBeLessThan(1e-14);
  });
});

describe('the unitary matrices', () => {
  it.each([
    ['random-unitary', 8],
    ['unitary-hessenberg', 1],
    ['fourier', 8],
  ])('%s is unitary', (id, band) => {
    const u = dense(buildExample(id, 9).rows);
    expect(unitarityError(u)).toBeLessThan(36 * EPS);
    expect(subdiagonals(u)).toBe(band);
  });

  it('Fourier is a fourth root of the identity', () => {
    const f = dense(buildExample('fourier', 7).rows);
    expect(distance(multiply(f, f, f, f), eye(7))).toBeLessThan(1e-14);
  });
});

describe('the test polynomials', () => {
  it.each([
    ['wilkinson-polynomial', [1, 2, 3, 4, 5]],
    ['scaled-wilkinson', [0.25, 0.5, 0.75, 1]],
    ['reversed-wilkinson', [1, 1 / 2, 1 / 3, 1 / 4]],
    ['equally-spaced-roots', [-0.5, -0.3, -0.1, 0.1]],
    ['powers-of-two', [0.25, 0.5, 1, 2]],
    ['shifted-powers-of-two', [-2.5, -2, -1]],
    ['powers-of-half', [0.5, 0.25, 0.125]],
    ['chebyshev', [1, 3, 5, 7, 9].map((k) => Math.cos((k * Math.PI) / 10))],
    ['roots-of-unity', [1, -1, [0, 1], [0, -1]]],
    ['all-ones', [-1, [0, 1], [0, -1]]],
    ['circle-and-reciprocals', [1 / 2, 1 / 3, ...[1, 3, 5, 7].map((k) => cis((k * Math.PI) / 4))]],
    ['circle-and-powers-of-half', [1 / 2, 1 / 4, -1, cis(Math.PI / 3), cis(-Math.PI / 3)]],
  ])('%s has its roots', (id, roots) => {
    expect(spectrumError(eigenvalues(buildExample(id, roots.length)), roots)).toBeLessThan(1e-11);
  });

  // Bevilacqua, Del Corso and Gemignani, Table 2: the Frobenius norm of the bordered companion matrix.
  it.each([
    ['wilkinson-polynomial', 20, 2.28e19],
    ['equally-spaced-roots', 20, 669],
    ['reversed-wilkinson', 20, 10.3],
    ['powers-of-two', 20, 1.93e14],
    ['shifted-powers-of-two', 20, 1.33e18],
    ['chebyshev', 20, 20.2],
    ['all-ones', 20, 6.32],
    ['bernoulli', 20, 6.76e4],
    ['sparse-palindromic', 40, 6.71],
    ['dense-palindromic', 40, 11.4],
    ['four-terms', 31, 2830],
  ])('%s of degree %i has the published norm', (id, degree, published) => {
    const [leading, ...others] = coefficients(id, degree);
    expect(Math.hypot(Math.sqrt(degree), ...others.map((x) => x / leading)) / published).toBeCloseTo(1, 2);
  });

  it('are correctly rounded', () => {
    expect(wilkinson(20)[18]).toBe(Number(13803759753640704000n));
    expect(coefficients('bernoulli', 6)).toEqual([1, -3, 5 / 2, 0, -1 / 2, 0, 1 / 42]);
    expect(coefficients('bernoulli', 20)[20]).toBe(-174611 / 330);
    expect(coefficients('truncated-exponential', 4)).toEqual([1, 4, 12, 24, 24]);
    const tie = (2n ** 53n + 1n) << 100n;
    expect([tie, tie + 1n].map((x) => roundCoefficient([x, 1n << 100n]))).toEqual([2 ** 53, 2 ** 53 + 2]);
  });

  it('say when a coefficient is out of range', () => {
    expect(() => wilkinson(171)).toThrow(/too large/);
    expect(() => powersOfHalf(45)).toThrow(/too small/);
  });
});
