import { expect, test } from 'vitest';
import { parse } from '../../src/formats/parse.ts';

const MATLAB = 'A = [1 2; 3 4];\n';
const BYTES = 'A = np.array([[1, 2], [3, 4]], dtype=np.uint8)\n';

test.each([
  [`${MATLAB}B = int32(A)/2`, /int32 would round/],
  [`${MATLAB}B = double(int32(A)/2*2)`, /int32 would round/],
  [`${MATLAB}B = int8(A)'*100`, /int8 cannot hold/],
  [`${MATLAB}B = uint8(A) - 2`, /uint8 cannot hold -1/],
  [`${MATLAB}B = int8(100*A)`, /int8 cannot hold 200/],
  [`${MATLAB}B = [int32(1) 2; A(1,:)/2]`, /would round/],
  ['A = int32([1 2; 3 4]);\nA(1,2) = 0.5', /would round/],
  ["A = ones(2, 'int16');\nB = kron(A, A)*0.3", /int16 would round/],
  ['A = Int8[100 2; 3 4]\nB = A + A', /int8 cannot hold 200/],
  ['A = Matrix{UInt8}([1 2; 3 4])\nB = -A', /uint8 cannot hold/],
  [`${BYTES}B = A - 2`, /uint8 cannot hold -1/],
  [`${BYTES}B = -A.T`, /uint8 cannot hold/],
  [`${BYTES}B = A**5`, /uint8 cannot hold 1024/],
  [`${BYTES}A[0, 1] = 300`, /uint8 cannot hold 300/],
  [`${BYTES}A -= 2`, /uint8 cannot hold/],
  [`${BYTES}B = (A.astype('i1') * 10) @ (10 * A.astype('i1'))`, /int8 cannot hold/],
  ['A = np.array([[1, 2], [3, 4]], dtype=int)\nB = A**40', /int64 cannot hold/],
])('refuses, with its line, what an integer type would change in %j', (text, message) =>
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), place: expect.objectContaining({ line: 2 }) }),
  ),
);

test.each([
  '>>> A\narray([[1, 2],\n [3, 4]], dtype=uint8)\n>>> B = A - 2',
  '>> A\nA =\n\n  2×2 int32 matrix\n\n 1 2\n 3 4\n\n>> B = A/2;',
])('follows the type that a console printed in %j', (text) => expect(() => parse(text)).toThrow(/integer type/));

test.each([
  ['A = UInt8[1 2; 3 4]\nB = A / 2', '0.5,1;1.5,2'],
  [`${MATLAB}B = int32(2*A)/2`, '1,2;3,4'],
  [`${MATLAB}B = double(uint8(A))/2 - 1`, '-0.5,0;0.5,1'],
  ['A = int32([1 2; 3 4]); n = size(A, 1);\nB = double(A) + eye(int8(2))/n', '1.5,2;3,4.5'],
  [`${BYTES}B = A / 2 - 1`, '-0.5,0;0.5,1'],
  [`${BYTES}B = A / 1 - 2`, '-1,0;1,2'],
  [`${BYTES}B = A * 0.5`, '0.5,1;1.5,2'],
  [`${BYTES}B = A // 2`, '0,1;1,2'],
  [`${BYTES}B = A.astype(float) - 2`, '-1,0;1,2'],
  [`${BYTES}B = A.astype(np.int32) - 2`, '-1,0;1,2'],
])('reads what an integer type leaves alone in %j', (text, rows) => expect(parse(text).rows.join(';')).toBe(rows));
