import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { buildExample } from '../../src/core/problems/gallery/index.ts';
import { Driver } from '../../src/core/run/driver.ts';
import { decodeLink } from '../../src/formats/link.ts';
import { readSavedFile, writeSavedFile } from '../../src/formats/saved-file.ts';
import { readTraceLines, traceOfRun } from '../../src/formats/trace-lines.ts';
import { jsonLine, NUMBER_FORMATS, writeColumn, writeMatrix } from '../../src/formats/write-numbers.ts';
import { writeCsv } from '../../src/formats/write-table.ts';
import { parse, solve, trace } from '../../src/index.ts';
import { numbersText } from '../../src/viewer/worker/exports.ts';
import { generator } from '../support/random.ts';

describe.each(Object.keys(NUMBER_FORMATS))('%s reads back exactly', (format) => {
  const awkward = [5e-324, -1.7976931348623157e308, 0.1, [0, -1 / 3], [1e21, 1e-7], 0, 1, 2, 3];

  test('a matrix', () => {
    for (const rows of [
      [0, 3, 6].map((at) => awkward.slice(at, at + 3)),
      generator(1).matrix(4),
      [
        [0, 1],
        [1, 0],
      ],
      [[7.5]],
    ]) {
      expect(parse(writeMatrix('A', rows, format))).toEqual({ kind: 'matrix', rows });
    }
  });

  test('a column', () => {
    expect(parse(writeColumn('eigenvalues', awkward, format)).coefficients).toEqual(awkward);
  });
});

test('text in a CSV cannot become a formula, and numbers stay numbers', () => {
  expect(
    writeCsv([
      ['=1+1', 'a,"b"c', '-x'],
      [-0.1, undefined, 1e-300],
    ]),
  ).toBe(`'=1+1,"a,""b""c",'-x\n-0.1,,1e-300\n`);
});

// These fixtures stay for good: what users have stored must open in every later release.
describe('version 1', () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/version-1/${name}`, import.meta.url));
  const spec = { source: { text: '[2 1i; 1 3]' }, options: { method: 'qh' } };

  test('of a link opens', () => {
    expect(decodeLink(String(fixture('link.txt')).trim())).toMatchObject({ spec, step: 3, marks: 'numbers' });
  });

  test('of a saved file opens', () => {
    expect(decodeLink(readSavedFile(fixture('state.eigenchase')))).toMatchObject({ spec, step: 3, marks: 'numbers' });
  });

  test('of a trace opens', () => {
    const ops = Array.from(readTraceLines(String(fixture('trace.jsonl'))).frames, (item) => (item.frame ?? item).op);
    expect([ops[0], ops.at(-1), ops.length]).toEqual([
      'start',
      'deflation',
      String(fixture('trace.jsonl')).trim().split('\n').length - 1,
    ]);
    expect(readTraceLines(String(fixture('trace.jsonl'))).header).toMatchObject({
      problem: parse(spec.source.text),
      options: spec.options,
    });
  });
});

test('a saved file that is cut short or from a later version is refused, and another file is not taken for one', () => {
  const read = (text) => () => readSavedFile(new TextEncoder().encode(text));
  expect(read(writeSavedFile('#v=1').slice(0, -4))).toThrow(/cut short/);
  expect(read(writeSavedFile('#v=1').replace(':1,', ':2,'))).toThrow(/version/);
  expect(read('1,2\n3,4')()).toBeUndefined();
});

describe.each(Object.keys(NUMBER_FORMATS))('in %s', (format) => {
  test('a large number is not written as an integer', () => {
    const rows = [
      [3e19, -2e17],
      [[1e20, -4e18], 0.000012345678901234568],
    ];
    const text = writeMatrix('A', rows, format);
    expect(text).not.toMatch(/(?<![\d.])\d{17}/);
    expect(parse(text)).toEqual({ kind: 'matrix', rows });
  });

  test('a partial result says so, and still reads back', async () => {
    const options = { method: 'qh', count: 3 };
    const text = await numbersText({ source: { example: 'random-complex' }, options }, 'eigenvalues', 0, format);
    expect(text.split('\n')[0]).toContain('Partial result: the run found 3 of 6 eigenvalues.');
    expect(parse(text).coefficients).toEqual(solve(buildExample('random-complex'), options).eigenvalues);
  });

  test('only a run that stopped early is called partial', async () => {
    const write = (options, quantity) =>
      numbersText({ source: { example: 'random-complex' }, options }, quantity, 0, format);
    expect(await write({ maxSweeps: 7 }, 'eigenvalues')).toMatch(/Partial result.*limit of 7 sweeps/);
    expect(await write({ count: 2 }, 'eigenvectors')).toContain('Partial result');
    expect(await write({ count: 6 }, 'eigenvalues')).not.toMatch(/partial/i);
  });
});

test('exports of a pencil count its infinite eigenvalues, and hold both matrices', async () => {
  const spec = { source: { example: 'massless-springs', size: 3 }, options: { method: 'qz' } };
  expect(await numbersText(spec, 'eigenvalues', 0, 'csv')).toMatch(/^[\d.]+\n[\d.]+\nInf\n$/);
  expect(await numbersText(spec, 'errors', 0, 'csv')).toMatch(
    /^# Infinite eigenvalues have no errors here.*\n.+\n.+\n$/,
  );
  expect(parse(await numbersText(spec, 'matrix', 0, 'csv'))).toEqual(buildExample('massless-springs', 3));
  await expect(
    numbersText({ ...spec, source: { example: 'singular-pencil' } }, 'eigenvalues', 0, 'csv'),
  ).rejects.toThrow(/singular/);
});

test('NumPy gets floating-point numbers, even if they are whole', () => {
  expect(writeColumn('x', [2, -3, 3e19], 'numpy')).toContain('[\n2.0,\n-3.0,\n3e+19\n]');
});

test('JSON leaves digits in a string alone', () => {
  expect(jsonLine(['"[30000000000000000000', 3e19])).toBe('["\\"[30000000000000000000",3e+19]\n');
});

test('the header of a companion matrix repeats its run, also if it holds the matrix beside amvw', () => {
  const matrix = parse('[6 -11 6; 1 0 0; 0 1 0]');
  const [header, ...frames] = Array.from(traceOfRun(new Driver(matrix)), (line) => JSON.parse(line));
  expect(header.options.method).toBe('amvw');
  expect(JSON.stringify([...trace(header.problem, header.options)])).toBe(JSON.stringify(frames));
  expect(readTraceLines(JSON.stringify({ ...header, problem: matrix })).header).toEqual(header);
});

test('the exported error estimates cover the errors of the exported eigenvalues', async () => {
  const read = async (quantity) =>
    JSON.parse(await numbersText({ source: { text: '[2 1; 1 2]' }, options: {} }, quantity, 0, 'json'))[quantity];
  const errors = await read('errors');
  expect(errors).toHaveLength(2);
  for (const [k, [value]] of (await read('eigenvalues')).entries()) {
    expect(errors[k]).toBeGreaterThanOrEqual(Math.abs(value - (value < 2 ? 1 : 3)));
    expect(errors[k]).toBeLessThan(1e-13);
  }
});
