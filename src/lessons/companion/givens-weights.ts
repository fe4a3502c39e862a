import { distance } from '../../core/numeric/complex.ts';
import { difference, entry, frobeniusNorm, submatrix } from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { type MatrixNode, nodesOf } from '../../core/trace/expression.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { matrixOf } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { numberOptions, partNamed, rankFromUnitary, rotationsOf, upperRank } from './measure.ts';

const P = 2;
const ofOrder = (size: number): RunSpec => ({
  source: { example: 'block-companion', size, rank: P },
  options: { method: 'givens-weight', balance: false },
});
const SMALL = ofOrder(6);
/** Large enough for the band to widen without reaching the last column. */
const ROOMY = ofOrder(12);

const matrices = ({ expression }: Frame): MatrixNode[] => nodesOf(expression).filter((node) => node.type === 'matrix');

/** The most that any row stores beside its diagonal entry. */
const width = (frame: Frame): number =>
  Math.max(...matrices(frame).flatMap(({ compact = [] }) => compact.map(({ values }) => values.length - 1)));

const bulgesOf = (frame: Frame): [number, number][] => matrices(frame).flatMap(({ bulges = [] }) => bulges);

const change = (before: Frame, after: Frame): number =>
  frobeniusNorm(difference(matrixOf(after), matrixOf(before))) / frobeniusNorm(matrixOf(before));

export const givensWeights: Lesson = {
  id: 'givens-weights',
  title: 'Block companion matrices and Givens weights',
  summary: 'When the coefficients are matrices, a narrow band and some rotations stand in for a whole triangle.',
  stops: [
    {
      id: 'blocks',
      title: 'Coefficients that are matrices',
      spec: SMALL,
      write(run) {
        const frame = run.frame(0);
        const { size } = frame;
        const a = matrixOf(frame);
        return {
          step: 0,
          text: String.raw`A **matrix polynomial** has $p \times p$ matrices as coefficients:
$$P(x) = x^dI + x^{d-1}A_{d-1} + \dots + A_0.$$
Its eigenvalues are the $x$ for which $P(x)$ is singular. For a vibrating structure, they give the frequencies.

They are also the eigenvalues of the **block companion matrix**, which has identity blocks where a companion matrix has ones, and the negated coefficients in its first $p$ rows. It is unitary plus rank $p$. Here $p = ${P}$ and $d = ${size / P}$, so the order is $N = pd = ${size}$.`,
          claims: {
            'the identity blocks lie p rows below the diagonal': Array.from({ length: size - P }, (_, j) =>
              distance(entry(a, j + P, j), [1, 0]),
            ).every((x) => x === 0),
            'nothing else lies below the first p rows':
              Math.abs(
                frobeniusNorm(submatrix(a, { first: P, last: size - 1 }, { first: 0, last: size - 1 })) ** 2 -
                  (size - P),
              ) < 1e-13,
            'it is unitary plus rank p': rankFromUnitary(frame) === P,
            'there are pd eigenvalues': run.result.eigenvalues.length === size,
          },
        };
      },
    },
    {
      id: 'reduction',
      title: 'One chain is enough',
      spec: SMALL,
      write(run) {
        const [step, until] = [run.find('factor'), run.sweeps[0].frames.first - 1];
        const [before, after] = [step, until].map((index) => rotationsOf(run.frame(index).expression).length);
        const { size } = run.frame(step);
        return {
          step,
          until,
          text: `Factor the matrix as $QR$, with $R$ upper triangular. Clearing each subdiagonal takes one **chain**: a staircase of rotations, each a row lower than the last. So $Q$ has ${P} chains, with ${before} rotations in all. (The **w** in $R$ are for the next stop.)

QR steps are cheapest on a Hessenberg matrix, which has one subdiagonal. To get there, a spare rotation is taken off the left by a similarity, and returns on the right. It passes through $R$, drops by turnovers in $Q$, and goes round until it fuses at the bottom.`,
          claims: {
            'Q starts with two chains': before === size - 1 + (size - 2),
            'one chain is left': after === size - 1,
          },
          question: {
            prompt: 'How many rotations does $Q$ have once the matrix is Hessenberg?',
            options: numberOptions([0, size - 1, before], after),
            explanation: `${after}: one for each entry of the subdiagonal. With none, the matrix would be triangular and the problem solved.`,
          },
        };
      },
    },
    {
      id: 'weights',
      title: 'A triangle in a band',
      spec: ROOMY,
      write(run) {
        const frame = run.frame(run.sweeps[P].frames.first);
        const rank = upperRank(frame, partNamed(frame, 'R'));
        return {
          step: frame.index,
          text: `$R$ is unitary plus rank $p$ too, so its blocks above the diagonal have rank at most $2p$. Here, at order ${frame.size} and after ${frame.sweep - 1} QR steps, the largest such rank is ${rank}.

Rotating the columns of a block of rank ${rank} can squeeze it into ${rank} columns. The numbers left there are the **weights**, drawn as **w**. The flat brackets are the column rotations, also called Givens rotations, that spread them out again.

This is the **Givens-weight form**. Each row keeps its diagonal entry and at most ${width(frame)} weights. The strips $U$ and $V$ hold the rank-$p$ part. So storage grows like $Np$ instead of $N^2$.`,
          claims: { 'the rank is 2p': rank === 2 * P, 'the band is as wide as the rank': width(frame) === rank },
        };
      },
    },
    {
      id: 'pass',
      title: 'Passing through weights',
      spec: SMALL,
      write(run) {
        const step = run.find('open-fusion');
        const bulged = run.frame(run.find('bulge', step));
        const end = run.frame(run.find('concatenate', step));
        const [[i, j]] = bulgesOf(bulged);
        const { row } = bulged;
        const r = evaluate(partNamed(end, 'R'), end.size);
        return {
          step,
          until: end.index,
          text: `A QR step has begun. The **misfit**, the rotation being chased, stands right of $R$ and must pass through it. That takes four small moves.

**Regress:** spread out the upper row’s weights just enough to line up with the next row. **Bulge:** apply the misfit to columns ${row + 1} and ${row + 2} of those two rows. **Eliminate:** remove the bulge by a rotation of the rows, which is the new misfit. **Concatenate:** rows higher up, if any, need the old misfit too, so it just joins their list of column rotations.`,
          claims: {
            'the four moves come in this order':
              [1, 2, 3, 4].map((k) => run.frame(step + k).op).join() === 'regress,bulge,eliminate,concatenate',
            'R is triangular again': distance(entry(r, i, j), [0, 0]) === 0,
            'the product is unchanged': change(run.frame(step), end) < 1e-13,
          },
          question: {
            prompt: 'Where in $R$ does the bulge appear?',
            options: [
              [row + 1, row],
              [row + 2, row],
              [row + 2, row + 1],
            ].map(([a, b]) => ({ text: `Row ${a + 1}, column ${b + 1}`, holds: a === i && b === j })),
            explanation: `Mixing the two columns carries part of row ${i + 1}’s diagonal entry into column ${j + 1}, just as in a full triangle. But only two short rows were touched, so the cost is $O(p)$ instead of $O(N)$.`,
          },
        };
      },
    },
    {
      id: 'restore',
      title: 'The band widens',
      spec: ROOMY,
      panels: ['diagnostics'],
      write(run) {
        const start = run.frame(run.sweeps[0].frames.first - 1);
        const restored = run.frame(run.find('restore', start.index + 1));
        const wide = run.frame(restored.index - 1);
        return {
          step: wide.index,
          until: restored.index,
          text: `Each QR step adds rotations to the lists, and widens the band. After ${wide.sweep} steps, the widest row has gone from ${width(start)} weights to ${width(wide)}. Left alone, the weights would fill the triangle, and the speed would be lost.

So every $p$ steps, the method of Delvaux, Frederix and Van Barel does a **restoration**. It rebuilds the form from what is known about $R$: that it is unitary plus rank $p$.`,
          claims: {
            'each step adds a weight': width(wide) === width(start) + wide.sweep,
            'the restoration comes after p steps': wide.sweep === P,
            'the true rank has not grown': upperRank(wide, partNamed(wide, 'R')) === 2 * P,
            'the matrix changes only by rounding': change(wide, restored) < 1e-12,
          },
          question: {
            prompt: 'How many weights does the widest row have after the restoration?',
            options: numberOptions([P, width(start), width(wide)], width(restored)),
            explanation: `${width(restored)}, which is $2p$. The true rank never grew; only its description did. Hence the sawtooth in the first plot. Restoring adds rounding errors, and the method comes with no proof that they stay small, so the program checks its answer.`,
          },
        };
      },
    },
  ],
};
