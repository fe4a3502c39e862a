import { backwardError } from '../../core/analysis/backward-error.ts';
import type { Options } from '../../core/methods/options.ts';
import { buildExample } from '../../core/problems/gallery/index.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { decompose } from '../../core/run/decomposition.ts';
import { Driver } from '../../core/run/driver.ts';
import { solveFully } from '../semiseparable/spectra.ts';
import type { Experiment, ResultTable } from '../shared/experiment.ts';
import { agreementOf, eachCase, isLongEnough, mean, timed, tooShortToTime } from '../shared/measures.ts';
import { ABOUT_HALF, PAPER, ratioVerdict } from './comparison.ts';

const RANKS = [1, 2, 3, 4];
const SAMPLES = 3;
const CLAIM = 'For rank p, QH costs half as much as QR';

const LABELS = {
  first: 'Similarities in a sweep',
  sweeps: 'Sweeps per eigenvalue',
  similarities: 'Similarities / n²',
  turnovers: 'Turnovers / n²',
  seconds: 'Seconds',
  error: 'Backward error',
};

type Measure = keyof typeof LABELS;
type Work = Record<Measure, number>;

/** Means over the problems, but the first sweep and the error are those of the first problem. */
function workOf(problems: Problem[], order: number, options: Options): Work {
  const first = new Driver(problems[0], { ...options, shift: { fixed: 1 }, maxSweeps: 1 }, true).finish();
  const error = backwardError(decompose(new Driver(problems[0], options)));
  const runs = problems.map((problem) => timed(() => solveFully(problem, options)));
  return {
    first: first.operations.similarity,
    sweeps: mean(runs.map(([{ sweeps }]) => sweeps)) / order,
    similarities: mean(runs.map(([{ operations }]) => operations.similarity)) / order ** 2,
    turnovers: mean(runs.map(([{ operations }]) => operations.turnover)) / order ** 2,
    seconds: mean(runs.map(([, seconds]) => seconds)),
    error,
  };
}

const headersOf = (measure: Measure): string[] => [`${LABELS[measure]}, QR`, `${LABELS[measure]}, QH`];

export const rankP: Experiment = {
  id: 'qh-rank-p',
  title: 'QH against QR: ranks 1 to 4',
  paper: PAPER,
  summary:
    'The abstract promises p(n − 1) rotations for a QH step against 2p(n − 1) for QR, but the paper measures only p = 1. ' +
    'Here three complex normal matrices of order 120 (quick: 24) are reduced to p chains and solved by implicit steps. ' +
    'Counts leave the reduction out, and times include it. There is no diagonal D, because Z + D does not carry over to p > 1.',
  run({ size, seed }, onProgress) {
    const order = size === 'quick' ? 24 : 120;
    const problems = Array.from({ length: SAMPLES }, (_, k) => buildExample('random-complex', order, 10 * seed + k));
    const cases = eachCase(RANKS, onProgress, (rank) => {
      const [qr, qh] = (['qr-rank-p', 'qh-rank-p'] as const).map((method) =>
        workOf(problems, order, { method, rank, balance: false }),
      );
      return { rank, qr, qh, printed: rank * (order - 1) };
    });
    const tableOf = (title: string, measures: Measure[], yScale: 'linear' | 'log'): ResultTable => ({
      title,
      columns: ['p', ...measures.flatMap(headersOf)],
      rows: cases.map(({ rank, qr, qh }) => [rank, ...measures.flatMap((measure) => [qr[measure], qh[measure]])]),
      plots: measures.map((measure) => ({ x: 'p', y: headersOf(measure), yLabel: LABELS[measure], yScale })),
    });
    const halving = (what: string, measure: Measure, among = cases) =>
      ratioVerdict(
        `${CLAIM}: ${what}.`,
        LABELS[measure],
        among.map(({ qr, qh }) => qh[measure] / qr[measure]),
        ABOUT_HALF,
        'ranks',
      );
    const perSweep = [...headersOf('first'), 'Printed 2p(n − 1)', 'Printed p(n − 1)'];
    const long = cases.filter(({ qr }) => isLongEnough(SAMPLES * qr.seconds, size));
    return {
      tables: [
        {
          title: `One sweep at order ${order}`,
          columns: ['p', ...perSweep],
          rows: cases.map(({ rank, qr, qh, printed }) => [rank, qr.first, qh.first, 2 * printed, printed]),
          plots: [{ x: 'p', y: perSweep, yLabel: LABELS.first, yScale: 'linear' }],
        },
        tableOf('Mean work of a whole run', ['sweeps', 'similarities', 'turnovers', 'seconds'], 'linear'),
        tableOf('Backward error on the first matrix', ['error'], 'log'),
      ],
      verdicts: [
        {
          claim: 'A QH step needs no more than p(n − 1) rotations.',
          measured: `${cases.map(({ qh, printed }) => `${qh.first} against ${printed}`).join(', ')}.`,
          agreement: agreementOf(cases.map(({ qh, printed }) => qh.first <= printed)),
        },
        halving('in the rotations of a sweep', 'first'),
        halving('in the rotations of a whole run', 'similarities'),
        long.length > 0 ? halving('in time', 'seconds', long) : tooShortToTime(`${CLAIM}: in time.`),
      ],
    };
  },
};
