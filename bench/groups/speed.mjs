import { measure } from '../measure.mjs';
import { mlMatrixSeconds, numpySeconds } from '../rivals.mjs';

const REPEATS = 11;

const wedgeSeconds = (family, order) => measure(family, order, { method: 'qr-wedge' }, REPEATS).seconds;

const RACES = [
  { method: 'amvw', family: 'real polynomial', order: 1000, against: 'numpy.roots', rival: numpySeconds, goal: 10 },
  {
    method: 'semiseparable-qh',
    family: 'min(i,j)',
    order: 2000,
    against: 'numpy.linalg.eigvalsh',
    rival: numpySeconds,
    goal: 2,
  },
  {
    method: 'lfr',
    family: 'matrix polynomial',
    order: 500,
    against: 'numpy.linalg.eigvals',
    rival: numpySeconds,
    goal: 2,
  },
  { method: 'hessenberg-qr', family: 'real matrix', order: 200, against: 'ml-matrix', rival: mlMatrixSeconds, goal: 1 },
  { method: 'qh', family: 'complex matrix', order: 200, against: 'qr-wedge', rival: wedgeSeconds, goal: 1.5 },
  { method: 'qh', family: 'Hessenberg-like', order: 200, against: 'qr-wedge', rival: wedgeSeconds },
];

export const tables = [
  {
    title: `Against other solvers, on one thread (medians of ${REPEATS} runs; of 5 for NumPy)`,
    columns: ['Method', 'Problem', 'n', 'ms', 'Against', 'Its ms', 'Speed-up'],
    cases: RACES,
    run({ method, family, order, against, rival, goal }) {
      const ours = measure(family, order, { method }, REPEATS).seconds;
      const theirs = rival(family, order);
      const cells = [method, family, order, (1000 * ours).toFixed(0), against];
      if (theirs === undefined) return { cells: [...cells, 'not installed', '–'] };
      return {
        cells: [...cells, (1000 * theirs).toFixed(0), (theirs / ours).toFixed(2)],
        goal: goal && `≥ ${goal}`,
        met: theirs / ours >= goal,
      };
    },
  },
];
