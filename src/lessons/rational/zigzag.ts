import { formatReal } from '../../core/numeric/format.ts';
import type { Matrix } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { agree, near } from '../shared/closeness.ts';
import { countOf, cueOf, matrixAt, rotationsAt, sweepSpan, upTo } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop } from '../shared/lesson.ts';
import { coupling, hasSubdiagonals, lowerRank, moduli, realDiagonal, spectrum } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { listed } from '../shared/phrases.ts';
import { predicted } from './fixed-shift.ts';

const tex = String.raw;

const chase = (pattern: string, size = 6): RunSpec => ({
  source: { example: 'min-ij', size },
  options: { method: 'zigzag', pattern, shift: { fixed: 1.5 }, maxSweeps: 4, balance: false },
});

const [EIGENVALUES, SHIFT, SWEEPS] = [[1, 2, 4, 8, 16], 3.5, 22];
const triangle = EIGENVALUES.map((x, i) => EIGENVALUES.map((_, j) => (i === j ? x : Number(i > j))).join(' '));
const converging = (pattern: string): RunSpec => ({
  source: { text: `[${triangle.join('; ')}]` },
  options: { method: 'zigzag', pattern, shift: { fixed: SHIFT }, maxSweeps: SWEEPS, balance: false },
});

/** Read from the order in which the chain's rotations stand. */
function wordAt(run: LessonRun, step: number): string {
  const rows = rotationsAt(run, step).flatMap(({ row, role }) => (role === 'misfit' ? [] : [row]));
  return upTo(rows.length - 1)
    .map((k) => (rows.indexOf(k) < rows.indexOf(k + 1) ? 'l' : 'r'))
    .join('');
}

const afterSweep = (run: LessonRun, sweep: number): Matrix => matrixAt(run, sweepSpan(run, sweep).until);

/** The mean factor by which these last sweeps multiplied the coupling below so many rows. */
const rateOf = (run: LessonRun, rows: number, sweeps: number, last = SWEEPS): number =>
  (coupling(afterSweep(run, last), rows) / coupling(afterSweep(run, last - sweeps), rows)) ** (1 / sweeps);

const words: Stop = {
  id: 'words',
  title: 'A word for every chain',
  spec: chase('llrr'),
  symbols: true,
  write(run) {
    const { step } = sweepSpan(run, 1);
    const word = wordAt(run, step);
    const startOf = (pattern: string): Matrix => {
      const other = lessonRun(chase(pattern));
      return matrixAt(other, sweepSpan(other, 1).step);
    };
    return {
      step,
      text: tex`A Hessenberg matrix is a descending chain times a triangle. A Hessenberg-like matrix is an ascending chain times a triangle. But a chain can also bend, and then it is a **zigzag**.

Only neighbours share a row, so only their order matters. Write $l$ where a rotation stands **left** of the one below it, and $r$ where it stands **right** of it. From the top, this chain has the word $${word}$.

**Click a letter** to flip it, or reach it with Tab and press Enter. Similarities can give a matrix any of the ${2 ** word.length} words, so the eigenvalues stay. Try to make the chain fall, and then rise.`,
      cue: cueOf('A zigzag', 'Each letter stands on the row that its two rotations share.'),
      claims: {
        'the chain bends': word === 'llrr',
        'all l is Hessenberg': hasSubdiagonals(startOf('l'), 1),
        'all r is Hessenberg-like': lowerRank(startOf('r')) === 1,
        'the eigenvalues stay': spectrum(matrixAt(run, step)).every((x, k) => near(x, spectrum(matrixAt(run, 0))[k])),
      },
    };
  },
};

const twoEnds: Stop = {
  id: 'two-ends',
  title: 'QR and QH are mirror images',
  spec: chase('l', 4),
  symbols: true,
  write(run) {
    const spec = chase('r', 4);
    const other = lessonRun(spec);
    const [{ step, until }, theirs] = [sweepSpan(run, 1), sweepSpan(other, 1)];
    const [ours, similarities] = [run, other].map((one) => one.sweeps[0].similarities);
    const equals = (one: LessonRun, method: 'hessenberg-qr' | 'qh'): boolean => {
      const { source, options } = spec;
      const known = lessonRun({ source, options: { ...options, method } });
      return agree(moduli(afterSweep(one, 1)), moduli(afterSweep(known, 1)));
    };
    return {
      step,
      until,
      text: tex`Here one program runs on the two straight words. Press **Play this part**, and follow the misfits.

With all $l$, a turnover brings the misfit out on the left. It goes round to the right, and comes back through the triangle. This is the **QR** step on a Hessenberg matrix.

With all $r$, it comes out on the right, passes the triangle, and goes round to the left. This is the **QH** step.

The moves are the same, and each sweep takes ${similarities} similarities. Only the direction of the lap differs.`,
      cue: cueOf('A descending chain', 'Every letter is $l$.'),
      twin: {
        spec,
        names: ['All l: QR', 'All r: QH'],
        frames: upTo(until - step + 1).map((k) => theirs.step + k),
      },
      claims: {
        'all l is Hessenberg QR': equals(run, 'hessenberg-qr'),
        'all r is QH': equals(other, 'qh'),
        'they cost the same': ours === similarities && until - step === theirs.until - theirs.step,
      },
    };
  },
};

const bend: Stop = {
  id: 'bend',
  title: 'The misfit meets a bend',
  spec: chase('llrr'),
  symbols: true,
  write(run) {
    const until = run.find('bend');
    const step = until - 1;
    const isOnRight = (at: number): boolean => rotationsAt(run, at).at(-1)?.role === 'misfit';
    const stays = rotationsAt(run, until).length === rotationsAt(run, step).length;
    return {
      step,
      until,
      text: tex`So far this sweep has been a QR step. The misfit has just come through the triangle, and will meet two rotations of the chain from the right.

Their turnover leaves two rotations one row lower, one on each side. Only one of them can get away, because the next rotation of the chain stands in the way of the other.

On a descending chain that next rotation is on the right. But here the chain bends, and it is on the left.`,
      cue: cueOf(
        'Before the bend',
        'The misfit is about to turn over with two rotations of $Q$.',
        rotationsAt(run, step).filter(({ role }) => role === 'misfit'),
      ),
      claims: {
        'the misfit comes from the right': isOnRight(step),
        'the bend moves up': [wordAt(run, step), wordAt(run, until)].join() === 'llrr,lrrr',
      },
      question: {
        prompt: 'Where is the misfit after the turnover?',
        options: [
          { text: 'On the left of the chain', holds: stays && !isOnRight(until) },
          { text: 'On the right again', holds: stays && isOnRight(until) },
          { text: 'Gone: it fuses at the bend', holds: !stays },
        ],
        explanation:
          'The left rotation is blocked, so it joins the chain, and the bend moves up a row. The right one turns back, and goes on as in a QH step.',
      },
    };
  },
};

const movingUp: Stop = {
  id: 'moving-up',
  title: 'The word moves up',
  spec: chase('lrrl(r)'),
  symbols: true,
  write(run) {
    const { step, until } = sweepSpan(run, 1);
    const [before, after] = [wordAt(run, step), wordAt(run, until)];
    const last = sweepSpan(run, before.length).until;
    return {
      step,
      until,
      text: tex`At the last turnover there is no next rotation, so neither side is blocked. We are free to choose, and the choice is a new letter. It is the dashed one at the bottom, and you can flip it too.

This chain has the word $${before}$, and we choose $r$. Whatever the letters are, the sweep takes ${countOf(run, 'similarity', step, until)} similarities.`,
      cue: cueOf('Before a sweep', 'The dashed letter is about to enter.'),
      claims: {
        'a sweep takes n − 1 similarities': countOf(run, 'similarity', step, until) === before.length + 1,
        'only the choices remain': wordAt(run, last) === 'rrrr' && lowerRank(matrixAt(run, last)) === 1,
      },
      question: {
        prompt: 'What is the word after the sweep?',
        options: [before, `${before.slice(0, -1)}r`, `${before.slice(1)}r`].map((word) => ({
          text: `$${word}$`,
          holds: word === after,
        })),
        explanation: tex`Every letter moves up a row, and the top one leaves. After ${before.length} sweeps only our choices remain. So always choosing $r$ turns any zigzag into QH, and always choosing $l$ turns it into QR.`,
      },
    };
  },
};

const sawTooth: Stop = {
  id: 'saw-tooth',
  title: 'Each row obeys its letter',
  spec: converging('lr'),
  panels: ['spectrum'],
  settings: { below: '1' },
  symbols: true,
  write(run) {
    const { step, until } = sweepSpan(run, SWEEPS);
    const [underL, underR] = [SWEEPS - 1, SWEEPS].map((last) => rateOf(run, 1, 1, last));
    const gain = (x: number): number => Math.abs(x - SHIFT);
    return {
      step,
      until,
      text: tex`At an $l$, a sweep weighs the eigenvalues by $|\lambda-\mu|$, as QR does. At an $r$ it uses $|\lambda-\mu|/|\lambda|$, as QH does.

Here they are ${listed(EIGENVALUES)}, with $\mu$ = ${SHIFT}, and the letters alternate. Rows 1 and 2 are settling on 16 and 1. The last sweep had an $l$ there, and multiplied their coupling by ${formatReal(underL, 2)}.`,
      claims: {
        'the top letter was l and is r':
          [SWEEPS - 1, SWEEPS].map((k) => wordAt(run, sweepSpan(run, k).step)[0]).join() === 'l,r',
        'rows 1 and 2 settle on 16 and 1':
          realDiagonal(matrixAt(run, step)).slice(0, 2).map(Math.round).join() === '16,1',
        'an l acts as QR': near(underL, gain(1) / gain(16), 0.1),
        'an r acts as QH': near(underR, gain(1) / (gain(16) / 16), 0.1),
      },
      question: {
        prompt: 'The next sweep has an $r$ there. What happens to that coupling?',
        options: [
          { text: 'It shrinks faster', holds: underR < underL },
          { text: 'It shrinks more slowly', holds: underR >= underL && underR < 1 },
          { text: 'It grows', holds: underR >= 1 },
        ],
        explanation: `QH would put 1 above 16, so it pulls the other way, by the factor ${formatReal(underR, 2)}. The two sweeps together still shrink it, by ${formatReal(underL * underR, 2)}.`,
      },
    };
  },
};

const family: Stop = {
  id: 'family',
  title: 'One family, with two ends',
  spec: converging('lr'),
  panels: ['convergence'],
  reference: 'hessenberg-qr',
  write(run) {
    const rows = EIGENVALUES.length - 1;
    const measured = [lessonRun(converging('l')), run, lessonRun(converging('r'))].map((one) =>
      rateOf(one, rows, 2, 12),
    );
    const expected = [0, 0.5, 1].map((share) => predicted(EIGENVALUES, (x) => (x - SHIFT) / x ** share, rows));
    const [qr, mixed, qh] = expected.map((x) => formatReal(x, 3));
    return {
      step: sweepSpan(run, 1).step + 1,
      until: run.length - 1,
      text: tex`Over many sweeps the weights multiply. If a share $t$ of the letters is $r$, the average weight is $$\frac{|\lambda-\mu|}{|\lambda|^t}.$$ The eigenvalues line up by it, and each coupling shrinks by the ratio of its two weights.

For the last coupling here, that ratio is ${qr} for **QR**, where $t=0$. It is ${mixed} for our alternating letters, where $t=1/2$, and ${qh} for **QH**, where $t=1$.

So QR and QH are the two ends of one family. Which member is fastest depends on the eigenvalues and the shift.`,
      claims: { 'the rates are as predicted': measured.every((x, k) => near(x, expected[k], 0.1)) },
    };
  },
};

export const zigzag: Lesson = {
  id: 'zigzag',
  title: 'Zigzags: from QR to QH',
  summary: 'One chase for a chain of any shape, with QR and QH as its two ends.',
  stops: [words, twoEnds, bend, movingUp, sawTooth, family],
};
