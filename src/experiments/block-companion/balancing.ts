import type { Complex } from '../../core/numeric/complex.ts';
import { ldexp, ldexpComplex } from '../../core/numeric/scaling.ts';
import { listOf, matrixOf } from '../../core/problems/gallery/example.ts';
import { solve } from '../../core/results/api.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase } from '../shared/measures.ts';
import { figure, outcomeOf, span } from '../shared/outcome.ts';
import { largestComponentwiseError } from './componentwise-error.ts';
import { DEGREE, EIGHT_POLYNOMIALS, PAPER } from './paper.ts';

const CURVES = ['Givens-weight', 'Dense', 'Dense, balanced'];

function denseError(coefficients: number[], exponent: number, balance: boolean): number | undefined {
  const companion = matrixOf(DEGREE, (i, j) =>
    j === DEGREE - 1 ? -ldexp(coefficients[DEGREE - i], exponent * (i - DEGREE)) : Number(i === j + 1),
  );
  const { eigenvalues } = solve(companion, { method: 'hessenberg-qr', balance });
  const roots = eigenvalues.map((root): Complex => ldexpComplex(root, exponent));
  return largestComponentwiseError(coefficients, roots);
}

function measure(coefficients: number[], j: number) {
  const result = solve({ kind: 'polynomial', coefficients }, { method: 'givens-weight', scaleExponent: j });
  const [dense, balanced] = [false, true].map((balance) => denseError(coefficients, j, balance));
  const error = largestComponentwiseError(coefficients, result.eigenvalues);
  const unfinished = dense === undefined || balanced === undefined ? '; a dense run gave no answer' : '';
  return { j, error, dense, balanced, outcome: outcomeOf(result) + unfinished };
}

const orWorst = (error: number | undefined): number => error ?? Number.POSITIVE_INFINITY;

export const balancing: Experiment = {
  id: 'block-companion-balancing',
  title: 'Error against the balancing factor β',
  paper: PAPER,
  summary:
    'Figures 10 and 11: the largest relative error in a coefficient, for eight polynomials of degree 20 scaled by β = 2ʲ. The full run takes j from −14 to 10, which includes the printed −12; the quick one takes the printed j and those 3 either side. Our dense QR takes the place of Matlab’s eig, and the method BEGG, with which the paper compares, is not run. Where the solver’s own check rejects its answer, the row says “broke down” and still gives the error. That check is normwise, so a run can converge and yet lose the small coefficients.',
  run({ size }, onProgress) {
    const curves = eachCase(EIGHT_POLYNOMIALS, onProgress, ({ name, build, exponent, printed }) => {
      const coefficients = build(DEGREE);
      const tried = size === 'quick' ? [exponent - 3, exponent, exponent + 3] : listOf(25, (k) => k - 14);
      const points = tried.map((j) => measure(coefficients, j));
      const best = points.reduce((a, b) => (orWorst(b.error) < orWorst(a.error) ? b : a));
      return { name, exponent, printed, points, best, atPrinted: points[tried.indexOf(exponent)] };
    });
    const all = curves.flatMap(({ points }) => points);
    const sensitive = curves.map(({ points, best }) =>
      points.some(({ error }) => orWorst(error) > 1e3 * orWorst(best.error)),
    );
    const nearBest = curves.map(({ best, atPrinted }) => orWorst(atPrinted.error) < 10 * orWorst(best.error));
    const reliable = all.map(({ balanced }) => orWorst(balanced) < 1e-10);
    const wide = [curves[2], curves[5]].map(({ best, points }) => [
      orWorst(best.error),
      Math.min(...points.map(({ dense }) => orWorst(dense))),
    ]);
    const count = (holds: boolean[]): string => `${holds.filter(Boolean).length} of ${holds.length}`;
    return {
      tables: [
        {
          title: 'The best β of those tried',
          columns: [
            'Polynomial',
            'Best j',
            'Printed j',
            'Least error',
            'Error at printed j',
            'Printed error',
            'Outcome',
          ],
          rows: curves.map(({ name, best, exponent, atPrinted, printed }) => [
            name,
            best.j,
            exponent,
            best.error,
            atPrinted.error,
            printed,
            best.outcome,
          ]),
        },
        {
          title: 'Coefficient error against j = log₂ β',
          columns: ['Polynomial', 'j', ...CURVES, 'Outcome'],
          rows: curves.flatMap(({ name, points }) =>
            points.map(({ j, error, dense, balanced, outcome }) => [name, j, error, dense, balanced, outcome]),
          ),
          plots: [{ x: 'j', y: CURVES, yLabel: 'Coefficient error', yScale: 'log', facet: 'Polynomial' }],
        },
      ],
      verdicts: [
        {
          claim: 'The answer is accurate only for some β.',
          measured: `For ${count(sensitive)} polynomials another β costs more than three digits.`,
          agreement: agreementOf(sensitive),
        },
        {
          claim: 'The β of Table 2 is the best.',
          measured: `For ${count(nearBest)} polynomials its error is within a factor 10 of the least found.`,
          agreement: agreementOf(nearBest),
        },
        {
          claim: 'Dense QR with its own balancing works for every β.',
          measured: `Its error is ${span(all.map(({ balanced }) => balanced))}, and below 1e-10 in ${count(reliable)} runs.`,
          agreement: agreementOf(reliable),
        },
        {
          claim: 'On polynomials 3 and 6 the method is more accurate than unbalanced dense QR.',
          measured: `Each at the best β tried: ${wide.map((pair) => pair.map(figure).join(' against ')).join(', and ')}.`,
          agreement: agreementOf(wide.map(([ours, dense]) => ours < dense)),
        },
      ],
    };
  },
};
