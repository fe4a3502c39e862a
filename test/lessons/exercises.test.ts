import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { driftOf, rotationsOf } from '../../src/core/sandbox/board.ts';
import { progressOf, solutionOf } from '../../src/core/sandbox/solving.ts';
import { record, solve } from '../../src/index.ts';
import { mark } from '../../src/lessons/exercises/marking.ts';
import { EXERCISES, exercisesOf } from '../../src/lessons/exercises/registry.ts';
import { diceOf } from '../../src/lessons/exercises/shared/dice.ts';
import { LESSONS } from '../../src/lessons/registry.ts';
import {
  add,
  adjoint,
  build,
  dense,
  diag,
  inverse,
  multiply,
  norm,
  qr,
  rotation,
  shifted,
  similar,
} from '../support/dense.ts';
import { explicitQh, explicitQr } from '../support/explicit-steps.ts';
import { matrix } from '../support/samples.ts';

const SEEDS = [...Array(59).keys(), 999_999_999];
const ALL = Object.values(EXERCISES).flat();

const typed = (tex) => tex.replace(/^10\^/, '1\\times10^').replace(/\\times10\^\{(.*)\}/, 'e$1');

/** The checks see only what a student sees: they read their numbers from the prompt. */
function readerOf(prompt) {
  const after = (name) => prompt.slice(prompt.indexOf(`${name}=`) + name.length + 1);
  return {
    prompt,
    number: (name) => Number(typed(after(name).split('$')[0])),
    list: (name) => after(name).split('$')[0].replace(/[()]/g, '').split(',').map(Number),
    rows: (name) =>
      after(name)
        .match(/pmatrix\}(.*?)\\end/)[1]
        .split('\\\\')
        .map((row) => row.split('&').map(Number)),
    /** With the highest power first. */
    coefficients() {
      const terms = [
        ...after('f(x)')
          .split('$')[0]
          .matchAll(/([+-]?)(?=[\dx])(\d*)(x?)\^?(\d?)/g),
      ];
      return terms.map(([, sign, size]) => Number(`${sign}${size || 1}`));
    },
  };
}

const size = ([re, im]) => Math.hypot(re, im);
const eigenvalues = (rows) => solve(matrix(rows), { method: 'hessenberg-qr' }).eigenvalues;
const largestReal = (rows) =>
  Math.max(
    ...eigenvalues(rows)
      .filter(([, im]) => Math.abs(im) < 1e-6)
      .map(([re]) => re),
  );
const companion = ([, ...rest]) => [
  rest.map((x) => -x),
  ...rest.slice(1).map((_, i) => rest.map((_, j) => Number(i === j))),
];
const column = (entries) => dense(entries.map((x) => [x]));

/** The factor by which an explicit step shrinks the coupling below a row, once that has settled. */
function measuredRate(values, row, step) {
  const n = values.length;
  // Graded, so that the coupling keeps its relative accuracy however small it gets.
  const order = values.map((x) => ({ x, weight: size(step(dense([[x]]))[0][0]) })).sort((a, b) => b.weight - a.weight);
  const a = build(n, n, (i, j) => (i === j ? order[i].x : i === row && j === row - 1 ? 1e-5 : 0));
  return size(similar(a, qr(step(a)).q)[row][row - 1]) / 1e-5;
}
const qrRate = ({ list, number }) => measuredRate(list('\\lambda'), 2, (a) => shifted(a, number('\\mu')));
const qhRate =
  (row) =>
  ({ list, number }) =>
    measuredRate(list('\\lambda'), row, (a) =>
      multiply(shifted(a, number('\\mu')), inverse(shifted(a, number('\\kappa')))),
    );

const INDEPENDENT = {
  turn({ rows }) {
    const { r } = qr(dense(rows('A')));
    return r[0][1][0] * Math.sign(r[0][0][0]);
  },
  fusion: ({ number: x }) => multiply(rotation(2, 0, x('c_1'), x('s_1')), rotation(2, 0, x('c_2'), x('s_2')))[1][0][0],
  bulge({ rows, number }) {
    const h = dense(rows('H'));
    const [[c], [s]] = explicitQr(h, number('\\mu'));
    return size(similar(h, rotation(3, 0, c, s))[2][0]);
  },
  wilkinson({ rows }) {
    const last = rows('B')[1][1];
    return eigenvalues(rows('B'))
      .map(([re]) => re)
      .sort((x, y) => Math.abs(x - last) - Math.abs(y - last))[0];
  },
  shrinking: (read) => qrRate(read) ** read.number('$k'),
  'explicit-step': ({ rows, number }) =>
    size(similar(dense(rows('H')), explicitQr(dense(rows('H')), number('\\mu')))[1][0]),
  'first-column'({ rows, list }) {
    const [h, first] = [dense(rows('$H')), column(list('q_1'))];
    const krylov = [first, multiply(h, first), column([1, 2, 7])];
    return size(similar(h, qr(build(3, 3, (i, j) => krylov[j][i][0])).q)[1][0]);
  },
  'missing-entry'({ rows }) {
    const s = rows('S');
    const i = s.findLastIndex((row) => row.some(Number.isNaN));
    const j = s[i].findIndex(Number.isNaN);
    // Another minor than the solution's, where there is one.
    return (s[i][j - 1] * s[3][j]) / s[3][j - 1];
  },
  'noisy-generators'({ number: x }) {
    expect((x('S_{21}') * x('S_{32}')) / x('S_{31}')).toBeCloseTo(x('S_{22}'), 9);
    return (x('S_{21}') / (x('S_{31}') + x('\\delta'))) * x('S_{32}');
  },
  'givens-vector'({ list, number }) {
    const [c, s, v, j] = [list('$c'), list('$s'), list('$v'), number('$i') - 1];
    const chain = [2, 1, 0].filter((k) => k >= j).map((k) => rotation(4, k, c[k], s[k]));
    return multiply(...chain, diag(v))[number('$j') - 1][j][0];
  },
  'stored-sine'({ rows }) {
    const first = qr(dense(rows('S'))).q[0][0];
    return Math.sin(Math.acos(size(first)));
  },
  'ritz-value'({ rows }) {
    const a = dense(rows('A'));
    const { q } = qr(build(3, 3, (i, j) => (j === 1 ? a[i][0] : Number(i === j))));
    return largestReal(
      similar(a, q)
        .slice(0, 2)
        .map((row) => row.slice(0, 2)),
    );
  },
  'qh-rotation': ({ rows, number }) =>
    size(explicitQh(multiply(dense(rows('R_0')), dense(rows(' P'))), number('\\mu'), [0, 0])[1][0]),
  saving({ number }) {
    const saved = (n) => {
      const problem = matrix(build(n, n, (i, j) => Math.min(i, j) + 1));
      const [whole, half] = ['qr-vee', 'qh'].map(
        (method) => record(problem, { method, maxSweeps: 1 }).sweeps[0].similarities,
      );
      return whole - half;
    };
    return number('$k') * saved(number('$n')) + number('$m') * saved(number('$n') - 1);
  },
  'sweeps-needed'(read) {
    const rate = qrRate(read);
    return [...Array(100).keys()].find((k) => rate ** k < read.number('$t'));
  },
  'bottom-rate': qhRate(3),
  'top-rate': qhRate(1),
  'letters-move'({ prompt, number }) {
    const [word, entering] = [...prompt.matchAll(/[we]=([lr]+)\$/g)].map((match) => match[1]);
    const n = word.length + 2;
    const options = { pattern: `${word}(${entering})`, shift: { fixed: [1, 1] }, maxSweeps: number('$k') };
    const run = record(matrix(build(n, n, (i, j) => Math.sin(1 + i * i + 3 * i * j + j))), {
      method: 'zigzag',
      ...options,
    });
    const [chain] = run.frame(run.length - 1).expression.factors;
    const rows = chain.factors.map(({ row }) => row);
    return rows.filter((row, place) => row > 0 && place < rows.indexOf(row - 1)).length;
  },
  'zigzag-rate'({ list, number }) {
    const twoSweeps = (a) => multiply(shifted(a, number('\\mu')), shifted(a, number('\\mu')), inverse(a));
    return Math.sqrt(measuredRate(list('\\lambda'), 2, twoSweeps));
  },
  'finite-eigenvalue'({ rows }) {
    // The nonzero eigenvalue of (A − σB)⁻¹B is its trace, and equals 1 / (λ − σ).
    const [a, b, sigma] = [rows('A'), rows('B'), Math.PI];
    const m = multiply(inverse(build(2, 2, (i, j) => a[i][j] - sigma * b[i][j])), dense(b));
    return sigma + 1 / (m[0][0][0] + m[1][1][0]);
  },
  'pole-after-sweep'({ rows, number }) {
    // The new first pole is the ratio of Az and Bz across the first column of Q, where z is the first column of Z.
    const [a, b] = [rows('A'), rows('B')];
    const less = (z) => build(3, 3, (i, j) => a[i][j] - z * b[i][j]);
    const z = multiply(inverse(less(a[2][1] / b[2][1])), less(number('\\mu')), column([1, 0, 0]));
    const [top, below] = [0, 1].map((i) => less(number('\\mu'))[i][0][0]);
    const across = (m) => {
      const image = multiply(dense(m), z);
      return top * image[1][0][0] - below * image[0][0][0] + Math.PI * image[2][0][0];
    };
    return across(a) / across(b);
  },
  'mean-rate'({ list, number }) {
    const [shift, pole] = [number('\\mu'), number('\\kappa')];
    const twoSweeps = (a) => multiply(shifted(a, shift), shifted(a, shift), inverse(shifted(a, pole)));
    return Math.sqrt(measuredRate(list('\\lambda'), 1, twoSweeps));
  },
  'squares-of-roots': ({ coefficients }) =>
    eigenvalues(companion(coefficients())).reduce((sum, [re, im]) => sum + re * re - im * im, 0),
  'rank-one-part': ({ coefficients }) =>
    norm(
      add(
        dense(companion(coefficients())),
        build(3, 3, (i, j) => -Number(i === (j + 1) % 3)),
      ),
    ),
  'root-test'({ coefficients, number }) {
    const terms = coefficients().map((a, k) => a * number('$z') ** (2 - k));
    const sum = (parts) => parts.reduce((x, y) => x + y);
    return Math.abs(sum(terms)) / sum(terms.map(Math.abs));
  },
  'matrix-polynomial'({ rows }) {
    const top = rows('A_1').map((row, i) => [...row, ...rows('A_0')[i]].map((x) => -x));
    return largestReal([...top, [1, 0, 0, 0], [0, 1, 0, 0]]);
  },
  weight({ rows }) {
    const { r } = qr(adjoint(dense(rows('B').map((row, i) => [row[0], row[1] + i * 1e-9]))));
    return r[0][1][0] * Math.sign(r[0][0][0]);
  },
  'joint-error'({ coefficients, number }) {
    const [p, x, y] = [coefficients(), number('z_1'), number('z_2')];
    return Math.max(...[1, -x - y, x * y].map((a, k) => Math.abs(a - p[k]))) / Math.max(...p.map(Math.abs));
  },
  'double-root'({ coefficients, number }) {
    const [, b, c] = coefficients();
    return Math.sqrt(b * b - 4 * c + 4 * number('\\delta')) / 2;
  },
  'condition-number'({ rows }) {
    // The gradient of the eigenvalue, entry by entry, has the condition number as its norm.
    const a = rows('$$A');
    const moved = (i, j) => Math.min(...eigenvalues(a.with(i, a[i].with(j, a[i][j] + 1e-8))).map(([re]) => re));
    return norm(build(2, 2, (i, j) => (moved(i, j) - a[0][0]) / 1e-8));
  },
  movement: ({ rows, number }) => largestReal([rows('A')[0], [number('\\delta'), rows('A')[1][1]]]) - rows('A')[1][1],
  ring({ number }) {
    const [n, delta] = [number('$n'), number('\\delta')];
    return size(solve({ kind: 'polynomial', coefficients: [1, ...Array(n - 1).fill(0), -delta] }).eigenvalues[0]);
  },
};

function expectWellWritten(text) {
  expect(text).not.toMatch(/NaN|undefined|Infinity|\d{12}|[+-]-/);
  const parts = text.split(/(\$\$[^$]+\$\$|\$[^$]+\$)/);
  for (const [k, part] of parts.entries()) {
    if (k % 2 === 0) expect(part).not.toMatch(/[$\\]/);
    else katex.renderToString(part.replaceAll('$', ''), { strict: true });
  }
}

test('each lesson ends with two or three exercises, whose ids are their own', () => {
  for (const { id, stops } of LESSONS) {
    expect([2, 3], id).toContain(EXERCISES[id].length);
    expect(stops.map((stop) => stop.id)).not.toContain('exercises');
  }
  expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
});

test('a seed gives the same numbers for ever', () => {
  expect(exercisesOf('bulge-chase', 7).map(({ answer }) => answer.toPrecision(4))).toMatchInlineSnapshot(`
    [
      "6.400",
      "5.536",
      "0.001600",
    ]
  `);
});

describe.each(ALL)('the exercise $id', ({ id, pose }) => {
  const tasks = SEEDS.map((seed) => pose(diceOf(seed, id)));

  test('changes with the seed, and is well written', () => {
    expect(new Set(tasks.map(({ prompt, moves }) => `${prompt} ${moves}`)).size).toBeGreaterThan(
      id in INDEPENDENT ? 20 : 2,
    );
    for (const { prompt, solution } of tasks.slice(0, 8)) expectWellWritten(`${prompt} ${solution}`);
  });

  if (id in INDEPENDENT)
    test('accepts its worked answer and an independent one, and no wrong one', () => {
      for (const task of tasks) {
        const expected = INDEPENDENT[id](readerOf(task.prompt));
        expect(Math.abs(task.answer / expected - 1), task.prompt).toBeLessThan(1e-5);
        const worked = typed(task.solution.match(/\\boxed\{((?:[^{}]|\{.*?\})*)\}/)[1]);
        const right = [worked, task.exact ? `${Math.round(expected)}` : expected.toPrecision(3)];
        const wrong = [-expected, task.exact ? expected + 1 : 1.02 * expected, 0].map(String);
        expect(
          [...right, ...wrong].map((text) => mark(task, text)),
          task.prompt,
        ).toEqual(['right', 'right', 'sign', task.exact ? 'wrong' : 'close', 'wrong']);
      }
    });
  else
    test('is solved by its worked moves, and not before the last', () => {
      for (const { puzzle, moves: lines } of tasks.slice(0, 12)) {
        const { boards, moves } = solutionOf(puzzle);
        const goal = boards.at(-1);
        expect([boards[0], boards.at(-2), goal].map((board) => progressOf(puzzle, board) === 'solved')).toEqual([
          false,
          false,
          true,
        ]);
        expect(new Set(lines).size).toBe(moves.length);
        expect(rotationsOf(goal)).toHaveLength(id === 'vee' ? 2 * goal.size - 3 : goal.size - 1);
        expect(driftOf(goal)).toBeLessThan(1e-14);
      }
    });
});

test.each([
  [0.6, ['3/5', ' 0.6 ', '.6', '0,6', '6e-1', '3 / 5', '0.603', '1 - 0.4']],
  [-1e-8, ['-1e-8', '−1E−8', '-10^-8', '-1×10^(-8)', '-1 x 10^-8', '-0.00000001']],
  [Math.SQRT1_2, ['sqrt(2)/2', '1/√2', '√(1/2)', '0.5√2', '0.707']],
])('the answer %d may be typed in many ways', (answer, forms) => {
  for (const form of forms) expect(mark({ answer }, form), form).toBe('right');
});

test.each(['', 'abc', '1 2', '3/0', '2i', 'NaN', '(1', '1e999'])('“%s” is not marked as a number', (text) => {
  expect(mark({ answer: 1 }, text)).toBe('unreadable');
});
