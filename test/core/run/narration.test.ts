import { describe, expect, test } from 'vitest';
import { allowedRank } from '../../../src/core/analysis/corners.ts';
import { rankMap } from '../../../src/core/analysis/rank-map.ts';
import { evaluateWithTolerance, type Subject, subjectsOf } from '../../../src/core/analysis/subjects.ts';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { describeMove } from '../../../src/core/run/frames.ts';
import { defineMove, type Moment } from '../../../src/core/trace/move.ts';
import { productNode } from '../../../src/core/trace/nodes.ts';
import { type Frame, type Options, type Problem, trace } from '../../../src/index.ts';
import { modulus, over } from '../../support/complex.ts';
import { denseMatricesOf } from '../../support/frames.ts';
import { SAMPLES, VARIANTS } from '../../support/samples.ts';

/** The cells that the page's rank map marks as broken, on either side. */
function brokenCells({ node, structure }: Subject, { size }: Frame, sweeps: number): string[] {
  const { matrix, tolerance } = evaluateWithTolerance(node, size, sweeps);
  return (['lower', 'upper'] as const).flatMap((side) =>
    Array.from(rankMap(matrix, side, tolerance)).flatMap((rank, k) => {
      const [row, column] = [Math.floor(k / size), k % size];
      return rank > (allowedRank({ row, column }, side, structure) ?? size) ? [`(${row + 1}, ${column + 1})`] : [];
    }),
  );
}

/** Sentences after which the map may be broken at most at one `cell`. Without a `label` they speak of the whole. */
const PROMISES = [
  /can raise the rank of \$(?<label>\w)\$ only at (?<cell>\(\d+, \d+\))/,
  /\$(?<label>[AHSTZ])\$ is (Hessenberg|Hessenberg-like|semiseparable|tridiagonal)( again)?[.,]/,
  /The whole matrix is semiseparable|has rank one at most|Hessenberg-like already|fills no zero\.$/,
  /The bulge has reached .* the last entry/,
  /as \$A\$ is Hessenberg|its semiseparability rank is|QR steps keep it so/,
  /\$(?<label>R)\$ is (complete|rebuilt)|The blocks of \$R\$ are cut back/,
];
const SAYS_BROKEN = /\b(spoils|breaks|broken)\b/;
const SAYS_HEALED = /\b(heals|healed)\b/;

const RUNS: [name: string, problem: Problem, options: Options][] = [
  ['the default run', buildExample('random-complex'), {}],
  ...Object.entries(SAMPLES).map(([name, problem]): [string, Problem, Options] => [name, problem, {}]),
  ...VARIANTS.map(([name, options]): [string, Problem, Options] => [name, SAMPLES[name], options]),
];

describe.each(Object.values(METHODS))('under $id', ({ id: method, whyUnsuitable, options: known }) => {
  test('what a sentence says of the structure agrees with the rank map', () => {
    const faults: string[] = [];
    for (const [name, problem, options] of RUNS) {
      if (whyUnsuitable(problem, options) || Object.keys(options).some((key) => !known.includes(key as keyof Options)))
        continue;
      const frames = [...trace(problem, { ...options, method })];
      const { sweep: sweeps } = frames[frames.length - 1];
      for (const frame of frames) {
        const { text, index, expression } = frame;
        const whole = ({ expression, ...at }: Frame): string[] =>
          brokenCells(subjectsOf({ expression })[0], { ...at, expression }, sweeps);
        const fault = `${name}, step ${index + 1}: ${text}`;
        if (SAYS_BROKEN.test(text) && whole(frame).length === 0) faults.push(fault);
        if (SAYS_HEALED.test(text) && whole(frames[index - 1]).length === 0) faults.push(fault);
        for (const match of PROMISES.map((promise) => promise.exec(text))) {
          if (!match) continue;
          const subjects = subjectsOf({ expression });
          const subject = subjects.find(({ label }) => label === match.groups?.label) ?? subjects[0];
          if (brokenCells(subject, frame, sweeps).some((cell) => cell !== match.groups?.cell)) faults.push(fault);
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

test('in the first sweep of the default run, the rank rises just where the sentences say that it can', () => {
  const frames = [...trace(buildExample('random-complex'), { method: 'qh', maxSweeps: 1 })];
  const told = frames.filter(({ text }) => PROMISES[0].test(text));
  const cells = ['(2, 2)', '(3, 3)', '(4, 4)', '(5, 5)'];
  expect(told.map(({ text }) => PROMISES[0].exec(text)?.groups?.cell)).toEqual(cells);
  expect(told.flatMap((frame) => brokenCells(subjectsOf(frame)[0], frame, 1))).toEqual(cells);
});

test.each([Number.NaN, Number.NEGATIVE_INFINITY])('no move can narrate %s', (value) => {
  const move = defineMove('any', { op: 'shift', title: '', say: () => `It is ${value}.`, draw: () => productNode([]) });
  expect(describeMove(move, { row: 0 } as Moment<unknown>).text).toMatch(/^A number in this step has overflowed/);
});

test('a run on a nearly singular leading coefficient narrates only numbers', () => {
  const coefficients = [
    [
      [1, 0],
      [0, 1e-20],
    ],
    [
      [2, 1],
      [1, 3],
    ],
  ];
  const texts = Array.from(
    trace({ kind: 'matrix-polynomial', coefficients }, { method: 'givens-weight' }),
    ({ text }) => text,
  );
  expect(texts.length).toBeGreaterThan(1);
  expect(texts.join(' ')).not.toMatch(/NaN|Infinity/);
});

test('every row with an infinite eigenvalue is told as such when it splits off', () => {
  const frames = [...trace(buildExample('massless-springs'), { method: 'qz' })];
  const rows = frames.flatMap(({ text }) => /Row (\d+) has an infinite eigenvalue/.exec(text)?.[1] ?? []);
  expect(rows).toEqual(['7', '6', '5']);
});

test('the ratio that is said to give a pole does so, with the factor that the sentence names', () => {
  const problem = buildExample('massless-springs');
  const frames = [...trace(problem, { method: 'rational-qz', poles: [5], maxSweeps: 1 })];
  const told = frames.flatMap((frame) => {
    const match = /entries \((\d+), (\d+)\) of .*, times 2\^(\d+), now gives the pole 5/.exec(frame.text);
    if (!match) return [];
    const [row, column, exponent] = match.slice(1).map(Number);
    const [a, b] = denseMatricesOf(frame).map((matrix) => matrix[row - 1][column - 1]);
    return modulus(over(a, b)) * 2 ** exponent;
  });
  expect(told.length).toBeGreaterThan(1);
  for (const pole of told) expect(pole).toBeCloseTo(5, 10);
});
