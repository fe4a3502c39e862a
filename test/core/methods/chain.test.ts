import { describe, expect, test } from 'vitest';
import { type Chain, chainNode, chainOf, passLeftward, passRightward } from '../../../src/core/methods/shared/chain.ts';
import { generateFrom } from '../../../src/core/rotations/generate.ts';
import { ascending, descending, patternOf, rowsInOrder } from '../../../src/core/rotations/pattern.ts';
import { identityRotations } from '../../../src/core/rotations/rotations.ts';
import { productNode, rotationNode } from '../../../src/core/trace/nodes.ts';
import { layout } from '../../../src/diagram/layout.ts';
import { EPS } from '../../support/complex.ts';
import { distance } from '../../support/dense.ts';
import { multiplyOut } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';

const random = generator(1);
const WORDS = Array.from({ length: 16 }, (_, k) => [8, 4, 2, 1].map((bit) => (k & bit ? 'r' : 'l')).join(''));
/** The chains below lie on rows 1 to 5, in a matrix of this order. */
const SIZE = 7;

function randomRotations(count: number): Float64Array {
  const rotations = identityRotations(count);
  for (let slot = 0; slot < count; slot++) generateFrom(rotations, slot, ...(random.matrix(1, 2)[0] as [never, never]));
  return rotations;
}

const drawn = (chain: Chain) => chainNode(chain, (row) => ({ id: `Q${row}` }));

test('a word of one letter is a straight chain, and other letters are refused', () => {
  expect(patternOf(2, 'lll')).toEqual(descending(2, 5));
  expect(patternOf(2, 'rrr')).toEqual(ascending(2, 5));
  expect(rowsInOrder(patternOf(0, 'rl'))).toEqual([1, 0, 2]);
  expect(() => patternOf(0, 'lx')).toThrow(/letters l and r/);
});

describe.each(WORDS)('the pattern %s', (word) => {
  const pattern = patternOf(1, word);

  test('is laid out as its word says, in any window, and a missing rotation moves no other', () => {
    const chain = chainOf(randomRotations(SIZE), pattern);
    const columns = (expression = drawn(chain), first = 0) =>
      new Map(
        layout({ expression, size: SIZE }, { window: { first, last: SIZE - 1 } }).rotations.map(({ row, x }) => [
          row,
          x,
        ]),
      );
    for (const first of [1, 3]) {
      const x = columns(drawn(chain), first);
      const letters = [...word].map((_, k) => (Number(x.get(k + 1)) < Number(x.get(k + 2)) ? 'l' : 'r'));
      expect(letters.slice(first - 1).join('')).toBe(word.slice(first - 1));
    }
    const whole = columns();
    whole.delete(3);
    expect(columns(chainNode(chain, (row) => row !== 3 && {}))).toEqual(whole);
  });

  test.each([passLeftward, passRightward])('keeps the product when a misfit passes, or refuses at a bend', (pass) => {
    const refused: number[] = [];
    for (let row = 1; row <= 5; row++) {
      const [chain, misfit] = [chainOf(randomRotations(SIZE + 3), pattern, 3), randomRotations(1)];
      const product = (at: number | undefined, onRight: boolean) => {
        const factors = [at !== undefined && rotationNode(misfit, 0, at), drawn(chain)];
        return multiplyOut(productNode(onRight ? factors.reverse() : factors), SIZE);
      };
      const before = product(row, pass === passLeftward);
      let after: ReturnType<typeof product>;
      try {
        after = product(pass(chain, misfit, row), pass === passRightward);
      } catch (error) {
        expect(String(error)).toMatch(/bends/);
        refused.push(row);
        after = product(row, pass === passLeftward);
      }
      expect(distance(before, after)).toBeLessThan(10 * SIZE * EPS);
    }
    // The rotation that stands outermost on the misfit's side always takes it in.
    expect(refused).not.toContain(rowsInOrder(pattern).at(pass === passLeftward ? -1 : 0));
    if (pattern.word === undefined) expect(refused).toEqual([]);
  });
});
