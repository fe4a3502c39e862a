import { expect, test } from 'vitest';
import { parse, read } from '../../src/formats/parse.ts';
import { Report } from '../../src/formats/shared/report.ts';

const rows = [
  [4, -1.5],
  [2, 1250],
];

test.each([
  'x,y\n4,-1.5\n2,1250',
  ',0,1\n0,4,-1.5\n1,2,1250',
  '0,1\n4,-1.5\n2,1250',
  '   0     1\n0  4  -1.5\n1  2  1250',
  '"","V1","V2"\n"1",4,-1.5\n"2",2,1250',
  '"V1" "V2"\n"1" 4 -1.5\n"2" 2 1250',
  '\t10\t20\n10\t4\t-1.5\n20\t2\t1250',
  'a\t4\t-1.5\nb\t2\t1250',
  'x,y\n(-),(-)\n4,-1.5\n2,1250',
  'x,y,note\n4,-1.5,checked\n2,1250,',
  'Matrix A\n4 -1.5\n2 1250',
  'K (N/m); run 3, final\n\n4 -1.5\n2 1250\n\nSource: lab',
  'Exported,2024-01-05\n"two\nlines",,\n,,\n,x,y\n,4,-1.5,\n,2,1250,\n,,',
  'sep=;\n4;-1,5\n2;1.250',
  '4;1,5-\n2;1\u00a0250,0',
  '4,(1.5)\n2,"1,250"',
  '4 −1,5\n2 1250',
  '```csv\n４,-1.5\n2,\u200b1250\n```',
  '| x | y |\n|---|---|\n| 4 | -1.5 |\n| 2 | 1250 |',
  Buffer.from('Rigidit\xe9\n4 \x961.5\n2\xa01250', 'latin1'),
])('reads the matrix in %j', (text) => expect(parse(text)).toEqual({ kind: 'matrix', rows }));

test.each(['Polynomial p\n1\n-6.5\n11', ',0\n0,1\n1,-6.5\n2,11', '1\n-6,5\n11', 'a,b,c\n1,-6.5,11'])(
  'reads the coefficients in %j',
  (text) => expect(parse(text)).toEqual({ kind: 'polynomial', coefficients: [1, -6.5, 11] }),
);

test.each([
  [
    '4;1,250\n2;3',
    'decimal',
    'comma',
    [
      [4, 1.25],
      [2, 3],
    ],
  ],
  [
    '4;1.250\n2;3',
    'decimal',
    'comma',
    [
      [4, 1250],
      [2, 3],
    ],
  ],
  [
    '1,2\n3,4\n5,6',
    'header',
    'yes',
    [
      [3, 4],
      [5, 6],
    ],
  ],
  [
    '1,3,4\n2,5,6',
    'index',
    'yes',
    [
      [3, 4],
      [5, 6],
    ],
  ],
])('asks about %j, and follows the answer', (text, name, value, expected) => {
  expect(() => parse(text)).toThrow(new RegExp(`Line 1, .*--read ${name}=${value}`));
  expect(parse(text, { [name]: value })).toEqual({ kind: 'matrix', rows: expected });
});

test.each([
  ['abc,2,3\n4,5,6', 'Line 1, column 1'],
  ['NaN\n1\n2', 'Line 1, column 1'],
  ['1\nabc\n2', 'Line 2, column 1'],
  ['1\n2\nabc', 'Line 3, column 1'],
  [',2,3\n4,5,6\n7,8,9', 'Line 1, column 1'],
  ['a,b', 'no numbers'],
  ['1\n""\n3', 'Line 2, column 1'],
  ['1,,3', 'Line 1, column 3'],
  ['x,y\n1,\n3,', 'Line 2, column 3'],
  ['1.5;2\n3;4,5', 'Line 2, column 3'],
  ['1,2;3,4', 'brackets'],
])('places the fault in %j', (text, place) => expect(() => parse(text)).toThrow(place));

test('stops at the third row of a table that is too wide', () => {
  expect(() => parse(`${'1,'.repeat(3000)}\n`.repeat(9))).toThrow(/Line 1.*limit/);
});

test('tells what it skipped', () => {
  const report = new Report();
  read('Stiffness\n,x,y\na,1,2\nb,3,4', report);
  expect(report.format).toBe('CSV');
  expect(report.notes.join(' ')).toMatch(/"Stiffness".*"x y".*"a b"/);
});

test('a typed polynomial leaves no order to choose', () => {
  expect(parse('2x + 1', { order: 'ascending' })).toEqual({ kind: 'polynomial', coefficients: [2, 1] });
});

test.each([
  ',a,b\n0,5,\n1,3,',
  '\ta\tb\tc\n0\t5\t1\n1\t3\t7\n2\t9\t2',
  'id;a;b;c\n10;5;1;\n20;3;7;\n30;9;2;',
  'name,a,b\nu,5,\nv,3,',
  'mode,a,b,c\n1,5,1,\n2,3,7,\n3,9,2,',
  '"a","b"\n"1",5,\n"2",3,',
  ',0,1,2\n0,5,1,\n1,3,7,\n2,9,2,',
])('takes no index for data when the last column is empty: %j', (text) => expect(() => parse(text)).toThrow(/empty/));

test('skips an empty last column beside data', () => {
  expect(parse('x,y,note\n4,-1.5,\n2,1250,').rows).toEqual(rows);
  expect(parse('a,b,c,note\n1,5,1,\n2,3,7,\n3,9,2,', { 'empty-column': 'skip' }).rows[2]).toEqual([3, 9, 2]);
});

test('refuses too large a matrix at its first row, but reads one long row', () => {
  const row = (width: number): string => `${Array(width).fill(7).join()}\n`;
  expect(() => parse(row(2001).repeat(2001))).toThrow(/Line 1, .*2001 numbers.*limit/);
  expect(() => parse(`Title\n${row(2002).repeat(3)}`)).toThrow(/Line 2, .*limit/);
  expect(parse(row(2002)).coefficients).toHaveLength(2002);
  expect(parse(`${[...Array(2002).keys()]}\n${row(2002)}`).coefficients).toHaveLength(2002);
});
