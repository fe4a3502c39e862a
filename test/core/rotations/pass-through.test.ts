import { describe, expect, test } from 'vitest';
import { rotateColumns, rotateRows } from '../../../src/core/rotations/apply.ts';
import {
  eliminateLeftward,
  eliminateRightward,
  passThroughDiagonal,
} from '../../../src/core/rotations/pass-through.ts';
import { EPS } from '../../support/complex.ts';
import { diag, distance, mapEntries, multiply, normBelow } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { pack, packRotations, rotationIn, unpack } from '../../support/storage.ts';

const random = generator(3);
const regular = random.triangle(4);

describe.each([
  ['a triangle', regular],
  ['a triangle with a zero diagonal', mapEntries(regular, (x, i, j) => (i === j ? 0 : x))],
])('a rotation passes through %s', (_, r) => {
  test.each([0, 1, 2])('from right to left, at row %i', (row) => {
    const [a, g] = [pack(r), packRotations(random.cosineAndSine())];
    const before = multiply(r, rotationIn(g, 0, 4, row));
    rotateColumns(a, g, 0, row);
    eliminateLeftward(a, g, 0, row, row);
    expect(normBelow(unpack(a), 1)).toBe(0);
    expect(distance(multiply(rotationIn(g, 0, 4, row), unpack(a)), before)).toBeLessThan(10 * EPS);
  });

  test.each([0, 1, 2])('from left to right, at row %i', (row) => {
    const [a, g] = [pack(r), packRotations(random.cosineAndSine())];
    const before = multiply(rotationIn(g, 0, 4, row), r);
    rotateRows(a, g, 0, row);
    eliminateRightward(a, g, 0, row);
    expect(normBelow(unpack(a), 1)).toBe(0);
    expect(distance(multiply(unpack(a), rotationIn(g, 0, 4, row)), before)).toBeLessThan(10 * EPS);
  });
});

test('a rotation passes through a diagonal of phases, which stays as it is', () => {
  const phases = Array.from({ length: 4 }, random.phase);
  const g = packRotations(random.cosineAndSine());
  const before = multiply(diag(phases), rotationIn(g, 0, 4, 1));
  passThroughDiagonal(new Float64Array(phases.flat()), g, 0, 1);
  expect(distance(multiply(rotationIn(g, 0, 4, 1), diag(phases)), before)).toBeLessThan(4 * EPS);
});
