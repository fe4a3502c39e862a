import { readFileSync } from 'node:fs';
import { gzipSync, zipSync, zlibSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/core/problems/input-error.ts';
import { validateProblem } from '../../src/core/problems/validate.ts';
import { gunzipWithin, inflateWithin } from '../../src/formats/binary/inflate.ts';
import { parse, read } from '../../src/formats/parse.ts';
import { Report } from '../../src/formats/shared/report.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/binary/${name}`, import.meta.url));
const A = [
  [1, 2, 0],
  [0, 3, 4],
  [5, 0, 6],
];
const mapped = (f) => A.map((row, i) => row.map((x, j) => f(x, i, j)));
const Z = mapped((x, i, j) => (A[j][i] ? [x, A[j][i]] : x));
const TWICE = mapped((x) => 2 * x);
const hex = (digits) => Buffer.from(digits, 'hex');

function refuses(input, message) {
  expect(() => parse(input)).toThrow(InputError);
  expect(() => parse(input)).toThrow(message);
}

describe('Matrix Market', () => {
  const market = (text) => `%%MatrixMarket matrix ${text.replaceAll('|', '\n')}`;

  it.each([
    [
      'array real general|% note||2 2|1|2D1|-.5|4',
      [
        [1, -0.5],
        [20, 4],
      ],
    ],
    [
      'ARRAY Integer Symmetric|2 2|1|2|3',
      [
        [1, 2],
        [2, 3],
      ],
    ],
    [
      'array complex skew-symmetric|2 2|1 2',
      [
        [0, [-1, -2]],
        [[1, 2], 0],
      ],
    ],
    [
      'array complex hermitian|2 2|1 0|2 3|4 0',
      [
        [1, [2, -3]],
        [[2, 3], 4],
      ],
    ],
    [
      'coordinate real symmetric|2 2 2|1 2 1|1 2 4',
      [
        [0, 5],
        [5, 0],
      ],
    ],
    [
      'coordinate pattern general|2 2 2|2 1|2 1',
      [
        [0, 0],
        [1, 0],
      ],
    ],
  ])('reads %s', (text, rows) => expect(parse(market(text))).toEqual({ kind: 'matrix', rows }));

  it.each([
    ['array real banded', /Line 1.*"banded"/],
    ['coordinate real general|900000 900000 0', /Line 2.*limit is 2000/],
    ['coordinate real general|2 2 1|0 1 5', /Line 3.*no row 0/],
    ['coordinate real general|2 2 1|1 1 5 6', /Line 3, column 7/],
    ['coordinate real general|2 2 2|1 1 5', /after 1 of its 2/],
    ['coordinate real general|2 2 1|1 1 5|2 2 1', /Line 4.*goes on/],
    ['coordinate real symmetric|2 2 2|2 1 5|1 2 5', /Line 4.*one triangle/],
    ['coordinate real skew-symmetric|2 2 1|1 1 5', /Line 3.*zero/],
    ['coordinate complex hermitian|2 2 1|1 1 5 1', /Line 3.*real/],
    ['array real general|1 1|1e999', /Line 3.*too large/],
  ])('refuses %s', (text, message) => refuses(market(text), message));
});

describe('.npy', () => {
  function npy(dtype, shape, data = '') {
    const header = `{'descr': '${dtype}', 'fortran_order': False, 'shape': (${shape}), }\n`;
    return Buffer.concat([
      Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, 'latin1'),
      hex(data),
    ]);
  }

  it('reads what NumPy wrote', () => {
    for (const name of ['half', 'long-double'])
      expect(parse(fixture(`${name}.npy`)).rows).toEqual(mapped((x) => 0 - x / 4));
    expect(parse(fixture('fortran-big-endian-v2.npy')).rows).toEqual(Z);
    expect(parse(fixture('stack-v3.npy'))).toEqual({ kind: 'matrix-polynomial', coefficients: [A, TWICE] });
  });

  it.each([
    ['|b1', '0100', [1, 0]],
    ['|i1', 'ff02', [-1, 2]],
    ['>u2', 'ff000002', [65280, 2]],
    ['<i4', 'feffffff01000000', [-2, 1]],
    ['>f2', '3c000001', [1, 2 ** -24]],
    ['>f16', `3fff8${'0'.repeat(27)}c000${'0'.repeat(28)}`, [1.5, -2]],
    ['<f16', '00000000000000c0ff3f123456780000000000000000008000c0123456780000', [1.5, -2]],
  ])('reads a vector of %s', (dtype, data, coefficients) =>
    expect(parse(npy(dtype, '2,', data))).toEqual({ kind: 'polynomial', coefficients }),
  );

  it.each([
    ['|O', '2, 2', '', /objects/],
    ['<U3', '2, 2', '', /dtype/],
    ['<f8', '90000, 90000', '', /limit/],
    ['<f8', '1000002,', '', /limit/],
    ['<f8', '1002, 2, 2', '', /limit/],
    ['<f8', '2, 2', '00', /cut short/],
    ['|u1', '2,', '010203', /goes on/],
    ['>f2', '2,', '3c007e00', /coefficient 2.*finite/],
  ])('refuses %s of shape (%s)', (dtype, shape, data, message) => refuses(npy(dtype, shape, data), message));
});

describe('.mat', () => {
  const words = (...values) => hex(values.map((x) => x.toString(16).padStart(8, '0')).join(''));
  const header = (version) => Buffer.from(`${'MATLAB'.padEnd(124)}${version}\0MI`);
  /** A big-endian variable named A. */
  const mat = (flags, [height, width], ...data) =>
    Buffer.concat([
      header('\x01'),
      words(14, 40 + 4 * data.length, 6, 8, flags, 0, 5, 8, height, width, 0x10001, 0x41000000, ...data),
    ]);

  it('offers the variables, and reads each class', () => {
    const bytes = fixture('several.mat');
    refuses(bytes, /Choose one: i1 \(3 × 3\).*S \(3 × 3 sparse\)/);
    const get = (variable) => parse(bytes, { variable });
    for (const name of 'i1 u1 i2 u2 i4 u4 i8 u8 f4 f8'.split(' ')) expect(get(name).rows).toEqual(A);
    for (const name of ['Z', 'S']) expect(get(name).rows).toEqual(Z);
    for (const name of ['logical', 'L']) expect(get(name).rows).toEqual(mapped(Math.sign));
    expect(get('p')).toEqual({ kind: 'polynomial', coefficients: [1, 0, -2] });
    expect(get('pages').coefficients).toEqual([TWICE, A]);
  });

  it('takes cells with the lowest degree first, says so, and flips them', () => {
    const report = new Report();
    expect(read(fixture('cell.mat'), report).coefficients).toEqual([Z, TWICE, A]);
    expect(report.notes.join()).toMatch(/constant term/);
    expect(report.ambiguities).toMatchObject([{ name: 'order', value: 'ascending' }]);
    expect(parse(fixture('cell.mat'), { order: 'descending' }).coefficients).toEqual([A, TWICE, Z]);
  });

  it('reads big-endian doubles stored as bytes in a small element', () => {
    expect(parse(mat(6, [2, 2], 0x40001, 0x0102ff04)).rows).toEqual([
      [1, -1],
      [2, 4],
    ]);
  });

  it('reads logical sparse bytes that are tagged as doubles', () => {
    expect(parse(mat(0x205, [2, 2], 0x40005, 1, 5, 12, 0, 1, 1, 0, 0x10009, 0x01000000)).rows).toEqual([
      [0, 0],
      [1, 0],
    ]);
  });

  it('refuses lying sizes and damage', () => {
    refuses(mat(5, [2e9, 2e9]), /In A.*limit/);
    refuses(mat(6, [3, 3], 0x40001, 0), /needs 9 numbers/);
    refuses(fixture('cell.mat').subarray(0, 300), /cut short/);
    const packed = zlibSync(new Uint8Array(1000), { level: 0 });
    expect(inflateWithin(packed, 1000)).toHaveLength(1000);
    expect(() => inflateWithin(packed, 999)).toThrow(/limit/);
    packed[500] = 1;
    expect(() => inflateWithin(packed, 1000)).toThrow(/damaged/);
  });

  it('says what to do with files that are not read', () => {
    refuses(header('\x02'), /7\.3.*-v7/);
    refuses(zipSync({ 'xl/workbook.xml': new Uint8Array(1) }), /\.xlsx.*CSV/);
  });
});

describe('files of named arrays', () => {
  it('reads version 4 in both byte orders', () => {
    expect(parse(fixture('version-4.mat')).rows).toEqual(A);
    const get = (variable) => parse(fixture('several-4.mat'), { variable }).rows;
    expect(['Z', 'S', 'f4', 'i2'].map(get)).toEqual([Z, Z, A, A]);
    const bigEndian = hex('000004060000000100000002000000000000000270000003fffe');
    expect(parse(bigEndian).coefficients).toEqual([3, -2]);
    refuses(bigEndian.subarray(0, -1), /cut short/);
  });

  it('reads archives of NumPy and SciPy', () => {
    expect(parse(fixture('archive.npz')).rows).toEqual(A);
    for (const layout of ['csr', 'csc', 'coo']) expect(parse(fixture(`${layout}.npz`)).rows).toEqual(Z);
    refuses(fixture('dia.npz'), /dia layout.*tocsr/);
    refuses(fixture('archive.npz').subarray(0, -30), /cut short/);
    refuses(fixture('archive.npz').fill(7, 200, 201), /damaged/);
  });

  it.each(['mat', 'npz'])('takes A0, A1, … in .%s as a matrix polynomial, or one of them alone', (extension) => {
    const bytes = fixture(`powers.${extension}`);
    expect(parse(bytes)).toEqual({ kind: 'matrix-polynomial', coefficients: [Z, mapped(() => 0), A] });
    expect(parse(bytes, { variable: 'A0' }).rows).toEqual(A);
  });

  it.each(['mat', 'npz'])('takes M, C and K in .%s as a quadratic matrix polynomial', (extension) => {
    expect(parse(fixture(`vibration.${extension}`))).toEqual({
      kind: 'matrix-polynomial',
      coefficients: [Z, TWICE, A],
    });
  });

  it.each(['several-4.mat', 'powers.npz', 'csr.npz', 'archive.npz'])(
    'throws only InputError for a damaged %s',
    (name) => {
      const bytes = fixture(name);
      const others = [...bytes.keys()].filter((at) => {
        if (at % 3 > 0) return false;
        try {
          parse(
            bytes.map((byte, k) => (k === at ? byte ^ 0xc1 : byte)),
            name.endsWith('mat') ? { variable: 'S' } : {},
          );
          return false;
        } catch (error) {
          return !(error instanceof InputError);
        }
      });
      expect(others).toEqual([]);
    },
  );
});

describe('gzip', () => {
  const gzip = (text) => gzipSync(Buffer.from(text), { filename: 'A.mtx' });

  it('holds any format, in one member or several', () => {
    expect(parse(gzip('%%MatrixMarket matrix array real general\n1 1\n7\n')).rows).toEqual([[7]]);
    expect(parse(gzipSync(fixture('archive.npz'))).rows).toEqual(A);
    expect(parse(Buffer.concat(['1 2 0\n', '0 3 4\n', '5 0 6\n', ''].map(gzip))).rows).toEqual(A);
    const numbers = Array.from({ length: 9000 }, (_, k) => Math.sin(k + 1));
    const parts = [numbers.slice(0, 4000), numbers.slice(4000)].map((part) => gzip(`${part.join('\n')}\n`));
    expect(parse(Buffer.concat(parts)).coefficients).toEqual(numbers);
  });

  it('is bounded and checked', () => {
    const packed = gzipSync(Buffer.from('1 2\n3 4\n'), { level: 0 });
    expect(() => gunzipWithin(packed, 7)).toThrow(/limit/);
    for (let length = 2; length < packed.length; length++) refuses(packed.subarray(0, length), /damaged/);
    refuses(gzipSync(packed), /twice/);
    refuses(gzip(`${'A.mtx'.padEnd(257, '\0')}ustar`), /tar archive/);
    refuses(packed.fill(0x39, 15, 16), /damaged/);
  });
});

it('limits the degree and the semiseparable order of any problem', () => {
  const polynomial = (degree) => ({ kind: 'polynomial', coefficients: Array(degree + 1).fill(1) });
  const semiseparable = (n) => ({
    kind: 'semiseparable',
    c: Array(n - 1).fill(1),
    s: Array(n - 1).fill(0),
    v: Array(n).fill(1),
  });
  for (const [make, limit] of [
    [polynomial, 1e6],
    [semiseparable, 20_000],
  ]) {
    expect(() => validateProblem(make(limit))).not.toThrow();
    expect(() => validateProblem(make(limit + 1))).toThrow(/limit/);
  }
});
