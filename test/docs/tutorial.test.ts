import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { evaluate, parse, rankMap, solve, trace } from '../../src/index.ts';
import { stretchesOf } from '../../src/viewer/worker/diagnosis.ts';
import { survey } from '../../src/viewer/worker/spectrum.ts';

const PAGE = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');
const PROSE = PAGE.replace(/\s+/g, ' ');
const MATRIX = /```text\n([^`]*)\n```/.exec(PAGE)[1];
const problem = parse(MATRIX);
const frames = [...trace(problem, { method: 'qh' })];
const atStep = (step) => frames[step - 1];
const FIXED = { method: 'qh', shift: { fixed: 3 } };

/** The cells of the table under this first heading. */
function tableOf(heading: string): string[][] {
  const rows = PAGE.slice(PAGE.indexOf(heading)).split('\n\n')[0].split('\n').slice(2);
  expect(rows).not.toEqual([]);
  return rows.map((row) => row.slice(2, -2).replaceAll('−', '-').split(' | '));
}

const rotationsOf = (node) => (node.type === 'rotation' ? [node] : (node.factors ?? []).flatMap(rotationsOf));
const modulus = (value) => Math.hypot(...[value].flat());
const diagonalOf = (options) => solve(problem, options).eigenvalues.map(([re]) => Number(re.toFixed(9)));

/** By how much the twentieth sweep shrinks the last coupling. */
async function measuredRate(options) {
  const { couplings } = await survey({ source: { text: MATRIX }, options });
  return couplings[20][2] / couplings[19][2];
}

it('has the matrix from which the figures of the concepts are made', () => {
  expect(readFileSync(new URL('../../scripts/doc-figures.mjs', import.meta.url), 'utf8')).toContain(MATRIX);
});

it('names the steps of the first sweep', () => {
  const opening = frames.find(({ sweep }) => sweep === 1);
  expect(PROSE).toContain(`step ${opening.index + 1} of ${frames.length}`);
  expect(PROSE).toContain(`the shift ${modulus(opening.shift.value).toFixed(3)}`);
  for (const [step, title] of tableOf('| Step | Operation')) expect(atStep(step).title).toBe(title);
  const diagonalRanks = (step) => rankMap(evaluate(atStep(step))).map((row, k) => row[k]);
  expect([16, 23, 27].map((step) => diagonalRanks(step).join(''))).toEqual(['1211', '1121', '1111']);
});

it('quotes the sines that lead to the first deflation', () => {
  for (const [step, sweep, sine] of tableOf('| Step | End of sweep')) {
    expect(atStep(step)).toMatchObject({ sweep: Number(sweep), op: 'fusion' });
    const { s } = rotationsOf(atStep(step).expression).find(({ row }) => row === 2);
    expect(Math.abs(Math.log(modulus(s) / Number(sine))), `step ${step}`).toBeLessThan(Math.log(1.5));
  }
  expect(atStep(68).text).toContain('reveals the eigenvalue 4.');
});

it('quotes the work of QH and QR', () => {
  for (const [name, method] of Object.entries({ QH: 'qh', 'QR ∧': 'qr-wedge' })) {
    const { sweeps, operations } = solve(problem, { method });
    expect(PROSE).toContain(`${name} took ${sweeps} sweeps and ${operations.similarity} rotations`);
  }
  expect(PROSE).toContain(`QH then takes ${solve(problem, FIXED).sweeps} sweeps`);
});

it('predicts the order of the eigenvalues and the rates under a fixed shift', async () => {
  const weights = tableOf('| Eigenvalue λ').map((row) => row.map(Number));
  expect(weights).toEqual(diagonalOf(FIXED).map((value) => [value, Math.abs(value - 3) / value, Math.abs(value - 3)]));
  expect(await measuredRate(FIXED)).toBeCloseTo(0.5, 2);
  const moved = { ...FIXED, diagonal: { constant: 6 } };
  expect(diagonalOf(moved)).toEqual([8, 4, 1, 2]);
  expect(await measuredRate(moved)).toBeCloseTo(0.625, 1);
});

it('gives the reason why QR stalls', async () => {
  const last = (await stretchesOf({ source: { text: MATRIX }, options: { ...FIXED, method: 'qr-wedge' } })).at(-1);
  expect(last).toMatchObject({ split: false, findings: [{ cause: 'equally-far' }] });
});
