import { expect, test } from 'vitest';
import { crossChains, emptyCarry } from '../../../src/core/rotations/cross-chains.ts';
import { EPS, gap, modulus, times } from '../../support/complex.ts';
import { distance, multiply, unitarityError } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { packRotations, rotationIn, sineIn } from '../../support/storage.ts';

const random = generator(3);
const CHAINS = 4;

/** Mostly real sines, some small enough to end the carry, and now and then a complex one. */
function anyRotation() {
  const size = random.pick([random.uniform(), random.uniform(), random.uniform(), 1, 1e-8, 1e-15, 1e-100, 0]);
  const [c, s] = random.cosineAndSine(size);
  return [c, random.uniform() < 0.9 ? [Math.sign(s[0]) * size, 0] : s];
}

const CASES = Array.from({ length: 400 }, () => {
  const given = {
    misfit: packRotations(random.cosineAndSine(random.pick([random.uniform(), 1e-12]))),
    chains: packRotations(...Array.from({ length: 2 * CHAINS }, anyRotation)),
  };
  const [misfit, chains] = [given.misfit.slice(), given.chains.slice()];
  crossChains(misfit, emptyCarry(), chains, 0, 1, 2, CHAINS);
  return { given, crossed: { misfit, chains } };
});

/** Chain j is on rows j and j + 1, and chain 0 stands rightmost. */
function productOf(chains) {
  const factors = Array.from({ length: CHAINS }, (_, j) =>
    multiply(rotationIn(chains, 2 * j, CHAINS + 2, j), rotationIn(chains, 2 * j + 1, CHAINS + 2, j + 1)),
  );
  return factors.reduce((right, left) => multiply(left, right));
}

test('crossing chains keeps the product, and leaves unitary rotations', () => {
  for (const { given, crossed } of CASES) {
    const before = multiply(productOf(given.chains), rotationIn(given.misfit, 0, CHAINS + 2, 0));
    const after = multiply(rotationIn(crossed.misfit, 0, CHAINS + 2, CHAINS), productOf(crossed.chains));
    expect(distance(before, after)).toBeLessThan(5 * CHAINS * EPS);
    const errors = Array.from({ length: 2 * CHAINS }, (_, slot) => unitarityError(rotationIn(crossed.chains, slot)));
    expect(Math.max(...errors, unitarityError(rotationIn(crossed.misfit, 0)))).toBeLessThan(6 * EPS);
  }
});

test('each chain keeps the product of its two sines to relative accuracy', () => {
  for (const { given, crossed } of CASES) {
    for (let j = 0; j < CHAINS; j++) {
      const [before, after] = [given, crossed].map(({ chains }) =>
        times(sineIn(chains, 2 * j), sineIn(chains, 2 * j + 1)),
      );
      expect(gap(before, after)).toBeLessThanOrEqual(6 * EPS * modulus(before) + 1e-290);
    }
  }
});

test('one chain at a time gives the same bits', () => {
  for (const { given, crossed } of CASES) {
    const [misfit, chains, carry] = [given.misfit.slice(), given.chains.slice(), emptyCarry()];
    for (let j = 0; j < CHAINS; j++) crossChains(misfit, carry, chains, 2 * j, 2 * j + 1, 2, 1);
    expect({ misfit, chains }).toEqual(crossed);
  }
});
