import { describe, expect, test } from 'vitest';
import { fuse } from '../../../src/core/rotations/fuse.ts';
import { EPS } from '../../support/complex.ts';
import { distance, multiply, unitarityError } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { packRotations, rotationIn } from '../../support/storage.ts';

describe('a fusion', () => {
  test.each([0, 1, 2])('is the product, also when written over a factor (slot %i)', (slot) => {
    const random = generator(slot);
    const g = packRotations(random.cosineAndSine(), random.cosineAndSine(), random.cosineAndSine());
    const product = multiply(rotationIn(g, 0), rotationIn(g, 1));
    fuse(g, slot, g, 0, g, 1);
    expect(distance(rotationIn(g, slot), product)).toBeLessThan(4 * EPS);
  });

  test('does not let rounding errors compound', () => {
    const g = packRotations(generator(1).cosineAndSine());
    for (let i = 0; i < 100; i++) fuse(g, 0, g, 0, g, 0);
    expect(unitarityError(rotationIn(g, 0))).toBeLessThan(4 * EPS);
  });
});
