import { describe, expect, test } from 'vitest';
import type { Intervention, Options } from '../../../src/core/methods/options.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import type { Problem } from '../../../src/core/problems/problem.ts';
import { recordRun } from '../../../src/core/results/recording.ts';
import { branchWith } from '../../../src/core/run/branch.ts';
import { Driver, suppliesFor } from '../../../src/core/run/driver.ts';
import { reportInterventions } from '../../../src/core/run/intervention-reports.ts';
import { withoutRefusedPerturbations } from '../../../src/core/run/refused-perturbations.ts';
import { nodesOf } from '../../../src/core/trace/expression.ts';
import { parse, record } from '../../../src/index.ts';

const PROBLEM = buildExample('random-complex', 6);
const runWith = (interventions: Intervention[]) => record(PROBLEM, { method: 'qh', interventions });
const plain = runWith([]);

function turnIn(sweep: number, angle = 1e-3): Intervention {
  const frame = plain.sweeps[sweep - 1].frames.first + 2;
  const misfit = nodesOf(plain.frame(frame).expression).find(
    (node) => node.type === 'rotation' && node.role === 'misfit',
  );
  return { frame, rotation: misfit?.id ?? '', angle };
}

describe('a new intervention', () => {
  const add = (made: Intervention[], added: Intervention) => branchWith(made, added, runWith(made));
  const inOrder: Intervention[] = [
    { sweep: 0, deflate: 'forbid', row: 2 },
    { sweep: 1, shift: 2 },
    turnIn(1),
    { sweep: 1, deflate: 'forbid', row: 4 },
    { sweep: 2, shift: 1 },
    { sweep: 500, shift: 1 },
  ];

  test.each([0, 1, 2, 3, 4])('keeps what comes before it and drops what comes after: %i', (k) => {
    expect(add(inOrder.toSpliced(k, 1), inOrder[k])).toEqual({
      interventions: inOrder.slice(0, k + 1),
      dropped: inOrder.slice(k + 1),
    });
  });

  test('replaces one that contradicts it, and keeps a verdict on another row', () => {
    expect(add([{ sweep: 2, shift: 1 }], { sweep: 2, shift: 3 }).interventions).toEqual([{ sweep: 2, shift: 3 }]);
    const [forced, other, forbidden]: Intervention[] = [
      { sweep: 1, deflate: 'force', row: 4 },
      { sweep: 1, deflate: 'force', row: 1 },
      { sweep: 1, deflate: 'forbid', row: 4 },
    ];
    expect(add([forced, other], forbidden)).toEqual({ interventions: [other, forbidden], dropped: [] });
  });

  test('adds to a turn of the same rotation, or cancels it', () => {
    expect(add([turnIn(1, 0.25)], turnIn(1, 0.5)).interventions).toEqual([turnIn(1, 0.75)]);
    expect(add([turnIn(1, 0.25)], turnIn(1, -0.25)).interventions).toEqual([]);
  });
});

describe('the report', () => {
  function reports(interventions: Intervention[], problem: Problem = PROBLEM, options: Options = { method: 'qh' }) {
    const driver = new Driver(problem, { ...options, interventions });
    return reportInterventions(driver.interventions, recordRun(driver));
  }
  const { sweep, row } = plain.deflations[0];

  test.each<[Intervention, RegExp]>([
    [{ sweep: 500, shift: 1 }, /ends before sweep 500/],
    [{ sweep: 500, deflate: 'force', row: 0 }, /ends before sweep 500/],
    [{ frame: 99_999, rotation: 'misfit', angle: 1 }, /ends before step 100000/],
    [{ sweep: 1, deflate: 'force', row: 5 }, /does not hold rows 6 and 7/],
    [{ sweep: sweep + 1, deflate: 'forbid', row }, /does not hold/],
    [{ sweep, deflate: 'force', row }, /splits there anyway/],
    [{ sweep: 1, deflate: 'forbid', row: 0 }, /does not split there anyway/],
  ])('flags %j, which leaves the run as it was', (item, cause) => {
    expect(reports([item])).toMatchObject([{ effect: 'idle', explanation: expect.stringMatching(cause) }]);
    expect(runWith([item]).result.eigenvalues).toEqual(plain.result.eigenvalues);
  });

  test.each<Intervention>([
    { sweep: 2, shift: [3, 1] },
    { sweep: 1, deflate: 'force', row: 2 },
    { sweep, deflate: 'forbid', row },
    turnIn(2),
  ])('does not flag %j, which changes the run', (item) => {
    expect(reports([item])).toEqual([{ request: expect.any(String), effect: 'applied' }]);
    expect(runWith([item]).sweeps).not.toEqual(plain.sweeps);
  });

  test('flags what a list from a link has replaced or overtaken', () => {
    const list = [turnIn(2), { sweep: 1, shift: 1 }, { sweep: 1, shift: 2 }];
    expect(reports(list).map(({ effect }) => effect)).toEqual(['altered', 'idle', 'applied']);
  });

  test('gives the shift that was used, in the units of a problem that is scaled', () => {
    const problem = parse('[4e200 1e200 0; 1e200 2e200 1e200; 0 1e200 1e200]');
    const use = (shift: number | [number, number]) =>
      reports([{ sweep: 1, shift }], problem, { method: 'tridiagonal-qr' })[0];
    expect(use(3e200)).toEqual({ request: 'Use the shift 3e200 in sweep 1.', effect: 'applied' });
    expect(use([3e200, 1e200])).toMatchObject({ effect: 'altered', explanation: 'The method used the shift 3e200.' });
  });
});

test('only the perturbations that would block a run are taken out of it', () => {
  const good = [{ sweep: 1, shift: 2 }, turnIn(1)];
  const interventions = [{ frame: 0, rotation: 'Q1', angle: 1 }, ...good, { ...turnIn(1), rotation: 'absent' }];
  expect(() => runWith(interventions)).toThrow(/no rotation/);
  expect(withoutRefusedPerturbations(PROBLEM, { method: 'qh', interventions }, suppliesFor({})).interventions).toEqual(
    good,
  );
});
