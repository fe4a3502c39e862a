import { describe, expect, test } from 'vitest';
import { turnoverLeftward, turnoverRightward } from '../../../src/core/rotations/turnover.ts';
import { type Complex, conj, EPS, gap, modulus, times } from '../../support/complex.ts';
import { distance, multiply, unitarityError } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { packRotations, rotationIn, sineIn } from '../../support/storage.ts';

type Pair = [c: Complex, s: Complex];

const random = generator(2);
const SMALL = [0, 5e-324, 1e-300, 1e-288, 1e-160, 1e-140, 1e-17, 1e-8];
const MODULI = [...SMALL.map((s) => [s, 1]), [0.6, 0.8], [1, 1e-8], [1, 1e-160], [1, 0]];
const anyOf = (): Pair[] => MODULI.map(([s, c]) => random.cosineAndSine(s, c));
const inverseOf = ([c, s]: Pair): Pair => [conj(c), times(s, [-1, 0])];

const EVERY_SIZE = anyOf().flatMap((a) => anyOf().flatMap((b) => anyOf().map((c) => [a, b, c])));

/** The outer two undo each other, so the new middle sine comes from cancellation. */
const CANCELLING = SMALL.flatMap((s) =>
  anyOf().map((outer): Pair[] => [outer, [[Math.sqrt(1 - s * s), 0], times(random.phase(), [s, 0])], inverseOf(outer)]),
);

/** Each gives the three new rotations, from left to right. */
const DIRECTIONS = {
  rightward([first, second, third]: Pair[]) {
    const [misfit, chain] = [packRotations(first), packRotations(third, second)];
    turnoverRightward(misfit, 0, chain, 1, 0);
    return new Float64Array([...chain.slice(4), ...chain.slice(0, 4), ...misfit]);
  },
  leftward([first, second, third]: Pair[]) {
    const [misfit, chain] = [packRotations(third), packRotations(first, second)];
    turnoverLeftward(misfit, 0, chain, 0, 1);
    return new Float64Array([...misfit, ...chain]);
  },
};

const productOf = (g: Float64Array, outerRow: number) =>
  multiply(rotationIn(g, 0, 3, outerRow), rotationIn(g, 1, 3, 1 - outerRow), rotationIn(g, 2, 3, outerRow));

describe.each(Object.entries(DIRECTIONS))('a %s turnover', (_, turn) => {
  const cases = [...EVERY_SIZE, ...CANCELLING].map((three) => [packRotations(...three), turn(three)]);

  test.each([
    ['∨', 0],
    ['∧', 1],
  ])('keeps the product of a %s, at and near every degenerate case', (_, outerRow) => {
    const errors = cases.map(([before, after]) =>
      distance(productOf(before, outerRow), productOf(after, 1 - outerRow)),
    );
    expect(Math.max(...errors)).toBeLessThan(10 * EPS);
  });

  test('leaves three unitary rotations', () => {
    const errors = cases.flatMap(([, after]) => [0, 1, 2].map((slot) => unitarityError(rotationIn(after, slot))));
    expect(Math.max(...errors)).toBeLessThan(6 * EPS);
  });

  test('keeps the product of the sines to relative accuracy', () => {
    const errors = cases.map(([before, after]) => {
      const product = times(sineIn(before, 0), sineIn(before, 1));
      return gap(times(sineIn(after, 1), sineIn(after, 2)), product) / Math.max(modulus(product), 1e-270);
    });
    expect(Math.max(...errors)).toBeLessThan(6 * EPS);
  });
});
