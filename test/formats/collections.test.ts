import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/core/problems/input-error.ts';
import { parse, read } from '../../src/formats/parse.ts';
import { Report } from '../../src/formats/shared/report.ts';

const lines = (text: string): string => text.replaceAll('|', '\n');

function notesOf(text: string): string {
  const report = new Report();
  read(lines(text), report);
  return report.notes.join(' ');
}

function refuses(text: string, message: RegExp): void {
  expect(() => parse(lines(text))).toThrow(InputError);
  expect(() => parse(lines(text))).toThrow(message);
}

describe('MPSolve .pol', () => {
  const zeros = '0'.repeat(400);

  it.each([
    ['! 2 roots|dri|0|2||6 ! constant|-5|1', [1, -5, 6]],
    ['A title|drf 15 1 2.5e-1 -.5', [-0.5, 0.25]],
    ['drq|0|1|1|3|-7|2', [-3.5, 1 / 3]],
    ['dcq|0|1|1 2 3 4|5 1 0 1', [5, [0.5, 0.75]]],
    ['sci|0|3|2|3 1 0|0 0 -8', [1, 0, 0, [0, -8]]],
    ['srq|0|2|2|0 -1 4|2 1 1', [1, 0, -0.25]],
    [
      'Degree = 1;|Integer;|1 2|3 4',
      [
        [3, 4],
        [1, 2],
      ],
    ],
    ['! note|monomial;|Rational; ! exact|Real;|Degree=2;|1/3|-2|5/4', [1.25, -2, 1 / 3]],
    ['Sparse;|Real;|FloatingPoint;|Precision=30;|Degree=3;|3 2.0|1 -1e2', [2, 0, -100, 0]],
    ['dri|0|1|123456789012345678901234567890|1', [1, Number(123456789012345678901234567890n)]],
    [`drq|0|1|1${zeros} 3${zeros}|1 1`, [1, 1 / 3]],
    [`dri|0|1|-6${zeros}|2${zeros}`, [0.2, -0.6]],
    ['drf|0|1|3e-500|1e-500', [0.1, 0.3]],
  ])('reads file %#', (text, coefficients) => expect(parse(lines(text))).toEqual({ kind: 'polynomial', coefficients }));

  it('says what it changed or skipped', () => {
    expect(notesOf('drf|0|1|3e-500|1e-500')).toMatch(/multiplied by 1e499/);
    expect(notesOf('dri|0|1|1|2|3')).toMatch(/rest was skipped/);
    expect(notesOf(`dri|0|1|1|${'7'.repeat(30)}`)).toMatch(/rounded/);
  });

  it.each([
    ['Chebyshev;|Degree=1;|Real;|1|2', /Line 1.*Chebyshev basis/],
    ['Degree=1;|Secular;|1 2', /Line 2.*secular/],
    ['uri|0|31', /user polynomial/],
    ['Degree=1;|Real;|Bessel;|1|2', /Line 3.*Bessel/],
    ['Monomial;|Real;|1|2', /degree/],
    ['Degree=2;|1|2|3', /imaginary part.*file ends/],
    ['dri|0|2.5|1|2|3', /Line 3.*whole/],
    ['dri|0|2000000|1', /Line 3.*limit/],
    ['dri|0|2|1|x|3', /Line 5.*"x"/],
    ['drq|0|1|1 0|1 1', /Line 4.*zero/],
    ['sri|0|2|2|2 1|2 1', /Line 6.*twice/],
    ['sri|0|2|2|3 1', /Line 5.*degree 3/],
    ['sri|0|2|3|2 1|0 1', /2 of its 3/],
    ['Sparse;|Real;|Degree=4;|0 1|2 1', /term of degree 4/],
    ['drf|0|1|1e-400|1e400', /range/],
  ])('refuses %s', refuses);
});

describe('STCollection .dat', () => {
  it('reads the numbers of Fortran into either band', () => {
    const text = lines('  3|  1  2.0D+000 -1.0E+000|  2  4.0-120  5.0E-001|  3  6.0E+000  0.0E+000|');
    expect(parse(text).rows).toEqual([
      [2, -1, 0],
      [-1, 4e-120, 0.5],
      [0, 0.5, 6],
    ]);
    expect(parse(text, { band: 'bidiagonal' }).rows[1]).toEqual([0, 4e-120, 0.5]);
    expect(parse(lines('1|1 5.0 0.0')).rows).toEqual([[5]]);
  });

  it.each([
    ['2001|1 1 1|2 1 1', /Line 1.*limit/],
    ['3|1 1 1|2 1 1', /2 of its 3/],
    ['3|1 1 1|2 1 1|4 1 0', /Line 4.*row number 3/],
    ['2|1 1 1|2 1 0|3 1 0', /Line 4.*goes on/],
    ['2|1 1 1|2 NaN 0', /Line 3.*finite/],
    ['3|1 5 6|2 7 8|3 9 4', /Row 2 has 3/],
  ])('refuses %s', refuses);
});

it.each(['dcf|1.5|-3|2', 'Real;Complex;|1;2;|3;4;', '1 5 6|2 7 8|3 9 0', '2|1|3', 'degree|2|1|3'])(
  'leaves the table %s alone',
  (text) => {
    const report = new Report();
    read(lines(text), report);
    expect(report.format).toMatch(/table|CSV/);
  },
);
