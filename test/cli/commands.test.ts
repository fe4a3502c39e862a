import { describe, expect, test } from 'vitest';
import { type Options, parse, solve, trace } from '../../src/index.ts';
import { run } from './run.ts';

const MATRIX = '[1 2 3; -4 5 6; 7 -8 10]';
const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const linesOf = (output: string): string[] => output.trimEnd().split('\n');

describe('solve', () => {
  test('prints eigenvalues that read back exactly', async () => {
    const { stdout, stderr, status } = await run('solve -', MATRIX);
    const coefficients = solve(parse(MATRIX)).eigenvalues.map(([re, im]) => (im === 0 ? re : [re, im]));
    expect(parse(stdout)).toEqual({ kind: 'polynomial', coefficients });
    expect([status, stderr]).toEqual([0, '']);
  });

  test('prints each error after its eigenvalue, rounded up', async () => {
    const { errors = [] } = solve(parse(MATRIX), { errors: true });
    const ratios = linesOf((await run('solve - --errors', MATRIX)).stdout).map(
      (line, k) => Number(line.split(' ')[1]) / errors[k],
    );
    expect(ratios.map((ratio) => ratio >= 1 && ratio <= 1.1)).toEqual([true, true, true]);
  });

  test('prints the result as JSON, and exits with 1 after a stall', async () => {
    const { stdout, stderr, status } = await run('solve - --json --method qh --max-sweeps 1', MATRIX);
    const result = asJson(solve(parse(MATRIX), { method: 'qh', maxSweeps: 1 }));
    expect(JSON.parse(stdout)).toEqual({ ...result, partial: expect.stringContaining('limit of 1 sweep') });
    expect(stderr).toMatch(/qh did not converge/);
    expect(status).toBe(1);
  });
});

describe('trace', () => {
  test('prints a versioned header, then the frames of the library', async () => {
    const { stdout, status } = await run('trace - --method qh', MATRIX);
    const [header, ...frames] = linesOf(stdout).map((line) => JSON.parse(line));
    expect(header).toEqual({
      format: 'eigenchase-trace',
      version: 1,
      problem: parse(MATRIX),
      options: { method: 'qh' },
    });
    expect(frames).toEqual(asJson([...trace(header.problem, header.options)]));
    expect(status).toBe(0);
  });

  test.each<[string, Options]>([
    ['--shift -1+2i --diagonal 0.5', { shift: { fixed: [-1, 2] }, diagonal: { constant: 0.5 } }],
    ['--diagonal 1,2,3i --beta first', { diagonal: { entries: [1, 2, [0, 3]] }, beta: 'first' }],
    ['--z implicit --group-turnovers --update 4', { z: 'implicit', groupTurnovers: true, update: 4 }],
    [
      '--pole infinity --scale-exponent -3 --start-shift 2i',
      { pole: 'infinity', scaleExponent: -3, startShift: [0, 2] },
    ],
    ['--count 2 --no-balance --no-safeguards', { count: 2, balance: false, safeguards: false }],
  ])('takes %s', async (flags, options) => {
    const { stdout, status } = await run(`trace - --method qh --max-sweeps 0 ${flags}`, MATRIX);
    expect(JSON.parse(linesOf(stdout)[0]).options).toEqual({ method: 'qh', maxSweeps: 0, ...options });
    expect(status).toBe(1);
  });
});

test.each([
  ['solve -', '1,2\n3,x', /Line 2, column 3/],
  ['solve absent.csv', '', /"absent.csv": there is no such file/],
  ['solve .', '', /directory/],
  ['solve', '', /missing required argument/],
  ['solve - --metod qh', '', /Did you mean --method/],
  ['solve - --method lu', '', /one of auto, qh/],
  ['solve - --shift big', '', /wilkinson/],
  ['solve - --count 1.5', '', /whole number/],
  ['slove a.csv', '', /"slove" is not a command/],
  ['trace - --method qh --diagonal 1,2', MATRIX, /diagonal/i],
  ['serve - --no-open', '[1 2', /never closed/],
  ['--port 70000', '', /0 to 65535/],
  ['--method qh --no-open', '', /need a FILE/],
])('%s exits with 2 and one line', async (words, input, cause) => {
  const { stdout, stderr, status } = await run(words, input);
  expect(linesOf(stderr)).toEqual([expect.stringMatching(cause)]);
  expect([status, stdout]).toEqual([2, '']);
});

test('--help gives examples', async () => {
  expect(await run('--help')).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('Examples:') });
});
