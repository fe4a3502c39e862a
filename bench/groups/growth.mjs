import { measure } from '../measure.mjs';

const GROWTH = [
  { method: 'semiseparable-qr', family: 'min(i,j)', order: 500 },
  { method: 'semiseparable-qh', family: 'min(i,j)', order: 500 },
  { method: 'amvw', family: 'random polynomial', order: 500 },
  { method: 'lfr', family: 'random polynomial', order: 500 },
  { method: 'lfr', family: 'matrix polynomial', order: 125 },
  { method: 'givens-weight', family: 'random polynomial', order: 100 },
  { method: 'givens-weight', family: 'matrix polynomial', order: 50 },
];

const LARGE = [
  { method: 'semiseparable-qr', family: 'min(i,j)', order: 10_000, maxError: 1e-13, maxMegabytes: 100 },
  { method: 'semiseparable-qh', family: 'min(i,j)', order: 10_000, maxError: 1e-13, maxMegabytes: 100 },
  { method: 'amvw', family: 'random polynomial', order: 10_000, maxMegabytes: 100 },
  { method: 'lfr', family: 'random polynomial', order: 10_000, maxMegabytes: 100 },
];

/** Quadratic time gives 16, and cubic time 64. */
const MAX_RATIO = 24;

/** For ten times the degree, linear time gives 10, and quadratic time 100. */
const MAX_LINEAR_RATIO = 20;
const FEW_ROOTS = { method: 'companion-generators', shift: 'smallest-first', balance: false, count: 40 };

export const tables = [
  {
    title: 'Time at orders n and 4n (medians of 5 runs)',
    columns: ['Method', 'Problem', 'n', 'Seconds at n', 'Seconds at 4n', 'Ratio', 'Peak MB at 4n'],
    cases: GROWTH,
    run({ method, family, order }) {
      const [small, large] = [order, 4 * order].map((n) => measure(family, n, { method }));
      const ratio = large.seconds / small.seconds;
      const times = [small, large].map(({ seconds }) => seconds.toPrecision(3));
      return {
        cells: [method, family, order, ...times, ratio.toFixed(1), large.megabytes.toFixed(0)],
        goal: `ratio ≤ ${MAX_RATIO}`,
        met: ratio <= MAX_RATIO,
      };
    },
  },
  {
    title: 'Large orders, against a closed form where there is one (one run each)',
    columns: ['Method', 'Problem', 'n', 'Seconds', 'Sweeps', 'Error / norm', 'Peak MB'],
    cases: LARGE,
    run({ method, family, order, maxError, maxMegabytes }) {
      const { seconds, sweeps, error, megabytes } = measure(family, order, { method }, 1);
      return {
        cells: [
          method,
          family,
          order,
          seconds.toPrecision(3),
          sweeps,
          error?.toExponential(1) ?? '–',
          megabytes.toFixed(0),
        ],
        goal: `${maxError ? `error ≤ ${maxError}, ` : ''}under ${maxMegabytes} MB`,
        met: (!maxError || error <= maxError) && megabytes < maxMegabytes,
      };
    },
  },
  {
    title: 'The 40 smallest roots of (zⁿ⁻⁴⁰ + 1) Π (z − 2⁻ᵏ) at degrees n / 10 and n (one run each)',
    columns: ['Method', 'n', 'Seconds at n / 10', 'Seconds at n', 'Ratio', 'Sweeps', 'Error / largest root', 'Peak MB'],
    cases: [100_000, 1_000_000].map((order) => ({ method: FEW_ROOTS.method, family: 'circle and 2^-k', order })),
    run({ method, family, order }) {
      const [small, large] = [order / 10, order].map((n) => measure(family, n, FEW_ROOTS, 1));
      const { sweeps, error, megabytes } = large;
      const ratio = large.seconds / small.seconds;
      const times = [small, large].map(({ seconds }) => seconds.toPrecision(3));
      return {
        cells: [method, order, ...times, ratio.toFixed(1), sweeps, error.toExponential(1), megabytes.toFixed(0)],
        goal: `ratio ≤ ${MAX_LINEAR_RATIO}, error ≤ 1e-12`,
        met: ratio <= MAX_LINEAR_RATIO && error <= 1e-12,
      };
    },
  },
];
