import { formatReal } from '../../core/numeric/format.ts';
import { singularValues } from '../../core/numeric/singular-values.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { listOf, matrixOf } from '../../core/problems/gallery/example.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase, mean } from '../shared/measures.ts';
import { largestError, PAPER, solveFully } from './spectra.ts';

const BLOCK = 10;
const METHODS = ['tridiagonal-qr', 'semiseparable-qr', 'semiseparable-qh'] as const;
const NAMES = ['tridiagonal QR', 'semiseparable QR', 'semiseparable QH'];
const SWEEPS = NAMES.map((name) => `Sweeps, ${name}`);
/** Section 6.1 counts 31n flops for a tridiagonal sweep, and about 10n more for a semiseparable one. */
const BREAK_EVEN = 31 / 41;

const glued = (blocks: number, glue: number): Problem =>
  matrixOf(BLOCK * blocks, (i, j) => {
    if (Math.abs(i - j) !== 1) return i === j ? 2 : 0;
    return Math.max(i, j) % BLOCK === 0 ? glue : -1;
  });

export const gluedBlocks: Experiment = {
  id: 'semiseparable-glued-blocks',
  title: 'Glued blocks',
  paper: PAPER,
  summary:
    'Section 6.2, Figure 5: total sweeps on copies of a block of order 10, joined by entries δ. We could not recover the ' +
    'paper’s block or its counts, so ours is a substitute: tridiag(−1, 2, −1), in 10 and 25 copies (quick: 10). ' +
    'Errors are measured against bisection.',
  run({ size }, onProgress) {
    const exponents = size === 'quick' ? [1, 4, 8, 12, 15] : listOf(15, (k) => k + 1);
    const cases = (size === 'quick' ? [10] : [10, 25]).flatMap((blocks) =>
      exponents.map((exponent) => ({ blocks, glue: Number(`1e-${exponent}`) })),
    );
    const rows = eachCase(cases, onProgress, ({ blocks, glue }) => {
      const problem = glued(blocks, glue);
      // The matrix is positive definite, so these are its eigenvalues.
      const reference = singularValues(denseMatrix(problem));
      const results = METHODS.map((method) => solveFully(problem, { method }));
      return [
        blocks,
        glue,
        ...results.map(({ sweeps }) => sweeps),
        ...results.map((result) => largestError(result, reference)),
      ];
    });
    const ratios = rows.map(([, , tridiagonal, semiseparable]) => semiseparable / tridiagonal);
    const fewer = ratios.map((ratio) => ratio < 1);
    return {
      tables: [
        {
          title: 'Total sweeps and largest error',
          columns: ['Blocks', 'δ', ...SWEEPS, ...NAMES.map((name) => `Error, ${name}`)],
          rows,
          plots: [{ x: 'δ', y: SWEEPS, yLabel: 'Sweeps', xScale: 'log', yScale: 'linear', facet: 'Blocks' }],
        },
      ],
      verdicts: [
        {
          claim: 'Semiseparable QR needs fewer sweeps than tridiagonal QR.',
          measured: `Fewer on ${fewer.filter(Boolean).length} of ${rows.length} substitute matrices.`,
          agreement: agreementOf(fewer),
        },
        {
          claim: 'The sweeps saved make up for the cost of each: about 41n flops against 31n.',
          measured: `That takes a ratio of sweeps of ${formatReal(BREAK_EVEN, 2)}. On the substitute matrices it is ${formatReal(mean(ratios), 3)} on average, and ${formatReal(Math.min(...ratios), 3)} at best.`,
          agreement: agreementOf(ratios.map((ratio) => ratio <= BREAK_EVEN)),
        },
      ],
    };
  },
};
