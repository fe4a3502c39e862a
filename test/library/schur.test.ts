import { expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { example, type Problem, type SchurForm, schur } from '../../src/index.ts';
import {
  adjoint,
  type Dense,
  dense,
  distance,
  eye,
  multiply,
  norm,
  normBelow,
  unitarityError,
} from '../support/dense.ts';
import { matrix, PENCILS, pencil, polynomial, referenceMatrix, SAMPLES } from '../support/samples.ts';
import { spectrumError } from '../support/spectrum.ts';

const EPS = 2 ** -52;
const WITHOUT = ['amvw', 'lfr', 'givens-weight', 'companion-generators'];

function expectFactors({ q, z = q, s, t }: SchurForm, given: Dense[], label = '', slack = 30): void {
  const bound = slack * q.length * EPS;
  expect(Math.max(unitarityError(dense(q)), unitarityError(dense(z))), label).toBeLessThan(bound);
  (s ? [s, t] : [t]).forEach((triangle, k) => {
    const product = multiply(dense(q), dense(triangle), adjoint(dense(z)));
    expect(distance(product, given[k]), label).toBeLessThanOrEqual(bound * norm(given[k]));
  });
}

const matricesOf = (problem: Problem): Dense[] =>
  problem.kind === 'pencil'
    ? [dense(problem.a), dense(problem.b)]
    : [referenceMatrix(problem), eye(referenceMatrix(problem).length)];

const isTriangular = ({ s, t }: SchurForm, depth = 0): boolean =>
  [s ?? t, t].every((rows) => normBelow(dense(rows), depth + 1) === 0);

test.each(Object.values(METHODS).filter(({ id }) => !WITHOUT.includes(id)))(
  '$id factors the problem as given',
  ({ id, whyUnsuitable, takesPencils }) => {
    const taken = Object.entries({ ...SAMPLES, ...PENCILS }).filter(
      ([, problem]) => !whyUnsuitable(problem, {}) && !(takesPencils && problem.kind.endsWith('polynomial')),
    );
    expect(taken).not.toEqual([]);
    for (const [name, problem] of taken) {
      const form = schur(problem, { method: id });
      expect([form.status, isTriangular(form, Number(id === 'double-shift-qr'))], name).toEqual(['converged', true]);
      expectFactors(form, matricesOf(problem), name);
    }
  },
);

test('auto gives a triangle whose diagonal holds the eigenvalues, in their order', () => {
  for (const name of ['a real matrix', 'a real polynomial', 'a unitary matrix plus rank 1', 'a symmetric matrix']) {
    const form = schur(SAMPLES[name]);
    expect(isTriangular(form), name).toBe(true);
    expectFactors(form, matricesOf(SAMPLES[name]), name);
    for (const [k, value] of form.eigenvalues.entries())
      expect(spectrumError([form.t[k][k]], [value])).toBeLessThan(1e-13);
  }
});

test('under QZ a polynomial is its companion pencil, and extreme sizes are undone', () => {
  // biome-ignore format: two small matrices
  expectFactors(schur(polynomial(2e40, 3, -1e-40), { method: 'qz' }), [dense([[-3, 1e-40], [1, 0]]), dense([[2e40, 0], [0, 1]])]);
  // biome-ignore format: two small matrices
  const extreme = pencil([[1e200, 2e200], [3e200, 4e200]], [[1e-60, 0], [1e-60, 2e-60]]);
  expectFactors(schur(extreme), matricesOf(extreme));
  expect(schur(example('damped-quadratic'))).toMatchObject({ method: 'qz', status: 'converged' });
});

test('a run that is cut short says so, and its factors still hold', () => {
  const problem = SAMPLES['a complex matrix'];
  const form = schur(problem, { method: 'qh', maxSweeps: 1 });
  expect([form.status, isTriangular(form)]).toEqual(['stalled', false]);
  expectFactors(form, matricesOf(problem));
  expect(schur(example('singular-pencil'))).toMatchObject({ status: 'breakdown', singular: true });
});

test('what has no Schur form of the problem as given is refused', () => {
  for (const method of WITHOUT)
    expect(() => schur(polynomial(1, 2, 3), { method })).toThrow(/no Schur form .* These methods have one: qh,/);
  expect(() => schur(matrix([[1]]), { balance: true })).toThrow(/not unitary/);
  expect(() => schur(matrix([[1]]), { count: 1 })).toThrow(/option count/);
  expect(() => schur(example('circuit'), { method: 'qh' })).toThrow(/qz/);
  expect(() => schur(polynomial(...Array(2002).fill(1)))).toThrow(/limit is order 2000/);
});
