import { abs, distance } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { entry } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { near, vanishes } from '../shared/closeness.ts';
import { cueOf, gridAt, matrixAt, rotationsAt } from '../shared/frames.ts';
import type { Lesson, LessonRun } from '../shared/lesson.ts';
import { real } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { entriesBelow, tex } from '../shared/phrases.ts';

const SIZE = 5;
const LAST = SIZE - 1;
const spec: RunSpec = {
  source: { example: 'frank', size: SIZE },
  options: { method: 'hessenberg-qr', balance: false },
};
const FIXED_SHIFT = 1.3;
/** By this sweep the rate has settled. */
const SETTLED_SWEEP = 14;
const cyclic: RunSpec = { source: { example: 'cyclic-shift', size: 4 }, options: { method: 'hessenberg-qr' } };

const coupling = (run: LessonRun, step: number): number => abs(entry(matrixAt(run, step), LAST, LAST - 1));

export const bulgeChase: Lesson = {
  id: 'bulge-chase',
  title: 'Chasing a bulge',
  summary: 'The classical QR algorithm: sweeps, shifts and deflation, and a matrix on which it stands still.',
  stops: [
    {
      id: 'bulge',
      title: 'A bulge is born',
      spec,
      symbols: true,
      panels: ['inside'],
      write(run) {
        const step = run.find('similarity');
        const until = run.find('bulge', step);
        const bulge = entriesBelow(gridAt(run, until), 1);
        return {
          step,
          until,
          text: `This matrix $H$ is **Hessenberg**: triangular but for the **subdiagonal**, the entries just below the diagonal. Any square matrix can be brought to this form with its eigenvalues intact. The **QR algorithm** then wears the subdiagonal away.

It begins with a similarity by one rotation $G$, $$H\\to G^{-1}HG,$$ which keeps the eigenvalues. The left bracket, $G^{-1}$, will mix rows 1–2. Then the right one will mix columns 1–2.

In the lower picture, a pair of zeros would be an arrow of no length, which stays zero however it turns. A pair with only one zero does not.`,
          cue: cueOf(
            'Before the sweep',
            'A rotation stands on the right of $H$, and its inverse on the left.',
            rotationsAt(run, step),
          ),
          claims: {
            'H is Hessenberg': entriesBelow(gridAt(run, step), 1) === '',
            'the rotation is at the top': run.frame(step).row === 0,
            'mixing the rows loses no zero': entriesBelow(gridAt(run, until - 1), 1) === '',
          },
          question: {
            prompt: 'Which zero is lost? Positions are (row, column).',
            options: ['(3, 1)', '(4, 2)', `(${SIZE}, 1)`].map((text) => ({ text, holds: text === bulge })),
            explanation: `Column 2 reaches one row further down than column 1, so mixing them fills ${bulge}. This ringed entry is the **bulge**.`,
          },
        };
      },
    },
    {
      id: 'chase',
      title: 'Chase it off the bottom',
      spec,
      symbols: true,
      panels: ['inside'],
      write(run) {
        const step = run.find('bulge');
        const until = run.find('close', step);
        const next = entriesBelow(gridAt(run, run.find('bulge', step + 1)), 1);
        return {
          step,
          until,
          text: `We want the Hessenberg form back. A rotation on rows 2–3 clears the bulge at ${entriesBelow(gridAt(run, step), 1)}: it turns the pair in column 1 onto the axis.

But to keep the eigenvalues, whatever is done to the rows must be matched on the columns. So the bracket travels round to the right, and mixes columns 2–3.`,
          cue: cueOf('Before the repair', 'The ringed entry is the bulge. The entry above it will absorb it.'),
          claims: {
            'the rotation is on rows 2–3': run.frame(step + 1).row === 1,
            'H ends Hessenberg': entriesBelow(gridAt(run, until), 1) === '',
          },
          question: {
            prompt: 'What does that do?',
            options: [
              { text: 'Nothing: the bulge is gone for good', holds: next === '' },
              { text: 'The bulge returns at (3, 1)', holds: next === '(3, 1)' },
              { text: 'A new bulge appears at (4, 2)', holds: next === '(4, 2)' },
            ],
            explanation: `Each repair pushes the bulge one row down and one column right, until there is no row left for it. This **sweep** takes ${run.sweeps[0].similarities} rotations, and ends with a Hessenberg matrix again.`,
          },
        };
      },
    },
    {
      id: 'ranking',
      title: 'A sweep ranks the eigenvalues',
      spec: { ...spec, options: { ...spec.options, shift: { fixed: FIXED_SHIFT } } },
      panels: ['spectrum'],
      conceals: 'readings',
      write(run) {
        const { frames, shift } = run.sweeps[SETTLED_SWEEP - 1];
        const [step, until] = [frames.first - 1, frames.last];
        const [before, after] = [step, until].map((at) => coupling(run, at));
        const { eigenvalues } = run.result;
        const distances = eigenvalues.map((value) => distance(value, shift.value)).sort((x, y) => x - y);
        const [nearest, second] = distances;
        const rates = [nearest / distances[LAST], nearest / second, second / distances[2]];
        return {
          step,
          until,
          text: `What does a sweep gain? Its first rotation is chosen by a number $\\mu$, the **shift**. The sweep then weighs each eigenvalue $\\lambda$ by $|\\lambda-\\mu|$, its distance from the shift. Light ones sink to the bottom of the diagonal. The next lesson shows why.

The lower picture shades the complex plane by this weight, and puts the eigenvalues in order. Each subdiagonal entry, or **coupling**, lies between two neighbours in the ranking. In the long run, every sweep multiplies it by the lighter weight over the heavier.

Here $\\mu=${FIXED_SHIFT}$ in every sweep, and the weights are ${distances
            .toReversed()
            .map((x) => `$${tex(x)}$`)
            .join(', ')}.`,
          cue: cueOf(
            `After ${SETTLED_SWEEP - 1} sweeps`,
            'The subdiagonal is fading, fastest where the weights differ most.',
          ),
          claims: {
            'the nearest eigenvalue ends at the bottom': distance(eigenvalues[LAST], shift.value) === nearest,
            'the ratio is the rate': Math.abs(after / before / rates[1] - 1) < 0.05,
          },
          question: {
            prompt: 'By what factor does the next sweep multiply the last subdiagonal entry?',
            options: rates.map((rate) => ({
              text: `About $${tex(rate, 1)}$`,
              holds: Math.abs(after / before / rate - 1) < 0.05,
            })),
            explanation: `The two lightest give $${tex(nearest)}/${tex(second)}=${tex(rates[1], 2)}$, and the sweep measures $${tex(after / before, 2)}$. Now drag the cross $\\mu$ towards an eigenvalue, and watch the ratio fall.`,
          },
        };
      },
    },
    {
      id: 'shift',
      title: 'The shift sets the speed',
      spec,
      panels: ['spectrum'],
      write(run) {
        const [{ sweep, frame, row }] = run.deflations;
        const { frames, shift } = run.sweeps[0];
        const ends = run.sweeps.slice(0, sweep).map((each) => Math.min(each.frames.last, frame - 1));
        const sizes = [frames.first - 1, ...ends].map((step) => coupling(run, step));
        const unshifted = lessonRun({ ...spec, options: { ...spec.options, shift: 'none' } }).deflations[0].sweep;
        return {
          step: frames.first,
          until: frame - 1,
          text: `The nearer the shift is to an eigenvalue, the smaller the ratio. But we do not know the eigenvalues, so we guess, and guess again before each sweep.

The **Wilkinson shift** takes the bottom right $2\\times2$ block, and picks its eigenvalue nearer the last diagonal entry: here ${formatScalar(shift.value, 3)}. A good guess shrinks the last subdiagonal entry, which improves the next guess. Play this part, and watch the cross close in on an eigenvalue. Sweep by sweep, that entry's size is

${sizes.map((x) => `$${tex(x, 1)}$`).join(', ')}.

That took ${sweep} sweeps. With $\\mu=0$ throughout, the first eigenvalue takes ${unshifted}.`,
          claims: {
            'the shift is Wilkinson’s': shift.kind === 'wilkinson',
            'the last row splits first': row === LAST - 1,
            'the entry shrinks in each sweep': sizes.every((x, k) => k === 0 || x < sizes[k - 1]),
            'shifts save sweeps': unshifted > sweep,
          },
        };
      },
    },
    {
      id: 'deflation',
      title: 'Deflation: one eigenvalue is done',
      spec,
      numbers: true,
      panels: ['inside'],
      write(run) {
        const [{ frame, sweep }] = run.deflations;
        const value = real(matrixAt(run, frame), LAST, LAST);
        const { block } = run.sweeps[sweep];
        return {
          step: frame - 1,
          until: frame,
          text: `Entry (${SIZE}, ${LAST}) now has size $${tex(coupling(run, frame - 1), 2)}$. A computer keeps about 16 digits, so beside its neighbours this is no more than a **rounding error**. The lower picture holds it against the threshold below which it may be dropped. We set it to zero. That is a **deflation**.

The last row then holds only its diagonal entry, $${tex(value, 6)}$, which is therefore an eigenvalue.`,
          cue: cueOf(
            'Before the deflation',
            `Sweep ${sweep} is over. Entry (${SIZE}, ${LAST}) is tiny, but not yet zero.`,
          ),
          claims: {
            'the entry is negligible': coupling(run, frame - 1) < 1e-14,
            'it becomes zero': coupling(run, frame) === 0,
            'the diagonal entry is an eigenvalue': run.result.eigenvalues.some(([x]) => near(x, value)),
            'the run converges': run.result.status === 'converged',
          },
          question: {
            prompt: 'On how many rows does the next sweep work?',
            options: [SIZE, LAST, 2].map((rows) => ({ text: `${rows}`, holds: rows === block.last - block.first + 1 })),
            explanation: `The other eigenvalues are those of the **active block** above the dashed line, so the problem has shrunk. All ${SIZE} are found in ${run.result.sweeps} sweeps.`,
          },
        };
      },
    },
    {
      id: 'stall',
      title: 'A matrix that will not budge',
      spec: { ...cyclic, options: { ...cyclic.options, safeguards: false, maxSweeps: 12 } },
      numbers: true,
      panels: ['spectrum'],
      conceals: 'readings',
      write(run) {
        const [{ frames, shift }] = run.sweeps;
        const [before, after] = [frames.first - 1, frames.last].map((step) => matrixAt(run, step));
        const last = before.height - 1;
        const ratio = abs(entry(after, last, last - 1)) / abs(entry(before, last, last - 1));
        const { eigenvalues } = lessonRun(cyclic).result;
        return {
          step: frames.first - 1,
          until: frames.last,
          text: `This matrix moves each entry of a vector down one place, and the last to the top. Its ${eigenvalues.length} eigenvalues lie evenly spaced on the **unit circle**: they are complex numbers of size one.

The bottom right block offers the shift $\\mu=${tex(abs(shift.value))}$, the centre of that circle. Look at the ranking that it gives.`,
          cue: cueOf('Before the sweep', 'Every subdiagonal entry has size one.'),
          claims: {
            'the eigenvalues are roots of unity': eigenvalues.every(
              ([re, im]) => near(Math.hypot(re, im), 1) && near(Math.cos(eigenvalues.length * Math.atan2(im, re)), 1),
            ),
            'the subdiagonal has size one': [1, 2, 3].every((i) => near(abs(entry(before, i, i - 1)), 1)),
            'every shift is zero': run.sweeps.every((each) => abs(each.shift.value) === 0),
            'nothing is found': run.result.status === 'stalled' && run.deflations.length === 0,
          },
          question: {
            prompt: 'What does one sweep do to the size of the last subdiagonal entry?',
            options: [
              { text: 'It drops to zero', holds: vanishes(ratio) },
              { text: 'It shrinks a little', holds: ratio > 0.01 && ratio < 0.99 },
              { text: 'Nothing', holds: near(ratio, 1) },
            ],
            explanation: `All weights are equal, so every ratio is one, and the next shift is the same again. This is a **stall**: we stopped it after ${run.result.sweeps} sweeps with nothing found. Drag the cross off the centre to break the tie.`,
          },
        };
      },
    },
    {
      id: 'exceptional-shift',
      title: 'Break the tie',
      spec: cyclic,
      panels: ['convergence'],
      reference: 'none',
      write(run) {
        const idle = run.sweeps.findIndex(({ shift }) => shift.kind === 'exceptional');
        const { frames, shift } = run.sweeps[idle];
        const [{ frame, sweep }] = run.deflations;
        return {
          step: frames.first,
          until: frame,
          text: `A practical solver watches for stalls. After ${idle} sweeps without a deflation, this one tries an **exceptional shift**: an arbitrary number of about the right size, here ${formatScalar(shift.value, 3)}.

It need not be a good guess. It only has to be nearer to one eigenvalue than to the others. Then Wilkinson shifts take over again, and the first deflation comes ${sweep - idle - 1} sweeps later.

The lower plot follows the size of the last subdiagonal entry. Look for the flat stretch and the plunge that follows it. All ${run.result.eigenvalues.length} eigenvalues are found in ${run.result.sweeps} sweeps.`,
          claims: {
            'the sweeps before gain nothing': run.sweeps
              .slice(0, idle)
              .every(({ before, after }) => near(after, before)),
            'Wilkinson shifts follow': run.sweeps
              .slice(idle + 1, sweep)
              .every((each) => each.shift.kind === 'wilkinson'),
            'the run converges': run.result.status === 'converged',
          },
        };
      },
    },
  ],
};
