import { median, min } from 'd3-array';
import { measure } from '../measure.mjs';
import { mlMatrixTimes, numpyTimes } from '../reference-solvers.mjs';

const ROUNDS = 4;
/** In each round. The first three or so are slowed by compilation. */
const REPEATS = 7;

const timesOf = (method) => (family, order, repeats) => measure(family, order, { method }, repeats).times;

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
    goal: 3,
  },
  {
    method: 'hessenberg-qr',
    family: 'real matrix',
    order: 200,
    against: 'ml-matrix',
    reference: mlMatrixTimes,
    goal: 1,
  },
  {
    method: 'qh',
    family: 'complex matrix',
    order: 200,
    against: 'qr-wedge',
    reference: timesOf('qr-wedge'),
    goal: 1.5,
  },
  { method: 'qh', family: 'Hessenberg-like', order: 200, against: 'qr-wedge', reference: timesOf('qr-wedge') },
];

/** Each takes at most `goal` times as long as its reference. */
const COSTS = [
  ...[
    { family: 'real matrix', routines: ['eigvals', 'eig'], goals: [5, 10] },
    { family: 'symmetric matrix', routines: ['eigvalsh', 'eigh'], goals: [6, 14] },
    { family: 'complex matrix', routines: ['eigvals', 'eig'], goals: [2.5, 12] },
  ].flatMap(({ family, routines, goals }) =>
    [false, true].map((vectors, k) => ({
      method: 'auto',
      vectors,
      family,
      order: 500,
      against: `numpy.linalg.${routines[k]}`,
      reference: numpyTimes,
      goal: goals[k],
    })),
  ),
  {
    method: 'auto',
    family: 'random polynomial',
    order: 1000,
    against: 'amvw',
    reference: timesOf('amvw'),
    goal: 1.7,
  },
];

const milliseconds = (times) => [min, median].map((pick) => (1000 * pick(times)).toFixed(0)).join(' / ');

/** `ratioOf` makes the last column from our time and the reference's, and `bound` says how a goal limits it. */
function comparisonTable({ title, cases, ratioName, ratioOf, bound }) {
  return {
    title: `${title}, on one thread (fastest / median of ${ROUNDS * REPEATS} runs; goals go by the fastest)`,
    columns: ['Method', 'Problem', 'n', 'ms', 'Against', 'Its ms', ratioName],
    cases,
    run({ method, vectors, family, order, against, reference, goal }) {
      const [ours, theirs] = [[], []];
      // The two take turns, since other work on the same core can slow either by half for seconds on end.
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(...measure(family, order, { method, vectors }, REPEATS).times);
        theirs.push(...(reference(family, order, REPEATS, vectors) ?? []));
      }
      const cells = [vectors ? `${method}, with vectors` : method, family, order, milliseconds(ours), against];
      if (theirs.length === 0) return { cells: [...cells, 'not installed', '–'] };
      const ratios = [min, median].map((pick) => ratioOf(pick(ours), pick(theirs)));
      return {
        cells: [...cells, milliseconds(theirs), ratios.map((ratio) => ratio.toFixed(2)).join(' / ')],
        goal: goal && `${bound} ${goal}`,
        met: bound === '≥' ? ratios[0] >= goal : ratios[0] <= goal,
      };
    },
  };
}

export const tables = [
  comparisonTable({
    title: 'Against other solvers',
    cases: COMPARISONS,
    ratioName: 'Speed-up',
    ratioOf: (ours, theirs) => theirs / ours,
    bound: '≥',
  }),
  comparisonTable({
    title: 'Ordinary problems under auto',
    cases: COSTS,
    ratioName: 'Times as long',
    ratioOf: (ours, theirs) => ours / theirs,
    bound: '≤',
  }),
];
