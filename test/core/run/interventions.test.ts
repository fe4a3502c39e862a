import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { nodesOf } from '../../../src/core/trace/expression.ts';
import { record, solve, trace } from '../../../src/index.ts';
import { SAMPLES } from '../../support/samples.ts';

const angleOf = ({ c, s }) => Math.atan2(Math.hypot(...[s].flat()), Math.hypot(...[c].flat()));

describe.each(Object.values(METHODS))('under $id', ({ id: method, whyUnsuitable }) => {
  const problem = ['a symmetric matrix', 'a complex polynomial', 'a unitary matrix']
    .map((name) => SAMPLES[name])
    .find((sample) => !whyUnsuitable(sample, {}));
  const plain = record(problem, { method });

  test('a chosen shift is used in its sweep, and the run branches only there', () => {
    const run = record(problem, { method, interventions: [{ sweep: 2, shift: -1 }] });
    expect(run.sweeps[0]).toEqual(plain.sweeps[0]);
    expect(run.sweeps[1].shift).toMatchObject({ kind: 'chosen', value: [-1, 0] });
    expect(run.result.status).toBe('converged');
  });

  test('a forced deflation splits at once, and the result is no longer called converged', () => {
    const row = plain.sweeps[0].block.last - 1;
    const run = record(problem, { method, interventions: [{ sweep: 1, deflate: 'force', row }] });
    expect(run.deflations[0]).toMatchObject({ sweep: 1, row });
    expect(run.result.status).toBe('breakdown');
  });

  test('a forbidden deflation waits', () => {
    const { sweep, row } = plain.deflations[0];
    const run = record(problem, { method, interventions: [{ sweep, deflate: 'forbid', row }] });
    expect(run.deflations.find((split) => split.row === row).sweep).toBeGreaterThan(sweep);
  });

  test('a perturbation turns the rotation in its frame, in every replay, and changes the eigenvalues', () => {
    const { first, last } = plain.sweeps[0].frames;
    const rotationsOf = (run, frame) => nodesOf(run.frame(frame).expression).filter(({ type }) => type === 'rotation');
    const frame = Array.from({ length: last - first }, (_, k) => first + k).findLast(
      (index) => plain.frame(index).op !== 'deflation' && rotationsOf(plain, index).length > 0,
    );
    const before = rotationsOf(plain, frame).at(-1);
    const options = { method, interventions: [{ frame, rotation: before.id, angle: 1e-3 }] };
    const run = record(problem, options);
    const after = rotationsOf(run, frame).at(-1);
    expect(Math.abs(angleOf(after) - angleOf(before))).toBeCloseTo(1e-3, 9);
    expect(run.result).toEqual(solve(problem, options));
    expect(run.result.eigenvalues).not.toEqual(plain.result.eigenvalues);
    expect(JSON.stringify([...trace(problem, options)].at(-1))).toBe(JSON.stringify(run.frame(run.length - 1)));
  });

  test('a visit gives the same frames as asking for them, and stops when told', () => {
    const seen = [];
    plain.visit(3, plain.length, (step) => seen.push(JSON.stringify(step.frame())) === 30);
    expect(seen).toEqual(Array.from({ length: 30 }, (_, k) => JSON.stringify(plain.frame(3 + k))));
  });
});

test('a perturbation of a rotation that is not there is refused', () => {
  const interventions = [{ frame: 0, rotation: 'Q1', angle: 0.1 }];
  expect(() => solve(SAMPLES['a real matrix'], { method: 'qh', interventions })).toThrow(/Step 1 has no rotation "Q1"/);
});
