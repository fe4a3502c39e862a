import type { MethodId, Options } from '../../core/methods/options.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { buildExample } from '../../core/problems/gallery/index.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Result } from '../../core/run/result.ts';
import { solveFully } from '../semiseparable/spectra.ts';
import type { ResultTable, Settings, Verdict } from '../shared/experiment.ts';
import { agreementOf, eachCase, isLongEnough, mean, timed, tooShortToTime } from '../shared/measures.ts';

export const PAPER = 'Vandebril, Van Barel and Mastronardi, 2009';

/** "Half" is granted up to this ratio. */
export const ABOUT_HALF = 0.6;

export interface Design {
  example: string;
  sizes: number[];
  samples: number;
  seed: number;
  qr: Options;
  qh: Options;
  reference: MethodId;
  error(found: Result, reference: Result): number;
}

type Measure = 'error' | 'sweeps' | 'rotations' | 'seconds';
type Sample = Record<Measure, number>;

/** Both methods on the same matrices of one order. */
export interface Comparison {
  order: number;
  qr: Sample[];
  qh: Sample[];
}

export const sampleProblem = ({ example, seed }: Design, order: number, sample: number): Problem =>
  buildExample(example, order, 10_000 * seed + 10 * order + sample);

export function compare(design: Design, onProgress: (share: number) => void): Comparison[] {
  const comparisons = design.sizes.map((order): Comparison => ({ order, qr: [], qh: [] }));
  const cases = comparisons.flatMap((at) => Array.from({ length: design.samples }, (_, sample) => ({ at, sample })));
  // Untimed, so that neither method pays for compiling the code that they share.
  for (const options of [design.qr, design.qh]) solveFully(sampleProblem(design, design.sizes[0], 0), options);
  eachCase(cases, onProgress, ({ at, sample }) => {
    const problem = sampleProblem(design, at.order, sample);
    const reference = solveFully(problem, { method: design.reference });
    for (const side of ['qr', 'qh'] as const) {
      const [result, seconds] = timed(() => solveFully(problem, design[side]));
      at[side].push({
        error: design.error(result, reference),
        sweeps: result.sweeps / at.order,
        rotations: result.operations.similarity / at.order ** 2,
        seconds,
      });
    }
  });
  return comparisons;
}

const average = (samples: Sample[], measure: Measure): number => mean(samples.map((sample) => sample[measure]));

function tableOf(
  title: string,
  comparisons: Comparison[],
  measures: [Measure, string, 'linear' | 'log'][],
): ResultTable {
  const headers = (label: string): string[] => [`${label}, QR`, `${label}, QH`];
  return {
    title,
    columns: ['n', ...measures.flatMap(([, label]) => headers(label))],
    rows: comparisons.map(({ order, qr, qh }) => [
      order,
      ...measures.flatMap(([measure]) => [average(qr, measure), average(qh, measure)]),
    ]),
    plots: measures.map(([, label, yScale]) => ({ x: 'n', y: headers(label), yLabel: label, yScale })),
  };
}

export const accuracyTable = (comparisons: Comparison[]): ResultTable =>
  tableOf('Mean error of the eigenvalues', comparisons, [['error', 'Relative error', 'log']]);

export const workTable = (comparisons: Comparison[]): ResultTable =>
  tableOf('Mean work', comparisons, [
    ['sweeps', 'Sweeps per eigenvalue', 'linear'],
    ['rotations', 'Similarities / n²', 'linear'],
    ['seconds', 'Seconds', 'linear'],
  ]);

/** QH's mean over QR's, for each order. */
export const ratiosOf = (comparisons: Comparison[], measure: Measure): number[] =>
  comparisons.map(({ qr, qh }) => average(qh, measure) / average(qr, measure));

/** The claim holds at each order where QH's figure over QR's is below the limit. */
export function ratioVerdict(claim: string, what: string, ratios: number[], limit: number, cases = 'orders'): Verdict {
  const holds = ratios.map((ratio) => ratio < limit);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => formatReal(ratio, 3));
  return {
    claim,
    measured: `${what}, QH over QR: ${least} to ${most}; below ${limit} at ${holds.filter(Boolean).length} of ${holds.length} ${cases}.`,
    agreement: agreementOf(holds),
  };
}

export function costVerdicts(comparisons: Comparison[], size: Settings['size']): Verdict[] {
  const claim = 'QH costs half as much as QR';
  const long = comparisons.filter(({ qr }) => isLongEnough(qr.length * average(qr, 'seconds'), size));
  return [
    ratioVerdict(`${claim}: in rotations.`, 'Similarities', ratiosOf(comparisons, 'rotations'), ABOUT_HALF),
    long.length > 0
      ? ratioVerdict(`${claim}: in time.`, 'Seconds', ratiosOf(long, 'seconds'), ABOUT_HALF)
      : tooShortToTime(`${claim}: in time.`),
  ];
}
