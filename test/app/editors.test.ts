import { expect, test } from 'vitest';
import { splitBlock } from '../../src/formats/drafts/cells.ts';
import { compose } from '../../src/formats/drafts/compose.ts';
import { FIRST_DRAFTS, resized, withSheet } from '../../src/formats/drafts/draft.ts';
import { draftOf } from '../../src/formats/drafts/draft-of.ts';
import { parse } from '../../src/formats/parse.ts';

test.each(['1\t-2\r\n3\t4\r\n', 'A = [1 -2; 3 4];', 'np.array([[1, -2],\n [3, 4]])', '1;-2\n3;4', ' 1  -2\n 3  4'])(
  'splits %j',
  (text) => expect(splitBlock(text).join('|')).toBe('1,-2|3,4'),
);

test.each([
  '[1/3 1e-300i; -2-1e21i 4]',
  'A0 = [1 2; 3 1i/7]; A3 = [1 0; 0 2]',
  'U = [1 -i]; X = [1 2; 3 4]; Y = [5 6; 7 8]',
  'U = [0 i; 1 0]; X = [1 2]; Y = [3 4]',
])('%j passes through the editor unchanged', (text) =>
  expect(parse(compose(draftOf(parse(text))).text)).toEqual(parse(text)),
);

test('text of the wrong shape is refused, not cut or padded', () => {
  const text = '1 2 3\n4 5\n7 8 9';
  expect(compose(withSheet(FIRST_DRAFTS.matrix, 'A', { text, cells: splitBlock(text) })).message).toContain(
    'row 2 has length 2',
  );
});

test('a rounded rotation is repaired to its polar factor, and a matrix far from unitary is not', () => {
  const draft = { ...resized(FIRST_DRAFTS['unitary-plus-low-rank'], { size: 2 }), diagonal: false };
  const withU = (text) => compose(withSheet(draft, 'U', { cells: splitBlock(text) }));
  const angle = Math.atan2(0.5 + 0.52, 0.87 + 0.86);
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  expect(withU('0.87 -0.52; 0.5 0.86').repair.flat().map(Number)).toEqual(
    [c, -s, s, c].map((x) => expect.closeTo(x, 14)),
  );
  expect(withU('1 1; 1 1')).toEqual({ slot: 'U', message: expect.stringContaining('not unitary') });
});
