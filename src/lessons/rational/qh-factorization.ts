import { numericalRank } from '../../core/analysis/numerical-rank.ts';
import { adjoint, fromRows, type Matrix, product, submatrix, toRows } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { agree, ROUNDING } from '../shared/closeness.ts';
import { chainAt, cueOf, gridAt, matrixAt } from '../shared/frames.ts';
import type { LessonRun, Stop } from '../shared/lesson.ts';
import { hasSubdiagonals, inverse, lowerRank, moduli, shifted, transformed } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { base, firstIterate, rowsAt, SHIFT } from './qh-example.ts';

const tex = String.raw;

/** Qᴴ A Q for the Q of a finished factorization. */
function iterateOf(run: LessonRun): Matrix {
  const a = matrixAt(run, 0);
  return transformed(a, chainAt(run, run.length - 1));
}

const EXAMPLE: RunSpec = { source: { example: 'qh-example-3-3' }, options: {}, factorization: 'qh' };
const BAD_Q = fromRows([
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
]);
const typeset = (a: Matrix): string =>
  tex`\begin{pmatrix}${toRows(a)
    .map((row) => row.join('&'))
    .join(tex`\\`)}\end{pmatrix}`;

const freedom: Stop = {
  id: 'freedom',
  title: 'Half a factorization',
  spec: EXAMPLE,
  numbers: true,
  write(run) {
    const a = matrixAt(run, 0);
    const factor = product(adjoint(BAD_Q), a);
    return {
      step: 0,
      text: tex`What does half a step factor? One leg cannot make $A-\mu I$ triangular, but it can make it Hessenberg-like. A **QH factorization** is $A-\mu I=Q\check Z$, with $Q$ unitary and $\check Z$ (“Z check”) Hessenberg-like.

That asks for less, so there are many answers. The matrix $A$ in the diagram is Example 3.3 of the QH paper, by Vandebril, Van Barel and Mastronardi. With $\mu=0$, one answer is

$$Q=${typeset(BAD_Q)},\; \check Z=${typeset(factor)}.$$

This $Q$ only moves the rows round. It looks harmless, so let us take a step with it.`,
      claims: {
        'A and Ž are Hessenberg-like': lowerRank(a) === 1 && lowerRank(factor) === 1,
        'Q Ž is A': agree(product(BAD_Q, factor), a),
      },
    };
  },
};

const badChoice: Stop = {
  id: 'bad-choice',
  title: 'Not every factorization will do',
  spec: { ...EXAMPLE, source: { text: '0 0 1\n0 1 0\n1 0 0' } },
  numbers: true,
  write(run) {
    const [old, a] = [matrixAt(lessonRun(EXAMPLE), 0), matrixAt(run, 0)];
    return {
      step: 0,
      text: tex`We have taken the step: the diagram shows the new $A$, which is $Q^H$ times the old one times $Q$. Its eigenvalues are the same as before.

But a step is of use only if the next can be just as cheap. For that, the new $A$ must be Hessenberg-like too, with rank one in every block of its lower triangle.`,
      cue: cueOf('The new matrix', 'This is $A$ after one step with the $Q$ of the last stop.'),
      claims: {
        'the picture is the iterate': agree(transformed(old, BAD_Q), a),
        'the structure is lost': lowerRank(old) === 1 && lowerRank(a) === 2,
      },
      question: {
        prompt: 'What is the rank of the block in rows 2–3 and columns 1–2?',
        options: [0, 1, 2].map((rank) => ({
          text: `${rank}`,
          holds: rank === numericalRank(submatrix(a, { first: 1, last: 2 }, { first: 0, last: 1 }), ROUNDING),
        })),
        explanation:
          'Neither of its rows is a multiple of the other. The structure is lost, and with it the cheap steps. So we need a rule that picks the right $Q$.',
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
      text: tex`Here is the rule, the paper’s Definition 3.6, on our first matrix. Its columns are parallel below the diagonal, so rotations of columns make it triangular too: $A=R_0P$, with $R_0$ a triangle and $P$ a chain on the **right**. As $P^HP=I$,

$$A-\mu I=(R_0-\mu P^H)\,P.$$

The part in parentheses is Hessenberg. Factoring it as $QR$ leaves no freedom in the ${rowsAt(run, until).length} rotations of $Q$, and $\check Z=RP$.

Play it: $P$ comes out, $Q$ clears the subdiagonal, and $P$ goes back in. Up to phases, $Q^HAQ$ is the matrix at which the chase stopped halfway. This rule keeps the structure in Example 3.3 too.`,
      claims: {
        'the first factor is Hessenberg': hasSubdiagonals(gridAt(run, run.find('clear-entry') - 1), 1),
        'Ž and the iterate are Hessenberg-like': lowerRank(gridAt(run, until)) === 1 && lowerRank(iterateOf(run)) === 1,
        'Example 3.3 keeps its structure': lowerRank(iterateOf(example)) === 1,
        'it is the implicit step': agree(moduli(iterateOf(run)), moduli(firstIterate('qh'))),
      },
    };
  },
};

const ofInverse: Stop = {
  id: 'inverse',
  title: 'Why the structure survives',
  spec: { ...base, factorization: 'qh' },
  panels: ['inside'],
  write(run) {
    const [step, until] = [run.find('clear-entry'), run.find('form-hessenberg-like') - 1];
    const [a, q] = [matrixAt(run, 0), chainAt(run, run.length - 1)];
    const reduced = product(adjoint(q), shifted(inverse(a), 1 / SHIFT));
    return {
      step,
      until,
      text: tex`The reason is in the inverse. Inverting turns an ascending chain into a descending one, so an invertible matrix is Hessenberg-like exactly if its inverse is Hessenberg.

Now multiply $A-\mu I=QRP$ on the right by $A^{-1}=P^HR_0^{-1}$. The chain $P$ cancels:

$$I-\mu A^{-1}=Q\,(RR_0^{-1}).$$

The last factor is a triangle. So $Q$, whose rotations you see clearing a subdiagonal here, makes a **QR step on $A^{-1}$**, with the shift $1/\mu$.

Such a step needs only one chain, and leaves $A^{-1}$ Hessenberg. So it leaves $A$ Hessenberg-like, although no inverse is ever computed.`,
      claims: {
        'the inverse is Hessenberg': hasSubdiagonals(inverse(a), 1),
        'Q makes a QR step on the inverse': hasSubdiagonals(reduced, 0),
        'the inverse stays Hessenberg': hasSubdiagonals(inverse(iterateOf(run)), 1),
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
      text: tex`Last, we try a QH factorization of a Hessenberg matrix, to see how the two ideas meet. Its blocks below the diagonal have rank one, but a block that takes in a diagonal entry can have rank two.

So we work from the top down with one aim only: each rotation must bring one such block down to rank one. After ${rotations} rotations the factor will be Hessenberg-like. We never ask for zeros.`,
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

/** The stops that define the QH step by a factorization. */
export const FACTORIZATION_STOPS: Stop[] = [freedom, badChoice, definition, ofInverse, disguise];
