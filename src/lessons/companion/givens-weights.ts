import { abs, distance, toComplex } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import {
  adjoint,
  difference,
  entry,
  frobeniusNorm,
  identity,
  product,
  submatrix,
  tabulate,
} from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { type MatrixNode, nodesOf, rotationsIn } from '../../core/trace/expression.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { cueOf, matrixOf } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { numberOptions, partNamed, rankFromUnitary, scientific, upperRank } from './measure.ts';

const tex = String.raw;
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

/** How far R − U Vᴴ is from unitary. */
function driftOf(frame: Frame): number {
  const strips = matrices(frame).flatMap(({ strips = [] }) => strips);
  const [u, v] = [0, P].map((first) => tabulate(frame.size, P, (i, j) => toComplex(strips[first + j].values[i])));
  const w = difference(evaluate(partNamed(frame, 'R'), frame.size), product(u, adjoint(v)));
  return frobeniusNorm(difference(product(adjoint(w), w), identity(frame.size)));
}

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
          text: tex`A **matrix polynomial** of degree $d$ has $p \times p$ matrices as coefficients:
$$F(x) = x^dI + x^{d-1}A_{d-1} + \dots + A_0.$$
Its eigenvalues are the $x$ for which $F(x)$ has no inverse. For a vibrating structure, they give the frequencies.

They are also the eigenvalues of the **block companion matrix** $A$. It has identity blocks where a companion matrix has ones, and the negated coefficients in its first $p$ rows. Changing only those rows makes it a cycle, so it is unitary plus rank $p$.

Here $p = ${P}$ and $d = ${size / P}$, so the order is $N = pd = ${size}$.`,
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
        const [before, after] = [step, until].map((index) => rotationsIn(run.frame(index).expression).length);
        const { size } = run.frame(step);
        return {
          step,
          until,
          text: tex`We move the coefficients to the last columns, and factor the matrix as $QR$. Clearing a subdiagonal takes one chain, so $Q$ has ${P} chains, with ${before} rotations in all. (The next stop explains the **w** in $R$, and the strips.)

A QR step is cheapest on a Hessenberg matrix, which needs only one chain. So a spare rotation is taken off the left end by a similarity, and returns on the right. It passes through $R$, drops by turnovers in $Q$, and goes round until it fuses at the bottom. Then the next one follows.`,
          claims: {
            'Q starts with two chains': before === size - 1 + (size - 2),
            'one chain is left': after === size - 1,
          },
          question: {
            prompt: 'How many rotations does $Q$ have once the matrix is Hessenberg?',
            options: numberOptions([0, size - 1, before], after),
            explanation: `${after}: one for each entry of the subdiagonal. With none, the matrix would be triangular and the problem solved. The last move, a restoration, only tidies $R$; we come to it later.`,
          },
        };
      },
    },
    {
      id: 'weights',
      title: 'A triangle in a band',
      spec: ROOMY,
      write(run) {
        const frame = run.frame(run.sweeps[P].frames.first - 1);
        const rank = upperRank(frame, partNamed(frame, 'R'));
        return {
          step: frame.index,
          text: tex`The triangle $R$ is unitary plus rank $p$ too: $R = W + UV^H$, where $W$ is unitary, and the strips $U$ and $V$ have $p$ columns each. So its blocks above the diagonal have rank at most $2p$. At order ${frame.size}, after ${P} QR steps, the largest such rank is ${rank}.

A block of rank ${rank} has only ${rank} independent columns, so rotations of columns can squeeze it into ${rank}. The numbers left there are the **weights**, drawn as **w**. The flat blue brackets are the rotations that spread them out again.

This is the **Givens-weight form**. Each row keeps its diagonal entry and at most ${width(frame)} weights, so storage grows like $Np$ instead of $N^2$.`,
          cue: cueOf(
            'The Givens-weight form',
            'Each row of $R$ is a diagonal entry, some weights, and rotations of columns.',
          ),
          claims: {
            'R − U Vᴴ is unitary': driftOf(frame) < 1e-12,
            'the rank is 2p': rank === 2 * P,
            'the band is as wide as the rank': width(frame) === rank,
          },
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
          text: tex`A QR step has begun, and the misfit must pass through $R$ without unpacking it. That takes four small moves.

**Regress** spreads out the upper row’s weights just enough to line up with the next row. **Bulge** applies the misfit to columns ${row + 1} and ${row + 2} of those two rows. **Eliminate** clears the bulge by a rotation of the rows, which is the new misfit. **Concatenate** adds the old misfit to the column rotations of any rows higher up, which saves multiplying it into them.`,
          cue: cueOf(
            'The misfit',
            'It stands right of $R$, and is about to pass through.',
            rotationsIn(run.frame(step).expression).slice(-1),
          ),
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
            explanation: tex`Mixing the two columns carries part of row ${i + 1}’s diagonal entry into column ${j + 1}, just as in a full triangle. But only two short rows were touched, so the cost is $O(p)$ instead of $O(N)$.`,
          },
        };
      },
    },
    {
      id: 'inside-pass',
      title: 'Why two short rows are enough',
      spec: SMALL,
      panels: ['inside'],
      write(run) {
        const bulged = run.frame(run.find('bulge', run.sweeps[1].frames.first));
        const cleared = run.frame(bulged.index + 1);
        const [[i, j]] = bulgesOf(bulged);
        const r = evaluate(partNamed(bulged, 'R'), bulged.size);
        const [pivot, bulge] = [entry(r, j, j), entry(r, i, j)].map(abs);
        const length = abs(entry(evaluate(partNamed(cleared, 'R'), cleared.size), j, j));
        return {
          step: bulged.index,
          until: cleared.index,
          text: tex`Here is the middle of such a pass, in the second QR step. The picture under the diagram shows the $2 \times 2$ block of $R$ in rows ${j + 1}–${i + 1}.

This block alone decides the new misfit. Once the old one is multiplied in, the block’s first column holds a diagonal entry of size ${formatReal(pivot, 3)} and a bulge of size ${formatReal(bulge, 3)}. The new misfit turns this pair onto the axis, and leaves its length, ${formatReal(length, 3)}, on the diagonal.

The rest of the two rows must turn along. But regressing gave both rows the same column rotations, and mixing rows before or after mixing columns comes to the same. So it is enough to mix their few weights.`,
          claims: {
            'the length of the pair is kept': Math.abs(Math.hypot(pivot, bulge) - length) < 1e-14 * length,
            'the product is unchanged': change(bulged, cleared) < 1e-13,
          },
        };
      },
    },
    {
      id: 'restore',
      title: 'The band widens',
      spec: ROOMY,
      panels: ['diagnostics'],
      conceals: 'panels',
      write(run) {
        const start = run.frame(run.sweeps[0].frames.first - 1);
        const restored = run.frame(run.find('restore', start.index + 1));
        const wide = run.frame(restored.index - 1);
        return {
          step: wide.index,
          until: restored.index,
          text: tex`Concatenating is cheap, but it leaves a debt. Each QR step adds column rotations, and widens the band of weights. After ${wide.sweep} steps, the widest row has gone from ${width(start)} weights to ${width(wide)}. Left alone, the weights would fill the triangle, and the speed would be lost.

So every $p$ steps, the method of Delvaux, Frederix and Van Barel does a **restoration**. It rebuilds the form from what is known about $R$: that it is unitary plus rank $p$.`,
          cue: cueOf('A wide band', 'The step is over, and the restoration comes next.'),
          claims: {
            'each step adds a weight': width(wide) === width(start) + wide.sweep,
            'the restoration comes after p steps': wide.sweep === P,
            'the true rank has not grown': upperRank(wide, partNamed(wide, 'R')) === 2 * P,
            'the matrix changes only by rounding': change(wide, restored) < 1e-12,
          },
          question: {
            prompt: 'How many weights does the widest row have after the restoration?',
            options: numberOptions([P, width(start), width(wide)], width(restored)),
            explanation: tex`${width(restored)}, which is $2p$. The true rank never grew; only its description did. That makes the sawtooth in the first plot.`,
          },
        };
      },
    },
    {
      id: 'inside-restoration',
      title: 'Inside a restoration',
      spec: SMALL,
      panels: ['inside'],
      write(run) {
        const restored = run.frame(run.find('restore', run.sweeps[0].frames.first));
        const wide = run.frame(restored.index - 1);
        return {
          step: restored.index,
          text: tex`How can the band shrink, if nobody decides which weights are negligible? Press **Take it apart** under the diagram, and go through the stages.

The matrix $R - UV^H$ should be unitary. Below the diagonal $R$ is zero, so there it has the rank $p$ of $UV^H$. So a few chains of rotations factor it as $WS$, with $W$ unitary and $S$ a triangle.

But a unitary triangle with a positive diagonal is $I$, so $S$ holds only rounding errors and can go. The chains give the upper part of $W$ with $p$ weights in a row, and adding $UV^H$ back brings $p$ more.

Here the product changes by only ${scientific(change(wide, restored))} of its size. The method has no proof that this always stays small, so the program checks its answer.`,
          claims: {
            'R − U Vᴴ is unitary before and after': [wide, restored].every((frame) => driftOf(frame) < 1e-12),
            'the band ends with 2p weights': width(restored) === 2 * P && width(wide) > 2 * P,
            'the matrix changes only by rounding': change(wide, restored) < 1e-12,
          },
        };
      },
    },
  ],
};
