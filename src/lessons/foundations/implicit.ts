import { abs, scale, toComplex } from '../../core/numeric/complex.ts';
import {
  adjoint,
  difference,
  entry,
  frobeniusNorm,
  type Matrix,
  product,
  submatrix,
  tabulate,
} from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { agree, near, relativeDistance } from '../shared/closeness.ts';
import { cueOf, gridAt, matrixAt, rotationsAt, similarityOf } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop, Twin } from '../shared/lesson.ts';
import { real, shifted } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { entriesBelow, tex } from '../shared/phrases.ts';

const SIZE = 4;
const LAST = SIZE - 1;
const SHIFT = 1;
const POWER = 6;
const options = { balance: false, shift: { fixed: SHIFT } };
const chased: RunSpec = {
  source: { text: '5 1 2 3\n3 2 1 1\n0 2 3 1\n0 0 1 1' },
  options: { ...options, method: 'hessenberg-qr' },
};
const explicitly = (spec: RunSpec): RunSpec => ({ ...spec, options: { ...spec.options, method: 'explicit-qr' } });

const endOf = (run: LessonRun): number => run.sweeps[0].frames.last;

const columnsOf = (a: Matrix, first: number, last = first): Matrix =>
  submatrix(a, { first: 0, last: a.height - 1 }, { first, last });

const unit = (x: Matrix): Matrix => tabulate(x.height, 1, (i) => scale(entry(x, i, 0), 1 / frobeniusNorm(x)));

/** Whether two columns differ only by a factor. */
const parallel = (x: Matrix, y: Matrix): boolean => near(abs(entry(product(adjoint(unit(x)), unit(y)), 0, 0)), 1);

const written = (x: Matrix): string => `(${Array.from({ length: x.height }, (_, i) => tex(real(x, i, 0), 2))})`;

/** The part of H qₖ that is perpendicular to the columns of Q up to k. */
function newDirection(h: Matrix, q: Matrix, k: number): Matrix {
  const [known, image] = [columnsOf(q, 0, k), product(h, columnsOf(q, k))];
  return difference(image, product(known, product(adjoint(known), image)));
}

/** The explicit step on the same matrix, paced so that it begins and ends with the chase. */
function explicitTwin(spec: RunSpec, steps: number): { twin: Twin; other: LessonRun } {
  const other = lessonRun(explicitly(spec));
  const [first, last] = [other.find('shift-off'), other.find('shift-back')];
  const paced = Array.from({ length: steps }, (_, k) => first + Math.floor((k * (last - first)) / (steps - 1)));
  return {
    other,
    twin: {
      spec: explicitly(spec),
      names: ['Implicit: the chase', 'Explicit: factor, multiply back'],
      frames: [0, ...paced],
    },
  };
}

const explicitStep: Stop = {
  id: 'explicit',
  title: 'The QR step, written out',
  spec: explicitly(chased),
  numbers: true,
  write(run) {
    const [step, until] = [run.find('shift-off'), endOf(run)];
    const [h, next] = [matrixAt(run, 0), matrixAt(run, until)];
    const q = similarityOf(run, step, until);
    const similar = agree(product(adjoint(q), product(h, q)), next);
    const trace = (a: Matrix): number => [0, 1, 2, 3].reduce((sum, k) => sum + real(a, k, k), 0);
    return {
      step,
      until,
      text: `Why should chasing a bulge find eigenvalues? Because it is a disguise for a simpler recipe, the **explicit QR step**.

Take a Hessenberg matrix $A$ and a shift, here $\\mu=${SHIFT}$. Subtract $\\mu$ from the diagonal, and factor what is left into a chain and a triangle: $$A-\\mu I=QR.$$ Then carry the whole chain round to the right, and add the shift back. The next matrix is $$A'=RQ+\\mu I.$$`,
      cue: cueOf(
        'The shift is off',
        'The column on the right stands for the diagonal of $μI$, which waits to be added back.',
      ),
      claims: {
        'the picture is A − μI': agree(gridAt(run, step), shifted(h, [SHIFT, 0])),
        'the step is a similarity by Q': similar,
        'the result is Hessenberg': entriesBelow(next, 1) === '',
      },
      question: {
        prompt: "What are the eigenvalues of $A'$?",
        options: [
          { text: 'Those of $A$', holds: similar },
          { text: 'Those of $A$, plus $\\mu$', holds: near(trace(next), trace(h) + SIZE * SHIFT) },
          { text: 'Those of $A$, minus $\\mu$', holds: near(trace(next), trace(h) - SIZE * SHIFT) },
        ],
        explanation: `Since $R=Q^H(A-\\mu I)$, the shift cancels and $A'=Q^HAQ$. That is a similarity, and $A'$ is Hessenberg again.`,
      },
    };
  },
};

const powers: Stop = {
  id: 'powers',
  title: 'Why it ranks the eigenvalues',
  spec: {
    source: { example: 'frank', size: 5 },
    options: { ...options, method: 'explicit-qr', shift: { fixed: 1.3 } },
  },
  panels: ['spectrum'],
  settings: { sweeps: 'all' },
  write(run) {
    const [step, until] = [endOf(run), run.sweeps[POWER - 1].frames.last];
    const { value: shift } = run.sweeps[0].shift;
    const once = shifted(matrixAt(run, 0), shift);
    const power = Array.from({ length: POWER }, () => once).reduce(product);
    const q = similarityOf(run, 0, until);
    const [heaviest, second] = run.result.eigenvalues
      .map(([x]) => x)
      .sort((x, y) => Math.abs(y - shift[0]) - Math.abs(x - shift[0]));
    const lead = Math.abs((heaviest - shift[0]) / (second - shift[0])) ** POWER;
    const corner = real(matrixAt(run, until), 0, 0);
    return {
      step,
      until,
      text: `Let $e_1$ be the vector $(1,0,\\dots,0)$, so that $Qe_1$ is the first column of $Q$. As $R$ is triangular, $A-\\mu I=QR$ says that this column points along $(A-\\mu I)e_1$. After $k$ steps, the first column of the product of all the $Q$s points along $$(A-\\mu I)^ke_1.$$

Think of $e_1$ as a sum of eigenvectors. Each factor multiplies the part with eigenvalue $\\lambda$ by $\\lambda-\\mu$. These are the weights of the last lesson, and the lower picture multiplies them up as you play.

After ${POWER} steps the heaviest part has gained a factor of $${tex(lead, 2)}$ on the next. The column is nearly its eigenvector, so entry (1, 1), $${tex(corner, 4)}$, is nearly its eigenvalue, $${tex(heaviest, 4)}$. The later columns share out the rest, in order of weight.`,
      cue: cueOf('After one step', `This is the matrix of the last lesson, with $μ$ = ${shift[0]} throughout.`),
      claims: {
        'the first column points along the power': parallel(columnsOf(q, 0), columnsOf(power, 0)),
        'the corner is near the heaviest eigenvalue': Math.abs(corner / heaviest - 1) < 0.01,
      },
    };
  },
};

const firstColumn: Stop = {
  id: 'first-column',
  title: 'One column is enough',
  spec: chased,
  numbers: true,
  panels: ['inside'],
  write(run) {
    const until = run.find('open');
    const h = matrixAt(run, 0);
    const column = columnsOf(shifted(h, [SHIFT, 0]), 0);
    const [corner, x, y] = [real(h, 0, 0), real(column, 0, 0), real(column, 1, 0)];
    const [cosine] = toComplex(rotationsAt(run, until).at(-1)?.c ?? 0);
    const other = lessonRun(explicitly(chased));
    const [ours, theirs] = [run, other].map((each) => columnsOf(similarityOf(each, 0, endOf(each)), 0));
    return {
      step: 0,
      until,
      text: `Back to the first matrix, and $\\mu=${SHIFT}$. The bulge chase is the **implicit** step: it never forms $A-\\mu I$. It looks only at that matrix's first column, $$(A-\\mu I)e_1=${written(column)}.$$ Its first rotation is the one that turns this vector onto the axis, just as the explicit step's first rotation does. Drag the shift in the lower picture, and see how it sets the angle.

The chase never uses $\\mu$ again. Every later rotation only clears a bulge. (During a chase, the diagram calls the matrix $H$.)`,
      cue: cueOf('Before the sweep', 'The shift has not been subtracted, and never will be.'),
      claims: {
        'the first columns of the two Qs agree': agree(ours, theirs),
        'they point along (A − μI)e₁': parallel(ours, column),
      },
      question: {
        prompt: 'What is the cosine $c$ of the first rotation?',
        options: [y / Math.hypot(x, y), x / Math.hypot(x, y), corner / Math.hypot(corner, y)].map((c) => ({
          text: `$${tex(c)}$`,
          holds: near(cosine, c),
        })),
        explanation: `The vector has length $${tex(Math.hypot(x, y))}$, so $c=${tex(x)}/${tex(Math.hypot(x, y))}$. No later rotation acts on column 1 of the product $Q$. So in both steps, $Q$ has the first column $${written(ours)}$.`,
      },
    };
  },
};

const sideBySide: Stop = {
  id: 'side-by-side',
  title: 'Two roads, one matrix',
  spec: chased,
  numbers: true,
  write(run) {
    const until = endOf(run);
    const { twin, other } = explicitTwin(chased, until);
    const [ours, theirs] = [matrixAt(run, until), matrixAt(other, endOf(other))];
    const gap = relativeDistance(ours, theirs);
    const sameRow = [0, 1, 2, 3].every((j) => near(real(ours, 0, j), real(theirs, 0, j)));
    return {
      step: 0,
      until,
      twin,
      text: `Here are both steps, on the same matrix with the same shift. They move together when you step.

The chase applies one rotation, and then repairs the damage. The explicit step subtracts the shift, goes all the way down to a triangle, and multiplies back. On the way, their numbers have little in common.

All we know is that they begin with the same rotation, and that both end with a Hessenberg matrix.`,
      claims: {
        'they begin alike': agree(matrixAt(run, 0), matrixAt(other, 0)),
        'both end Hessenberg': entriesBelow(ours, 1) === '' && entriesBelow(theirs, 1) === '',
        'the products Q agree': agree(similarityOf(run, 0, until), similarityOf(other, 0, endOf(other))),
      },
      question: {
        prompt: 'What do the two results have in common?',
        options: [
          { text: 'Only their eigenvalues', holds: !sameRow },
          { text: 'Only their eigenvalues and first row', holds: sameRow && !agree(ours, theirs) },
          { text: 'Every entry', holds: agree(ours, theirs) },
        ],
        explanation: `Compare them when both have finished. They differ by $${tex(gap, 1)}$ of their size, which is rounding error. The chase **is** a QR step, and the next stop shows why.`,
      },
    };
  },
};

const theorem: Stop = {
  id: 'theorem',
  title: 'The implicit Q theorem',
  spec: chased,
  numbers: true,
  panels: ['inside'],
  write(run) {
    const [step, until] = [run.find('bulge'), endOf(run)];
    const [h, next, q] = [matrixAt(run, 0), matrixAt(run, until), similarityOf(run, 0, until)];
    const forced = [0, 1, 2].map((k) => newDirection(h, q, k));
    const isForced = forced.every((direction, k) => parallel(direction, columnsOf(q, k + 1)));
    return {
      step,
      until,
      text: `Let $Q$ be unitary, and let $A'=Q^HAQ$ be Hessenberg with no zero on its subdiagonal. The **implicit Q theorem** says that the first column of $Q$ then fixes all the others, up to phases (for real numbers, signs).

Call the columns $q_1,q_2,\\dots$ They have length one and are perpendicular. Column 1 of $A'$ has only two entries, $a$ and $b$, so column 1 of $AQ=QA'$ reads $$Aq_1=a\\,q_1+b\\,q_2.$$ Thus $q_2$ must point along what is left of $Aq_1$ without its part along $q_1$. Likewise $Aq_2$ fixes $q_3$, and so on. The chase shows the same: each bulge leaves one angle that clears it.`,
      cue: cueOf(
        'After the first rotation',
        '$H$ is on its way from $A$ to $A$′, and from here on there is no choice. The bulge dictates each rotation.',
      ),
      claims: {
        'each column is forced by those before it': isForced,
        'what is left has the length of the subdiagonal entry': forced.every(
          (direction, k) =>
            abs(entry(next, k + 1, k)) > 0 && near(frobeniusNorm(direction), abs(entry(next, k + 1, k))),
        ),
      },
      question: {
        prompt: `Here what is left of $Aq_1$ has length $${tex(frobeniusNorm(forced[0]))}$. Which entry will have that size after the sweep?`,
        options: [
          [0, 0],
          [1, 0],
          [LAST, LAST - 1],
        ].map(([i, j]) => ({
          text: `(${i + 1}, ${j + 1})`,
          holds: near(abs(entry(next, i, j)), frobeniusNorm(forced[0])),
        })),
        explanation: `It is $b$. Were $b$ zero, nothing would be left and $q_2$ would be free. But then the matrix has split, and we deflate.`,
      },
    };
  },
};

const graded: RunSpec = {
  source: { text: '1e-17 1e-13 0\n1e-13 1e-6 1e-4\n0 1e-4 1' },
  options: { method: 'hessenberg-qr', balance: false, shift: { fixed: 0.7 } },
};

const whyImplicit: Stop = {
  id: 'why-implicit',
  title: 'Why take the implicit road?',
  spec: graded,
  numbers: true,
  write(run) {
    const until = run.find('close');
    const { twin, other } = explicitTwin(graded, until);
    const [given, ours] = [0, until].map((step) => real(matrixAt(run, step), 0, 0));
    const theirs = real(matrixAt(other, other.find('shift-back')), 0, 0);
    const [shift] = run.sweeps[0].shift.value;
    const [weKeep, theyKeep] = [ours, theirs].map((x) => Math.abs(x / given - 1) < 0.01);
    return {
      step: 0,
      until,
      twin,
      text: `The theorem holds for exact numbers, but a computer keeps about 16 digits. Entry (1, 1) of this matrix is $${tex(given)}$, and the shift is $\\mu=${shift}$. The first rotation turns by next to nothing, so the entry should hardly change.

Accuracy is one reason for the implicit road, and cost is the other. The next lessons store a matrix in far fewer numbers than it has entries, and subtracting a shift would spoil that form. A chase needs only one column.`,
      claims: {
        'the first rotation is tiny': abs(toComplex(rotationsAt(run, run.find('open'))[0].s)) < 1e-12,
        'subtracting the shift loses the entry': given - shift === -shift,
      },
      question: {
        prompt: 'Which step still has that entry at the end?',
        options: [
          { text: 'Both', holds: weKeep && theyKeep },
          { text: 'Only the explicit one', holds: !weKeep && theyKeep },
          { text: 'Only the implicit one', holds: weKeep && !theyKeep },
        ],
        explanation: `The chase ends with $${tex(ours)}$, and the explicit step with $${tex(theirs)}$. In 16 digits, $${tex(given)}-${shift}$ is just $-${shift}$, and adding the shift back cannot recover what was lost.`,
      },
    };
  },
};

export const implicit: Lesson = {
  id: 'implicit',
  title: 'Implicit against explicit',
  summary: 'Why a chase is a QR step: the two side by side, ending in the same matrix, and the implicit Q theorem.',
  stops: [explicitStep, powers, firstColumn, sideBySide, theorem, whyImplicit],
};
