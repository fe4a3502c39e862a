import { adjoint, fromRows, type Matrix, product } from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { gridAt, matrixAt, nodesAt } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop } from '../shared/lesson.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { agree, countOf, hasSubdiagonals, lowerRank, moduli, sweepSpan, transformed } from './measure.ts';

const tex = String.raw;
const SHIFT = 1;
const base: RunSpec = {
  source: { example: 'hessenberg-like', size: 5 },
  options: { shift: { fixed: SHIFT }, balance: false, maxSweeps: 1 },
};

const rowsAt = (run: LessonRun, step: number): number[] => nodesAt(run, step, 'rotation').map(({ row }) => row);

/** How often a pattern of rotations, read from the left, turns at a top and at a bottom. */
function tips(rows: number[]): string {
  const slopes = rows
    .slice(1)
    .map((row, k) => Math.sign(row - rows[k]))
    .filter(Boolean);
  return slopes
    .slice(1)
    .map((slope, k) => (slope === slopes[k] ? '' : slope > 0 ? '∧' : '∨'))
    .join('');
}

function firstIterate(method: 'qh' | 'hessenberg-qr', spec = base): Matrix {
  const run = lessonRun({ source: spec.source, options: { ...spec.options, method } });
  return matrixAt(run, sweepSpan(run, 1).until);
}

/** Qᴴ A Q for the Q of a finished factorization. */
function iterateOf(run: LessonRun): Matrix {
  const a = matrixAt(run, 0);
  return transformed(a, evaluate({ type: 'product', factors: nodesAt(run, run.length - 1, 'rotation') }, a.height));
}

const wedge: Stop = {
  id: 'wedge',
  title: 'A shift doubles the work',
  spec: { ...base, factorization: 'wedge' },
  write(run) {
    const [step, until, n] = [run.find('clear-entry') - 1, run.length - 1, run.frame(0).size];
    const [leg, total] = [rowsAt(run, step).length, rowsAt(run, until).length];
    return {
      step,
      until,
      text: tex`A QR step factors $A-\mu I=QR$, with $Q$ unitary and $R$ triangular, and moves on to $Q^HAQ$.

Our $A$, of order $n$ = ${n}, is **Hessenberg-like**: every block taken from its lower triangle, diagonal included, has rank one at most. So ${leg} rotations, working from the bottom up, would make $A$ itself triangular.

But the shift $\mu$ = ${SHIFT} has changed the diagonal. The picture shows $A-\mu I$ with those ${leg} rotations taken out: one subdiagonal is left. (Captions write $A=Z+D$. For now the diagonal matrix $D$ is zero.)`,
      claims: {
        'A is Hessenberg-like': lowerRank(matrixAt(run, 0)) === 1,
        'the leg makes A triangular': hasSubdiagonals(
          product(adjoint(evaluate({ type: 'product', factors: nodesAt(run, step, 'rotation') }, n)), matrixAt(run, 0)),
          0,
        ),
        'one subdiagonal is left': hasSubdiagonals(gridAt(run, step), 1) && !hasSubdiagonals(gridAt(run, step), 0),
        'it ends as a ∧ and a triangle': tips(rowsAt(run, until)) === '∧' && hasSubdiagonals(gridAt(run, until), 0),
      },
      question: {
        prompt: 'How many rotations will $Q$ have once the rest is triangular?',
        options: [n, 2 * n - 2, (n * (n - 1)) / 2].map((count) => ({ text: `${count}`, holds: count === total })),
        explanation: tex`Each subdiagonal entry costs one more, from the top down. The ${total} brackets rise and then fall: the **$\wedge$ pattern**, with $2n-2$ rotations. A Hessenberg matrix needs only $n-1$.`,
      },
    };
  },
};

const vee: Stop = {
  id: 'vee',
  title: 'From ∧ to ∨',
  spec: { ...base, factorization: 'vee' },
  write(run) {
    const [step, until] = [run.find('fusion') - 1, run.length - 1];
    const [before, after] = [rowsAt(run, step), rowsAt(run, until)];
    const turnovers = countOf(run, 'turnover', step, until);
    return {
      step,
      until,
      text: tex`The same $Q$ can be written in another order. The two rotations at the tip of the $\wedge$ act on the same rows, so they fuse. After that, each turnover carries one rotation of the right leg across the left leg.

When the legs have changed sides, the brackets fall and then rise: the **$\vee$ pattern**. Now the leg that the shift called for comes first.`,
      claims: {
        'a ∧ becomes a ∨': tips(before) === '∧' && tips(after) === '∨',
        'there is one fusion': countOf(run, 'fusion', step, until) === 1,
        'Q R and R are unchanged':
          agree(matrixAt(run, step), matrixAt(run, until)) && agree(gridAt(run, step), gridAt(run, until)),
      },
      question: {
        prompt: tex`The $\wedge$ has ${before.length} rotations. How many will the $\vee$ have?`,
        options: [before.length / 2, before.length - 1, before.length].map((count) => ({
          text: `${count}`,
          holds: count === after.length,
        })),
        explanation: `The fusion saves one, and each of the ${turnovers} turnovers trades three rotations for three. $Q$ and $R$ are the same matrices as before.`,
      },
    };
  },
};

const cutShort: Stop = {
  id: 'cut-short',
  title: 'Stop halfway',
  spec: { ...base, options: { ...base.options, method: 'qr-vee' } },
  write(run) {
    const { step, until: end } = sweepSpan(run, 1);
    const until = run.find('close-fusion');
    const [half, all] = [until, end].map((last) => countOf(run, 'similarity', step, last));
    const rank = lowerRank(matrixAt(run, until));
    return {
      step,
      until,
      text: tex`Now a whole QR step in the $\vee$ order. The picture shows $A$ itself, stored as a chain of rotations times a triangle.

The step has two halves. First a rotation chosen by the shift is chased from top to bottom, in ${half} similarities. Then ${all - half} more climb back up. That second half is a QR step with no shift at all.

Suppose that we stop after the first half.`,
      claims: {
        'the halves are equally long': all === 2 * half,
        'the first half is a QH step': agree(matrixAt(run, until), firstIterate('qh')),
        'the second half is an unshifted QR step': agree(
          matrixAt(run, end),
          product(
            gridAt(run, until),
            evaluate({ type: 'product', factors: nodesAt(run, until, 'rotation') }, run.frame(0).size),
          ),
        ),
      },
      question: {
        prompt: 'What kind of matrix do we have at that point?',
        options: [
          { text: 'Hessenberg-like again', holds: rank === 1 },
          { text: 'One with blocks of rank two, which the second half must repair', holds: rank === 2 },
          { text: 'One with no rank structure', holds: rank > 2 },
        ],
        explanation: `It is one chain times a triangle again, so the next step could start here. This half is the **QH step**: ${half} similarities instead of ${all}.`,
      },
    };
  },
};

const badChoice: Stop = {
  id: 'bad-choice',
  title: 'Not every factorization will do',
  spec: { source: { text: '0 0 1\n0 1 0\n1 0 0' }, options: {}, factorization: 'qh' },
  numbers: true,
  write(run) {
    const a = matrixAt(lessonRun({ source: { example: 'qh-example-3-3' }, options: {}, factorization: 'qh' }), 0);
    const q = fromRows([
      [0, 0, 1],
      [1, 0, 0],
      [0, 1, 0],
    ]);
    const rank = lowerRank(matrixAt(run, 0));
    return {
      step: 0,
      text: tex`A **QH factorization** is $A-\mu I=Q\check Z$, with $\check Z$ only Hessenberg-like, not triangular. There are many: any rotation of the last two rows leaves $\check Z$ Hessenberg-like.

Example 3.3 of the QH paper (Vandebril, Van Barel and Mastronardi) shows the danger. With $\mu=0$, take

$$B=\begin{bmatrix}0&1&0\\1&0&0\\0&0&1\end{bmatrix},\; Q=\begin{bmatrix}0&0&1\\1&0&0\\0&1&0\end{bmatrix}.$$

Both $B$ and $\check Z=Q^HB$ are Hessenberg-like. Yet the next matrix, $Q^HBQ$, is the one in the picture. Its lower left $2\times2$ block has rank ${rank}. The structure is lost, and with it the cheap steps.`,
      claims: {
        'B and Ž are Hessenberg-like': lowerRank(a) === 1 && lowerRank(product(adjoint(q), a)) === 1,
        'the picture is the iterate': agree(transformed(a, q), matrixAt(run, 0)),
        'the structure is lost': rank === 2,
      },
    };
  },
};

const definition: Stop = {
  id: 'definition',
  title: 'The right factorization',
  spec: { ...base, factorization: 'qh' },
  write(run) {
    const until = run.length - 1;
    const example = lessonRun({ ...base, source: { example: 'qh-example-3-3' }, factorization: 'qh' });
    return {
      step: run.find('subtract-shift'),
      until,
      text: tex`The paper's Definition 3.6 removes the freedom. Write $A=R_0P$, with $R_0$ triangular and $P$ a chain of rotations on the **right**. Then

$$A-\mu I=(R_0-\mu P^H)\,P.$$

The first factor is Hessenberg. Factoring it as $QR$ fixes all ${rowsAt(run, until).length} rotations of $Q$, the last included, and $\check Z=RP$.

Play it: $P$ comes out, $Q$ clears the subdiagonal, and $P$ goes back in. With this $Q$ the next matrix is Hessenberg-like, in Example 3.3 too. Up to phases (factors of modulus one), it is the matrix at which we stopped halfway.`,
      claims: {
        'the first factor is Hessenberg': hasSubdiagonals(gridAt(run, run.find('clear-entry') - 1), 1),
        'Ž and the iterate are Hessenberg-like': lowerRank(gridAt(run, until)) === 1 && lowerRank(iterateOf(run)) === 1,
        'Example 3.3 keeps its structure': lowerRank(iterateOf(example)) === 1,
        'it is the implicit step': agree(moduli(iterateOf(run)), moduli(firstIterate('qh'))),
      },
    };
  },
};

const hessenbergSpec: RunSpec = {
  ...base,
  source: { example: 'random-hessenberg', size: 5 },
  factorization: 'hessenberg-qh',
};

const disguise: Stop = {
  id: 'disguise',
  title: 'Hessenberg QR is QH in disguise',
  spec: hessenbergSpec,
  write(run) {
    const [step, until] = [run.find('subtract-shift'), run.find('close') - 1];
    const grid = gridAt(run, until);
    const zeros = (a: Matrix): number => moduli(a).data.filter((x, k) => k % 2 === 0 && x === 0).length;
    const [made, rotations] = [zeros(grid) - zeros(gridAt(run, step)), rowsAt(run, until).length];
    return {
      step,
      until,
      text: tex`Last, try a QH factorization of a Hessenberg matrix. Its blocks below the diagonal have rank one, but a block that takes in a diagonal entry can have rank two.

So we work from the top down with one aim only: each rotation must bring one such block down to rank one. After ${rotations} rotations the factor will be Hessenberg-like. Nobody has asked for zeros.`,
      claims: {
        'the rank falls from two to one': lowerRank(gridAt(run, step)) === 2 && lowerRank(grid) === 1,
        'one more rotation leaves a triangle': hasSubdiagonals(gridAt(run, until + 1), 0),
        'the step is that of Hessenberg QR': agree(
          moduli(iterateOf(run)),
          moduli(firstIterate('hessenberg-qr', hessenbergSpec)),
        ),
      },
      question: {
        prompt: 'What will these rotations do to the subdiagonal?',
        options: [
          { text: 'Fill the triangle below it', holds: made < 0 },
          { text: 'Change its entries, but clear none', holds: made === 0 },
          { text: 'Clear one entry each', holds: made === rotations },
        ],
        explanation:
          'A row can be parallel to the next, which starts with zeros, only if it has those zeros too. So these are the rotations of QR. Step once more: with the free last rotation chosen as QR chooses it, this is exactly a Hessenberg QR step.',
      },
    };
  },
};

export const qhStep: Lesson = {
  id: 'qh-step',
  title: 'QH: a QR step cut short',
  summary: 'The ∧ and ∨ patterns, and why half of the rotations are enough.',
  stops: [wedge, vee, cutShort, badChoice, definition, disguise],
};
