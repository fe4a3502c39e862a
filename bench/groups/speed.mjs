import { median, min } from 'd3-array';
import { measure } from '../measure.mjs';
import { mlMatrixTimes, numpyTimes } from '../rivals.mjs';

const ROUNDS = 4;
const REPEATS = 7;

const wedgeTimes = (family, order, repeats) => measure(family, order, { method: 'qr-wedge' }, repeats).times;

const RACES = [
  { method: 'amvw', family: 'real polynomial', order: 1000, against: 'numpy.roots', rival: numpyTimes, goal: 10 },
  {
    method: 'semiseparable-qh',
    family: 'min(i,j)',
    order: 2000,
    against: 'numpy.linalg.eigvalsh',
    rival: numpyTimes,
    goal: 2,
  },
  {
    method: 'lfr',
    family: 'matrix polynomial',
    order: 500,
    against: 'numpy.linalg.eigvals',
    rival: numpyTimes,
    goal: 2,
  },
  { method: 'hessenberg-qr', family: 'real matrix', order: 200, against: 'ml-matrix', rival: mlMatrixTimes, goal: 1 },
  { method: 'qh', family: 'complex matrix', order: 200, against: 'qr-wedge', rival: wedgeTimes, goal: 1.5 },
  { method: 'qh', family: 'Hessenberg-like', order: 200, against: 'qr-wedge', rival: wedgeTimes },
];

const milliseconds = (times) => [min, median].map((pick) => (1000 * pick(times)).toFixed(0)).join(' / ');

export const tables = [
  {
    title: `Against other solvers, on one thread (fastest / median of ${ROUNDS * REPEATS} runs; goals go by the fastest)`,
    columns: ['Method', 'Problem', 'n', 'ms', 'Against', 'Its ms', 'Speed-up'],
    cases: RACES,
    run({ method, family, order, against, rival, goal }) {
      const [ours, theirs] = [[], []];
      // The two take turns, since other work on the same core can slow either by half for seconds on end.
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(...measure(family, order, { method }, REPEATS).times);
        theirs.push(...(rival(family, order, REPEATS) ?? []));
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
