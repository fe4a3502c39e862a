import { diagnose, type Finding, type Stretch } from '../../core/analysis/diagnosis/diagnose.ts';
import { abs, distance } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { Driver } from '../../core/run/driver.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { near } from '../shared/closeness.ts';
import type { LessonRun, Stop } from '../shared/lesson.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { tex } from '../shared/phrases.ts';

/** The first stretch of the run that has this cause. Throws if there is none. */
function diagnosed<Cause extends Finding['cause']>(
  { problem }: LessonRun,
  { options }: RunSpec,
  cause: Cause,
): { stretch: Stretch; finding: Finding & { cause: Cause } } {
  for (const stretch of diagnose(new Driver(problem, options))) {
    const finding = stretch.findings.find((each): each is Finding & { cause: Cause } => each.cause === cause);
    if (finding) return { stretch, finding };
  }
  throw new Error(`The run has no stretch with the cause "${cause}".`);
}

const spanOf = ({ sweeps }: LessonRun, stretch: Stretch): { step: number; until: number } => ({
  step: sweeps[stretch.sweeps.first - 1].frames.first,
  until: sweeps[stretch.sweeps.last - 1].frames.last,
});

const changed = (spec: RunSpec, options: RunSpec['options']): LessonRun =>
  lessonRun({ ...spec, options: { ...spec.options, ...options } });

const tie: Stop = {
  id: 'tie',
  title: 'Slow: a tie',
  spec: { source: { example: 'rayleigh-stall', size: 4 }, options: { method: 'hessenberg-qr', shift: 'rayleigh' } },
  panels: ['diagnosis'],
  write(run) {
    const { stretch, finding } = diagnosed(run, this.spec, 'equally-far');
    const [shift] = finding.shifts;
    const [a, b] = finding.eigenvalues.map(([x]) => x);
    const { freedBy = 0 } = finding;
    return {
      ...spanOf(run, stretch),
      text: `A run can also be slow. A few sweeps should be enough for each eigenvalue, but here the first takes ${stretch.sweeps.last}.

The **diagnosis** under the diagram cuts the run into stretches without a deflation. For each, it compares the eigenvalues’ weights, and looks for what held the sweeps up.

This run uses the **Rayleigh shift**, which is the last diagonal entry: $\\mu=${tex(shift[0])}$. The eigenvalues $${tex(a)}$ and $${tex(b)}$ are equally far from it, so their ratio is $${tex(finding.ratio)}$. The exceptional shift of sweep ${freedBy} breaks the tie.`,
      claims: {
        'the stretch is the first, and slow': stretch.slow && stretch.sweeps.first === 1,
        'they are equally far': near(Math.abs(a - shift[0]), Math.abs(b - shift[0])),
        'an exceptional shift frees it': run.sweeps[freedBy - 1].shift.kind === 'exceptional',
      },
    };
  },
};

const pair: Stop = {
  id: 'complex-pair',
  title: 'Slow: a real shift against a complex pair',
  spec: {
    source: { text: '2 -2 1\n1 3 -2\n0 2 2' },
    options: { method: 'hessenberg-qr', balance: false, shift: 'rayleigh', safeguards: false, maxSweeps: 20 },
  },
  numbers: true,
  panels: ['diagnosis'],
  conceals: 'panels',
  write(run) {
    const { stretch, finding } = diagnosed(run, this.spec, 'conjugate-pair');
    const [a, b] = finding.eigenvalues;
    const [longer, nearer, wilkinson] = [
      changed(this.spec, { maxSweeps: 200 }),
      changed(this.spec, { shift: { fixed: a[0] }, maxSweeps: 200 }),
      changed(this.spec, { shift: 'wilkinson' }),
    ].map(({ result }) => result);
    return {
      ...spanOf(run, stretch),
      text: `This real matrix gives up one eigenvalue in ${stretch.sweeps.first - 1} sweeps, and then nothing more. The other two are ${formatScalar(a, 3)} and ${formatScalar(b, 3)}. The complex eigenvalues of a real matrix always come in such pairs, mirrored in the real axis.

The Rayleigh shift is an entry of the matrix, so it is real. A sweep with a real shift keeps the matrix real, and so the next shift is real too. Exceptional shifts are switched off here.`,
      claims: {
        'every shift is real': run.sweeps.every(({ shift }) => shift.value[1] === 0),
        'one eigenvalue is found': run.result.eigenvalues.length === 1,
        'the pair is mirrored': near(a[0], b[0]) && near(a[1], -b[1]),
      },
      question: {
        prompt: 'What would finish the run?',
        options: [
          { text: 'Ten times as many sweeps', holds: longer.status === 'converged' },
          { text: `The best real shift, $${tex(a[0])}$`, holds: nearer.status === 'converged' },
          { text: 'A shift that can be complex', holds: wilkinson.status === 'converged' },
        ],
        explanation: `Every real point is equally far from the two. The Wilkinson shift can leave the real axis, and finishes in ${wilkinson.sweeps} sweeps.`,
      },
    };
  },
};

const pole: Stop = {
  id: 'near-pole',
  title: 'Slow: a shift next to a pole',
  spec: { source: { example: 'real-spectrum' }, options: { method: 'qh', shift: { fixed: 0.05 }, maxSweeps: 30 } },
  panels: ['diagnosis'],
  write(run) {
    const { stretch, finding } = diagnosed(run, this.spec, 'near-pole');
    const {
      shifts: [shift],
      pole: kappa = [0, 0],
      eigenvalues: [a, b],
      ratio,
    } = finding;
    const qrRatio = distance(a, shift) / distance(b, shift);
    const [qr] = changed(this.spec, { method: 'hessenberg-qr', maxSweeps: 100 }).deflations;
    const [before, after] = run.sweeps.slice(-2).map((sweep) => sweep.after);
    return {
      ...spanOf(run, stretch),
      text: `A QH step weighs each eigenvalue by $$\\frac{|\\lambda-\\mu|}{|\\lambda-\\kappa|},$$ where $\\kappa$ is its **pole**. Here $\\kappa=${tex(abs(kappa))}$, and the shift is held at $\\mu=${tex(shift[0])}$.

Seen from the eigenvalues, the shift and the pole are almost the same point. So every weight is nearly one. The two lightest, at $${tex(a[0])}$ and $${tex(b[0])}$, have the ratio $${tex(ratio)}$, and we stop after ${run.result.sweeps} sweeps with nothing found.

A QR step has no pole. With the same shift its ratio is $${tex(qrRatio)}$, and it deflates after ${qr.sweep} sweeps. That is why QH takes a QR step when it finds its own shift too near the pole.`,
      claims: {
        'nothing is found': run.deflations.length === 0,
        'the last sweep gains little': after / before > 0.9,
        'QR has the better ratio': qrRatio < ratio,
      },
    };
  },
};

const blurred: Stop = {
  id: 'slow-and-sensitive',
  title: 'Slow and inaccurate at once',
  spec: { source: { example: 'perturbed-jordan', size: 6 }, options: { method: 'hessenberg-qr', balance: false } },
  numbers: true,
  panels: ['diagnosis'],
  write(run) {
    const { stretch, finding } = diagnosed(run, this.spec, 'non-normal');
    const { eigenvalues } = run.result;
    const radius = distance(eigenvalues[0], [1, 0]);
    const harmless = lessonRun({ ...this.spec, source: { example: 'second-difference', size: eigenvalues.length } });
    return {
      step: 0,
      until: spanOf(run, stretch).until,
      text: `This matrix has ones on its diagonal and just above it. That alone would make all ${eigenvalues.length} eigenvalues equal to $1$. One tiny entry in the corner spreads them over a circle of radius $${tex(radius)}$.

The diagnosis names two causes. At first the shift sits at the centre of that circle, in a tie. And the matrix is far from normal: the condition number is $${tex(finding.condition, 2)}$. The first deflation takes ${stretch.sweeps.last} sweeps, where the symmetric matrix with which we began takes ${harmless.deflations[0].sweep} at this order.

A tie can be cured by another shift. Ill conditioning cannot: it takes more digits, or a better way to pose the problem.`,
      claims: {
        'the eigenvalues lie on a circle': eigenvalues.every(
          (value) => Math.abs(distance(value, [1, 0]) / radius - 1) < 1e-4,
        ),
        'there is a tie as well': stretch.findings.some(({ cause }) => cause === 'equally-far'),
        'the stretch is the first': stretch.sweeps.first === 1,
        'the symmetric matrix has no finding': diagnose(new Driver(harmless.problem, this.spec.options)).every(
          ({ findings }) => findings.length === 0,
        ),
      },
    };
  },
};

export const SLOWNESS: Stop[] = [tie, pair, pole, blurred];
