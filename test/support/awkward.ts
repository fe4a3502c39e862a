import { type Scalar, times } from './complex.ts';
import { build, type Dense, mapEntries, multiply, similar } from './dense.ts';
import type { Generator } from './random.ts';

const square = (size: number, entry: (i: number, j: number) => Scalar): Dense => build(size, size, entry);
const sparse = (random: Generator): number => random.pick([0, 0, 0, 0, 1, -1, 2]);
const scaled = (a: Dense, factor: (i: number, j: number) => number): Dense =>
  mapEntries(a, (x, i, j) => times(x, [factor(i, j), 0]));

function permutation(random: Generator, size: number): Dense {
  const keys = Array.from({ length: size }, random.uniform);
  const order = keys.map((key) => keys.filter((other) => other < key).length);
  return square(size, (i, j) => Number(order[i] === j));
}

function jordan(random: Generator, size: number): Dense {
  const value = random.pick([0, 1]);
  return square(size, (i, j) => (i === j ? value : Number(j === i + 1)));
}

/** Families of matrices on which eigenvalue iterations are known to stall, overflow or lose accuracy. */
export const AWKWARD: Record<string, (random: Generator, size: number) => Dense> = {
  'sparse integer': (random, size) => square(size, () => sparse(random)),
  'sparse Gaussian integer': (random, size) => square(size, () => [sparse(random), sparse(random)]),
  permutation,
  'rank one': (random, size) => multiply(random.matrix(size, 1), random.matrix(1, size)),
  nilpotent: (random, size) => square(size, (i, j) => (i > j ? sparse(random) : 0)),
  'permuted Jordan': (random, size) => similar(jordan(random, size), permutation(random, size)),
  'rotated Jordan': (random, size) => similar(jordan(random, size), random.unitary(size)),
  'singular Hessenberg-like': (random, size) => scaled(random.hessenbergLike(size), (_, j) => (j % 3 ? 1 : 0)),
  'nearly scalar': (random, size) => {
    const small = random.pick([1e-8, 1e-14, 1e-15]);
    return square(size, (i, j) => Number(i === j) + small * sparse(random));
  },
  graded: (random, size) => {
    const ratio = random.pick([1e-15, 1e-3, 1e3, 1e15]);
    return scaled(random.matrix(size), (i, j) => ratio ** (i + j));
  },
  'huge or tiny': (random, size) => {
    const factor = random.pick([1e300, 1e154, 1e44, 1e-44, 1e-162, 1e-300]);
    return square(size, () => factor * sparse(random));
  },
  'mildly mixed': (random, size) => square(size, () => sparse(random) * 10 ** (10 * random.real())),
  'wildly mixed': (random, size) => square(size, () => sparse(random) * 10 ** (300 * random.real())),
  'partly subnormal': (random, size) => square(size, () => sparse(random) * random.pick([1, 1e-310, 5e-324])),
};
