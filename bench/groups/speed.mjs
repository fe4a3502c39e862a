import { median, min } from 'd3-array';
import { measure } from '../measure.mjs';
import { mlMatrixTimes, numpyTimes } from '../reference-solvers.mjs';

const ROUNDS = 4;
const REPEATS = 7;

const wedgeTimes = (family, order, repeats) => measure(family, order, { method: 'qr-wedge' }, repeats).times;

const COMPARISONS = [
  { method: 'amvw', family: 'real polynomial', order: 1000, against: 'numpy.roots', reference: numpyTimes, goal: 10 },
  {
    method: 'semiseparable-qh',
    family: 'min(i,j)',
    order: 2000,
    against: 'numpy.linalg.eigvalsh',
    reference: numpyTimes,
    goal: 2,
  },
  {
    method: 'lfr',
    family: 'matrix polynomial',
    order: 500,
    against: 'numpy.linalg.eigvals',
    reference: numpyTimes,
    goal: 2,
  },
  {
    method: 'hessenberg-qr',
    family: 'real matrix',
    order: 200,
    against: 'ml-matrix',
    reference: mlMatrixTimes,
    goal: 1,
  },
  { method: 'qh', family: 'complex matrix', order: 200, against: 'qr-wedge', reference: wedgeTimes, goal: 1.5 },
  { method: 'qh', family: 'Hessenberg-like', order: 200, against: 'qr-wedge', reference: wedgeTimes },
];

const milliseconds = (times) => [min, median].map((pick) => (1000 * pick(times)).toFixed(0)).join(' / ');

export const tables = [
  {
    title: `Against other solvers, on one thread (fastest / median of ${ROUNDS * REPEATS} runs; goals go by the fastest)`,
    columns: ['Method', 'Problem', 'n', 'ms', 'Against', 'Its ms', 'Speed-up'],
    cases: COMPARISONS,
    run({ method, family, order, against, reference, goal }) {
      const [ours, theirs] = [[], []];
      // The two take turns, since other work on the same core can slow either by half for seconds on end.
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(...measure(family, order, { method }, REPEATS).times);
        theirs.push(...(reference(family, order, REPEATS) ?? []));
      }
      const cells = [method, family, order, milliseconds(ours), against];
      if (theirs.length === 0) return { cells: [...cells, 'not installed', '–'] };
      const speedUps = [min, median].map((pick) => pick(theirs) / pick(ours));
      return {
        cells: [...cells, milliseconds(theirs), speedUps.map((ratio) => ratio.toFixed(2)).join(' / ')],
        goal: goal && `≥ ${goal}`,
        met: speedUps[0] >= goal,
      };
    },
  },
];
