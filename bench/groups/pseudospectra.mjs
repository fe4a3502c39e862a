// The library's entry does not export the page's analyses, so they are loaded from the sources.
import '../../test/support/register-loader.mjs';
import { median } from 'd3-array';

const { GRID_SIZES, heightsOf } = await import('../../src/core/analysis/pseudospectra/grid.ts');
const { schurFactorOf } = await import('../../src/core/analysis/pseudospectra/schur-factor.ts');
const { buildExample } = await import('../../src/core/problems/gallery/index.ts');

const ORDER = 40;

function processorSeconds(problem, { centre, reach }) {
  const start = process.cpuUsage();
  const factor = schurFactorOf(problem, false);
  for (const size of GRID_SIZES) {
    const grid = { topLeft: [centre - reach, reach], bottomRight: [centre + reach, -reach], size };
    heightsOf(factor, grid, { first: 0, last: size - 1 });
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export const tables = [
  {
    title: `Pseudospectra at order ${ORDER}: the Schur form and all grids up to 100 × 100 (processor time of 3 runs)`,
    columns: ['Example', 'First s', 'Median s'],
    cases: [
      { example: 'convection', centre: -2, reach: 2 },
      { example: 'grcar', centre: 1, reach: 3.5 },
      { example: 'random-complex', centre: 0, reach: 12 },
      { example: 'second-difference', centre: 2, reach: 3 },
    ],
    run({ example, ...view }) {
      const times = Array.from({ length: 3 }, () => processorSeconds(buildExample(example, ORDER), view));
      return {
        cells: [example, times[0].toFixed(2), median(times).toFixed(2)],
        goal: '≤ 1 s',
        met: Math.max(...times) <= 1,
      };
    },
  },
];
