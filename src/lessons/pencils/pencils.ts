import type { Options } from '../../core/methods/options.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { adjoint, type Matrix, product } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { predicted } from '../rational/fixed-shift.ts';
import { allNear, near } from '../shared/closeness.ts';
import { countOf, cueOf, similarityOf, sweepSpan, upTo } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop } from '../shared/lesson.ts';
import { hasSubdiagonals, inverse, lowerRank, real, shifted } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { entriesBelow, listed } from '../shared/phrases.ts';
import { pairAt, quotientAt, rateIn, ratiosAt } from './measure.ts';

const tex = String.raw;

const pencil = (a: string, b: string, options: Options): RunSpec => ({
  source: { text: `A = [${a}]\nB = [${b}]` },
  options: { balance: false, ...options },
});

const FIRST_SHIFT = 1.5;
const oneSweep = (options: Options): RunSpec =>
  pencil(
    '4 1 2 1 3; 2 3 1 2 1; 0 3 5 1 2; 0 0 2 1 4; 0 0 0 3 2',
    '2 1 0.5 1 1; 0 1 1 2 1; 0 0 3 1 2; 0 0 0 2 1; 0 0 0 0 1',
    { shift: { fixed: FIRST_SHIFT }, maxSweeps: 1, ...options },
  );
const POLES = [2, -1, 5, 3];
const ENTERING = 7;
const withPoles = oneSweep({ method: 'rational-qz', poles: [...POLES, ENTERING] });

const [EIGENVALUES, SHIFT, POLE, SWEEPS] = [[1, 2, 4, 8, 16], 3.5, 7, 16];
const triangle = EIGENVALUES.map((x, i) => EIGENVALUES.map((_, j) => (i === j ? x : Number(i > j))).join(' '));
const converging = (pole: number | 'infinity'): RunSpec => ({
  source: { text: `[${triangle.join('; ')}]` },
  options: { method: 'rational-qz', poles: [pole], shift: { fixed: SHIFT }, maxSweeps: SWEEPS, balance: false },
});

/** Whether the first sweep's Q is that of the QR factorization of this function of A B⁻¹. */
function factors(run: LessonRun, p: (quotient: Matrix) => Matrix): boolean {
  const { step, until } = sweepSpan(run, 1);
  return hasSubdiagonals(product(adjoint(similarityOf(run, step, until, 'left')), p(quotientAt(run, step))), 0);
}

const twoMatrices: Stop = {
  id: 'two-matrices',
  title: 'Two matrices, one problem',
  spec: pencil('2 -1 0; -1 2 -1; 0 -1 2', '1 0 0; 0 0 0; 0 0 1', { method: 'qz' }),
  panels: ['plane'],
  conceals: 'panels',
  symbols: true,
  write(run) {
    const until = run.length - 1;
    const { eigenvalues, infinite } = run.result;
    const values = eigenvalues.map(([re]) => re).sort((x, y) => x - y);
    const [a, b] = pairAt(run, until);
    return {
      step: 0,
      until,
      text: tex`Three beads on springs vibrate when $Ax=\lambda Bx$. Here $A$ holds the springs, and $B$ the masses. The pair is a **pencil**, and its eigenvalues are the $\lambda$ that make $A-\lambda B$ singular.

We cannot divide by $B$, because the middle bead has no mass. Instead, every rotation acts on both matrices, from the left or from the right. This is an **equivalence**, and it keeps the eigenvalues.

Once both matrices are triangular, the eigenvalues are the ratios of their diagonal entries.`,
      claims: {
        'the middle bead has no mass': real(pairAt(run, 0)[1], 1, 1) === 0,
        'both end triangular': hasSubdiagonals(a, 0) && hasSubdiagonals(b, 0),
        'the ratios are the eigenvalues': allNear(
          ratiosAt(run, until, 0)
            .slice(0, 2)
            .sort((x, y) => x - y),
          values,
        ),
        'the last ratio is infinite': real(b, 2, 2) === 0 && infinite === 1,
      },
      question: {
        prompt: 'How many of the three ratios will be finite?',
        options: ['One', 'Two', 'All three'].map((text, k) => ({ text, holds: values.length === k + 1 })),
        explanation: tex`They are ${values.map((x) => formatReal(x, 3)).join(' and ')}. Rotations keep the rank of $B$, so it ends with a zero on its diagonal. That eigenvalue is **infinite**: a bead without mass responds at once.`,
      },
    };
  },
};

const qzStep: Stop = {
  id: 'qz-step',
  title: 'The bulge changes sides',
  spec: oneSweep({ method: 'qz' }),
  panels: ['inside'],
  conceals: 'panels',
  symbols: true,
  write(run) {
    const { step: before, until } = sweepSpan(run, 1);
    const bulgesAt = (step: number): string[] => pairAt(run, step).map((matrix, k) => entriesBelow(matrix, 1 - k));
    const [inA, inB] = bulgesAt(before + 2);
    return {
      step: before + 1,
      until: before + 2,
      text: tex`Rotations can make $A$ Hessenberg and $B$ triangular. A **QZ step** keeps that form. It does to $AB^{-1}$ what a QR step does, although it never inverts a matrix.

The shift $\mu$ = ${FIRST_SHIFT} fixes the first rotation, which stands at the left of both matrices. The other ${countOf(run, 'equivalence', before, until) - 1} rotations of the sweep only chase a bulge.`,
      claims: {
        'the form is kept': [before, until].every((step) => bulgesAt(step).join('') === ''),
        'it is a QR step on the quotient': factors(run, (m) => shifted(m, FIRST_SHIFT)),
        'the bulge goes to A and back':
          [4, 6].map((k) => bulgesAt(before + k).join('|')).join(' ') === '(3, 1)| |(3, 2)',
      },
      question: {
        prompt: 'Where does the first rotation make a bulge?',
        options: [
          { text: 'In $A$', holds: inA !== '' && inB === '' },
          { text: 'In $B$', holds: inA === '' && inB !== '' },
          { text: 'In both', holds: inA !== '' && inB !== '' },
        ],
        explanation: tex`Entry ${inB} of $B$ was zero, and that of $A$ was not. Now step on. A rotation from the right clears the bulge, but makes one in $A$. One from the left sends it back to $B$, a row lower.`,
      },
    };
  },
};

const poles: Stop = {
  id: 'poles',
  title: 'Poles on the subdiagonal',
  spec: withPoles,
  panels: ['inside'],
  symbols: true,
  write(run) {
    const { step } = sweepSpan(run, 1);
    const [a, b] = pairAt(run, step).map((matrix) => formatReal(real(matrix, 1, 0), 3));
    const qz = lessonRun(oneSweep({ method: 'qz' }));
    return {
      step,
      until: step + 2,
      text: tex`Now let $B$ be Hessenberg too. Divide each subdiagonal entry of $A$ by that of $B$. These ratios are the **poles**, and they are written beside $B$. The first is ${a} / ${b} = ${POLES[0]}.

In QZ all the poles were infinite, since $B$ had zeros there.

The first pole is $\mu$ exactly when entry (2, 1) of $A-\mu B$ is zero. The first rotation of a sweep clears just that entry. Step forward twice: the shift takes the place of the first pole, and this time there is no bulge.`,
      cue: cueOf('Before the sweep', 'Both matrices are Hessenberg, and each blue tag is a pole.'),
      claims: {
        'the ratios are the poles': allNear(ratiosAt(run, step, 1), POLES),
        'those of QZ are infinite': !ratiosAt(qz, sweepSpan(qz, 1).step, 1).some(Number.isFinite),
        'the shift replaces the first': allNear(ratiosAt(run, step + 2, 1), POLES.with(0, FIRST_SHIFT)),
        'there is no bulge': pairAt(run, step + 2).every((matrix) => entriesBelow(matrix, 1) === ''),
      },
    };
  },
};

const swapping: Stop = {
  id: 'swapping',
  title: 'The shift travels as a pole',
  spec: withPoles,
  panels: ['inside'],
  symbols: true,
  write(run) {
    const { step, until } = sweepSpan(run, 1);
    const after = ratiosAt(run, until, 1);
    const withShiftAt = (k: number): number[] => POLES.slice(1).toSpliced(k, 0, FIRST_SHIFT);
    return {
      step: step + 3,
      until,
      text: tex`Two neighbouring poles can be **swapped**, by one rotation from the right and one from the left. The card “Inside this step” takes a swap apart.

A sweep of **rational QZ** swaps the shift all the way down. At the bottom, one more rotation replaces it by any pole that we like. We choose ${ENTERING}.

Before this sweep the poles were ${listed(POLES)}.`,
      claims: {
        'each swap takes the shift down a row': upTo(POLES.length).every((k) =>
          allNear(ratiosAt(run, step + 2 + 4 * k, 1), withShiftAt(k)),
        ),
      },
      question: {
        prompt: 'What are the poles after the sweep?',
        options: [POLES.with(-1, ENTERING), [...POLES.slice(1), ENTERING], [ENTERING, ...POLES.slice(0, -1)]].map(
          (list) => ({ text: listed(list), holds: allNear(after, list) }),
        ),
        explanation:
          'The first pole was replaced, and each of the others moved up as the shift passed it. The bulge of QZ was the same thing in disguise: a shift on its way down through infinite poles.',
      },
    };
  },
};

const steering: Stop = {
  id: 'steering',
  title: 'Poles steer the top',
  spec: converging(POLE),
  panels: ['spectrum'],
  settings: { below: '1' },
  write(run) {
    const until = run.length - 1;
    const expected = predicted(EIGENVALUES, (x) => (x - SHIFT) / (x - POLE), 1);
    const [[top], rate] = [ratiosAt(run, until, 0), rateIn(run, SWEEPS, 1)];
    const other = lessonRun(converging('infinity'));
    return {
      step: sweepSpan(run, 1).step + 2,
      until,
      text: tex`A sweep whose poles are all $\kappa$ weighs each eigenvalue by $$\frac{|\lambda-\mu|}{|\lambda-\kappa|}.$$ Heavy eigenvalues rise and light ones sink. So the shift steers the bottom of the pencil, and the poles steer the top.

Here the eigenvalues are ${listed(EIGENVALUES)}, with $\mu$ = ${SHIFT} and $\kappa$ = ${POLE}.`,
      claims: {
        'the first coupling shrinks as predicted': near(rate, expected, 0.02),
        'with the pole at infinity the farthest rises': near(ratiosAt(other, other.length - 1, 0)[0], 16, 1e-3),
      },
      question: {
        prompt: 'Which eigenvalue will appear at the top?',
        options: EIGENVALUES.slice(2).map((x) => ({ text: String(x), holds: near(top, x, 1e-3) })),
        explanation: tex`It is nearest the pole. The ranking predicts the factor ${formatReal(expected, 2)} below row 1, and sweep ${SWEEPS} gave ${formatReal(rate, 2)}. Now drag the pole into the corner marked ∞. That is QZ, and 16 rises instead.`,
      },
    };
  },
};

const qhAmongThem: Stop = {
  id: 'qh-among-them',
  title: 'QH has its poles at zero',
  spec: oneSweep({ method: 'rational-qz', poles: [0] }),
  panels: ['spectrum'],
  symbols: true,
  write(run) {
    const { step, until } = sweepSpan(run, 1);
    const [a, b] = pairAt(run, step);
    const mixed = lessonRun(oneSweep({ method: 'rational-qz', poles: [0, 'infinity'] }));
    const bandsOf = (quotient: Matrix): boolean[] => [quotient, inverse(quotient)].map((m) => hasSubdiagonals(m, 1));
    return {
      step: step + 1,
      until,
      text: tex`Put every pole at 0. Then the subdiagonal of $A$ vanishes, so $A$ is triangular and $B$ is Hessenberg. This is QZ with the two shapes exchanged.

The matrix $S=AB^{-1}$ is now the inverse of a Hessenberg matrix, and so it is Hessenberg-like. The sweep is driven by $(S-\mu I)S^{-1}$. That is exactly the **QH step** on $S$.

So QR and QH are one method, with its poles at ∞ or at 0. A mixture of the two is a zigzag. Drag the pole to ∞ and back, or tab to it and press Enter, and watch the two matrices trade shapes.`,
      claims: {
        'A is triangular and B is Hessenberg': entriesBelow(a, 0) === '' && entriesBelow(b, 1) === '',
        'the quotient is Hessenberg-like': [step, until].every((at) => lowerRank(quotientAt(run, at)) === 1),
        'the sweep is a QH step': factors(run, (s) => product(shifted(s, FIRST_SHIFT), inverse(s))),
        'a mixture is neither': !bandsOf(quotientAt(mixed, sweepSpan(mixed, 1).step)).includes(true),
      },
    };
  },
};

export const pencils: Lesson = {
  id: 'pencils',
  title: 'From QZ to poles',
  summary: 'Two matrices at once, a shift that travels as a pole, and QH as one choice of poles.',
  stops: [twoMatrices, qzStep, poles, swapping, steering, qhAmongThem],
};
