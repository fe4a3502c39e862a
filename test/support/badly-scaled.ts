import type { Problem } from '../../src/index.ts';
import { add, adjoint, build, multiply } from './dense.ts';
import { withRoots } from './exact-polynomial.ts';
import type { Generator } from './random.ts';
import { matrix, polynomial } from './samples.ts';

const list = (length: number, make) => Array.from({ length }, (_, k) => make(k));
const between = (random: Generator, low: number, high: number): number =>
  low + Math.floor(random.uniform() * (high - low + 1));
const power = (random: Generator, low: number, high: number): number => 10 ** between(random, low, high);
const digits = (random: Generator, count: number): number[] => list(count, () => between(random, 1, 9));
const square = (size: number, entry) => build(size, size, entry);
const blocks = (...coefficients): Problem => ({ kind: 'matrix-polynomial', coefficients });

function symmetric(random: Generator, size: number, weight: (i: number) => number) {
  const half = square(size, (i, j) => random.real() * weight(i) * weight(j));
  return add(half, adjoint(half));
}

/** Badly scaled, graded and nearly singular problems of every kind. */
export const BADLY_SCALED: Record<string, (random: Generator) => Problem> = {
  'a matrix in mixed units': (random) => {
    const units = list(between(random, 2, 6), () => power(random, -9, 9));
    return matrix(square(units.length, (i, j) => (random.real() * units[i]) / units[j]));
  },
  'a matrix with graded rows': (random) => {
    const ratio = power(random, -9, 9);
    return matrix(square(between(random, 2, 6), (i) => random.real() * ratio ** i));
  },
  'a graded symmetric matrix': (random) => {
    const ratio = power(random, -6, 6);
    return matrix(symmetric(random, between(random, 2, 6), (i) => ratio ** i));
  },
  'a nearly singular matrix': (random) => {
    const [size, small] = [between(random, 2, 6), power(random, -18, -8)];
    const rankOne = multiply(random.matrix(size, 1), random.matrix(1, size));
    return matrix(
      add(
        rankOne,
        square(size, () => small * random.real()),
      ),
    );
  },
  'a nearly diagonal unitary matrix': (random) => {
    const sine = power(random, -18, -9);
    return matrix(square(4, (i, j) => (i === j ? (-1) ** (i >> 1) : (i ^ j) === 1 ? (i - j) * sine : 0)));
  },
  'graded semiseparable generators': (random) => {
    const [angles, ratio] = [list(between(random, 1, 5), () => 3 * random.real()), power(random, -6, 6)];
    const v = list(angles.length + 1, (k) => random.real() * ratio ** k);
    return { kind: 'semiseparable', c: angles.map(Math.cos), s: angles.map(Math.sin), v };
  },
  'a tiny constant term': (random) => polynomial(...digits(random, between(random, 3, 24)), power(random, -40, -10)),
  'a tiny leading coefficient': (random) =>
    polynomial(power(random, -20, -5), ...digits(random, between(random, 3, 10))),
  'roots far from one': (random) => {
    const size = power(random, -5, 5);
    return polynomial(...withRoots(list(between(random, 2, 7), (k) => size * (k + 1))));
  },
  'coefficients of all sizes': (random) =>
    polynomial(...list(between(random, 3, 10), () => random.real() * power(random, -10, 10))),
  'blocks of all sizes': (random) => {
    const size = between(random, 1, 3);
    const factors = list(between(random, 2, 4), () => power(random, -8, 8));
    return blocks(...factors.map((factor) => square(size, () => factor * random.real())));
  },
  'a nearly singular leading coefficient': (random) => {
    const [size, small] = [between(random, 2, 3), power(random, -20, -3)];
    const leading = square(size, (i, j) => (i === j ? (i === 0 ? small : 1) : 0));
    const mixed = random.pick([leading, multiply(random.realMatrix(size), leading, random.realMatrix(size))]);
    return blocks(mixed, ...list(between(random, 1, 2), () => random.realMatrix(size)));
  },
  'a large low-rank part': (random) => {
    const [size, rank, factor] = [between(random, 2, 6), between(random, 1, 4), power(random, 3, 20)];
    const places = between(random, 0, size - 1);
    const shifted = (i: number, j: number): number => Number(i === (j + places) % size);
    return {
      kind: 'unitary-plus-low-rank',
      unitary: random.pick([{ rows: square(size, shifted) }, { diagonal: list(size, random.phase) }]),
      x: build(size, rank, () => factor * between(random, 1, 9)),
      y: build(size, rank, shifted),
    };
  },
};
