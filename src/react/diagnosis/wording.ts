import type { Delay, Finding, Sensitivity, Stretch } from '../../core/analysis/diagnosis/diagnose.ts';
import { distance } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { ILL_CONDITIONED, SLOW_STRETCH } from '../../core/problems/limits.ts';
import { lengthOf } from '../../diagram/scene.ts';
import { counted, formatCount, listed } from '../../viewer/wording.ts';
import { formatAlone, writerFor } from './numbers.ts';
import { causeOfTie } from './ties.ts';

export const CAUSES: Record<Finding['cause'], string> = {
  'equally-far': 'Eigenvalues equally far from the shift',
  'near-pole': 'A shift next to a pole',
  'conjugate-pair': 'A real shift against a complex pair',
  'non-normal': 'Strong non-normality',
};

/** A ratio near 1 needs more digits to differ from it. */
const formatRatio = (ratio: number): string => formatReal(ratio, ratio > 0.99 ? 5 : 2);

function obstacleIn({ cause, sweep, shifts, pole, eigenvalues, ratio }: Delay): string {
  const [shift] = shifts;
  const written = writerFor(eigenvalues);
  const [mu, a, b] = [shift, ...eigenvalues].map(written);
  const rate = `In theory, such a sweep multiplies the coupling by ${formatRatio(ratio)}.`;
  if (cause === 'conjugate-pair')
    return `Sweep ${sweep} has the real shift μ = ${written([shift[0], 0])}. ${causeOfTie({ eigenvalues, conjugate: true })}`;
  if (cause === 'near-pole' && pole)
    return `In sweep ${sweep} the shift μ = ${mu} is much nearer to the pole κ = ${written(pole)} than to any eigenvalue. So the weight |λ − μ|/|λ − κ| that it gives an eigenvalue λ is near 1 for them all. ${rate} Move the shift or the pole.`;
  if (pole || shifts.length > 1) {
    const weight = `${shifts.length > 1 ? 'the product of its distances from the shifts' : 'its distance from the shift'}${pole ? ', over its distance from the pole' : ''}`;
    return `Sweep ${sweep} weighs each eigenvalue by ${weight}. The eigenvalues ${a} and ${b} weigh about the same, so it favours neither. ${rate}`;
  }
  const [near, far] = eigenvalues.map((value) => formatReal(distance(value, shift)));
  return `In sweep ${sweep} the shift ${mu} lies ${near} from the eigenvalue ${a} and ${far} from ${b}, so it favours neither. ${rate}`;
}

/** Double precision has this many digits, and cannot measure a larger condition number than their power of ten. */
const DIGITS = 16;

function sensitivityIn({ eigenvalue, condition }: Sensitivity): string {
  const lost = Math.round(Math.log10(condition));
  const [size, cost] =
    lost < DIGITS
      ? [`of about ${formatReal(condition, 2)}`, `about ${lost} of its ${DIGITS}`]
      : [`near 1e${DIGITS} or beyond`, 'all its'];
  return `The eigenvalue ${formatAlone(eigenvalue)} has a condition number ${size}, where that of a normal matrix is 1. Rounding errors can cost it ${cost} digits. Points far from it are almost eigenvalues too, which can mislead the shifts.`;
}

export function explain(finding: Finding, { sweeps }: Stretch): string {
  if (finding.cause === 'non-normal') return sensitivityIn(finding);
  const { count, freedBy } = finding;
  const total = lengthOf(sweeps);
  const often =
    total > 1
      ? ` This held up ${count < total ? `${formatCount(count)} of the` : 'all'} ${counted(total, 'sweep')}.`
      : '';
  return `${obstacleIn(finding)}${often}${freedBy ? ` The exceptional shift of sweep ${freedBy} ended it.` : ''}`;
}

export function headingOf({ sweeps, block, split }: Stretch): string {
  const which = lengthOf(sweeps) > 1 ? `Sweeps ${sweeps.first}–${sweeps.last}` : `Sweep ${sweeps.first}`;
  return `${which}, on rows ${block.first + 1}–${block.last + 1}, ended ${split ? 'in' : 'without'} a split.`;
}

const UNJUDGED = {
  'no-function': 'The shifts cannot be judged, because with these poles a sweep is not a function of the matrix.',
  'unknown-eigenvalues':
    'The shifts cannot be judged, because the run did not find out which eigenvalues these rows hold.',
};

/** What there is to say of a stretch besides its findings. */
export function remarkOn({ findings, slow, split, unjudged, linearRate }: Stretch): string | undefined {
  if (unjudged) return UNJUDGED[unjudged];
  if (findings.some(({ cause }) => cause !== 'non-normal')) return undefined;
  const linear =
    linearRate !== undefined &&
    `A constant shift converges only linearly: each sweep multiplies the coupling by about ${formatRatio(linearRate)}.`;
  if (findings.length > 0) return linear || undefined;
  const conditioned = `the eigenvalue’s condition number is below ${formatCount(ILL_CONDITIONED)}`;
  if (split && !slow) return `None of the causes applies. The split came quickly, and ${conditioned}.`;
  return `None of the causes applies: no tie or pole held the shifts up for long, and ${conditioned}. ${linear || ''}`.trim();
}

export function summaryOf(stretches: Stretch[]): string {
  if (stretches.length === 0) return 'This run took no sweeps, so there is nothing to diagnose.';
  const causes = [
    ...new Set(stretches.flatMap(({ findings }) => findings.map(({ cause }) => CAUSES[cause].toLowerCase()))),
  ];
  const longest = Math.max(...stretches.map(({ sweeps }) => lengthOf(sweeps)));
  const pace = stretches.every(({ split }) => split)
    ? `${longest < SLOW_STRETCH ? 'The run was quick: the' : 'The'} longest wait for a split was ${counted(longest, 'sweep')}.`
    : 'The run ended before its last block had split.';
  if (causes.length > 0) return `${pace} The diagnosis finds ${listed(causes)}.`;
  return `${pace} ${stretches.some(({ unjudged }) => unjudged) ? 'Not all of its shifts can be judged.' : 'None of the four known causes of trouble applies.'}`;
}
