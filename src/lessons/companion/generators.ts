import { abs, type Complex, distance } from '../../core/numeric/complex.ts';
import { entry, type Matrix } from '../../core/numeric/matrix.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { matrixOf } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { numberOptions, rankFromUnitary, rotationsOf, scientific, traceOf, upperRank } from './measure.ts';

const method = 'companion-generators';
const SMALL: RunSpec = { source: { example: 'companion', size: 5 }, options: { method, balance: false } };
/** Large enough for a block above the diagonal to have room for more than rank three. */
const ROOMY: RunSpec = { source: { example: 'companion', size: 10 }, options: { method, balance: false } };
const FRAGILE: RunSpec = { source: { example: 'wilkinson-polynomial', size: 20 }, options: { method } };

const allEntries = (a: Matrix, test: (x: Complex, i: number, j: number) => boolean): boolean =>
  Array.from({ length: a.height * a.width }, (_, k) => [Math.floor(k / a.width), k % a.width]).every(([i, j]) =>
    test(entry(a, i, j), i, j),
  );

const stripCount = ({ expression }: Frame): number => (expression.type === 'matrix' && expression.strips?.length) || 0;

export const generators: Lesson = {
  id: 'companion-matrices',
  title: 'Companion matrices keep low rank',
  summary:
    'Roots are eigenvalues of a matrix that a few vectors describe. The first fast method used that, at a price.',
  stops: [
    {
      id: 'roots',
      title: 'Roots are eigenvalues',
      spec: SMALL,
      numbers: true,
      write(run) {
        const frame = run.frame(0);
        const n = frame.size;
        return {
          step: 0,
          text: String.raw`Take $p(x) = x^n + p_{n-1}x^{n-1} + \dots + p_0$. Its **companion matrix** $A$ has ones just below the diagonal, and $-p_{n-1}, \dots, -p_0$ along the first row. Then $\det(xI - A) = p(x)$, so the eigenvalues are the roots. Here $n = ${n}$.

Replace the first row by $(0, \dots, 0, 1)$, and the matrix only moves coordinates round in a cycle. That is **unitary**: it preserves lengths. Putting the row back is a change of rank one, so $A$ is **unitary plus rank one**:
$$A = U + e_1y^H,$$
where $e_1$ is the first column of the identity.`,
          claims: {
            'outside the first row there are only ones below the diagonal': allEntries(
              matrixOf(frame),
              (x, i, j) => i === 0 || distance(x, [i === j + 1 ? 1 : 0, 0]) === 0,
            ),
            'it is unitary plus rank one': rankFromUnitary(frame) === 1,
          },
        };
      },
    },
    {
      id: 'rank',
      title: 'The zeros go, the rank stays low',
      spec: ROOMY,
      panels: ['maps'],
      side: 'upper',
      write(run) {
        const sweeps = 6;
        const until = run.sweeps[sweeps - 1].frames.last;
        const [start, end] = [run.frame(0), run.frame(until)];
        const room = Math.floor(end.size / 2);
        return {
          step: 0,
          until,
          text: `A QR step replaces $A$ by $Q^HAQ$. That keeps the unitary part unitary, and the rank-one part of rank one. It does not keep the zeros: the upper triangle fills up.

So look at ranks instead. Take any block that lies strictly above the diagonal. At the start its rank is at most ${upperRank(start)}, because only its first row is not zero. With order ${end.size}, the squarest block is $${room} \\times ${room}$.`,
          claims: {
            'the first rank is one': upperRank(start) === 1,
            'the upper triangle fills up': allEntries(matrixOf(end), (x, i, j) => j <= i || abs(x) > 1e-10),
            'it stays unitary plus rank one': rankFromUnitary(end) === 1,
            'the bound is reached': upperRank(end) === 3,
          },
          question: {
            prompt: `After ${sweeps} QR steps, what is the largest rank of such a block?`,
            options: numberOptions([1, 3, room], upperRank(end)),
            explanation: `It is ${upperRank(end)}. Below the diagonal, blocks of the Hessenberg matrix $A$ have rank 1, so those of its unitary part have at most 2. A unitary matrix has the same ranks above as below. Putting the rank-one part back adds at most 1. The rank map shows it.`,
          },
        };
      },
    },
    {
      id: 'generators',
      title: 'A step on vectors alone',
      spec: SMALL,
      write(run) {
        const [step, until] = [run.find('generators'), run.find('update')];
        const { size, expression } = run.frame(run.find('similarity'));
        const strips = stripCount(run.frame(step));
        const after = stripCount(run.frame(until));
        return {
          step,
          until,
          text: `A unitary matrix $U$ equals $U^{-H}$, the inverse of its conjugate transpose. Our $A$ nearly does:
$$A = A^{-H} + u_1v_1^H + u_2v_2^H.$$
On and above the diagonal, $A^{-H}$ has rank one, and three vectors $z$, $t$, $w$ give its entries there. Vectors from which entries can be rebuilt are called **generators**. These ${strips} vectors, drawn as strips, hold all of $A$ above the diagonal.

Bini, Daddi and Gemignani (2004) do the QR step on the generators, with ${rotationsOf(expression).length} rotations here. It costs $O(n)$ instead of $O(n^2)$.`,
          claims: {
            'z, t, w and two pairs u, v are drawn': strips === 7,
            'the step has one rotation for each pair of rows': rotationsOf(expression).length === size - 1,
            'the step needs no more generators': after === strips,
          },
          question: {
            prompt:
              'The coefficients have been moved to the last column. The step puts new entries above the diagonal. How many strips are needed after it?',
            options: numberOptions([strips, strips + 2, 2 * strips], after),
            explanation: `Still ${after}: the formula for $A$ survives every unitary similarity. Updating $u$ and $v$ takes only rotations, which never enlarge an error. Updating $z$ and $w$ takes divisions, by numbers that can be tiny.`,
          },
        };
      },
    },
    {
      id: 'breakdown',
      title: 'Fast, but is it safe?',
      spec: FRAGILE,
      write(run) {
        const { status, eigenvalues, sweeps, message = '' } = run.result;
        const n = run.frame(0).size;
        return {
          step: run.find('generators'),
          until: run.length - 1,
          text: String.raw`Now try **Wilkinson’s polynomial**,
$$p(x) = (x-1)(x-2)\cdots(x-${n}).$$
In exact arithmetic the step on generators is an ordinary QR step. A computer rounds every result to about 16 digits.

So the program tests each root before accepting it. Its **backward error** $\eta$ is the smallest relative change in the coefficients that would make it an exact root. If $\eta$ is too large, the run stops and reports a **breakdown**.`,
          claims: { 'a root fails the test of its backward error': message.includes('backward error') },
          question: {
            prompt: 'How does the run end?',
            options: [
              { text: `All ${n} roots are accepted`, holds: status === 'converged' },
              { text: 'Some roots, then a breakdown', holds: status === 'breakdown' && eigenvalues.length > 0 },
              { text: 'No root is accepted', holds: eigenvalues.length === 0 },
            ],
            explanation: `It accepts ${eigenvalues.length} of the ${n} roots. After ${sweeps} steps it has settled on a number that fails the test.`,
          },
        };
      },
    },
    {
      id: 'drift',
      title: 'The generators drift apart',
      spec: FRAGILE,
      panels: ['diagnostics'],
      write(run) {
        const last = run.length - 1;
        const drift = (index: number): number => {
          const before = traceOf(run.frame(run.find('generators')));
          return distance(traceOf(run.frame(index)), before) / abs(before);
        };
        const [early, late] = [drift(run.find('update')), drift(last)];
        return {
          step: last,
          text: `The diagonal is stored, and can also be rebuilt from the generators. The two should agree, but nothing forces them to. The first plot shows their mismatch; the second shows $\\eta$ for the current guess at a root.

Divisions magnify rounding errors, until the generators describe a matrix with other eigenvalues. The **trace**, the sum of the diagonal, shows it too: no similarity changes it. The first step keeps it, but by the end it is off by ${scientific(late)} times its own size.

The cure is to store rotations, which stay unitary however they are rounded.`,
          claims: {
            'one step keeps the trace': early < 1e-13,
            'the trace ends far beyond rounding error': late > 1e-11,
          },
        };
      },
    },
  ],
};
