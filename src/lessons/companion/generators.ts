import { abs, add, type Complex, conjugate, distance, multiply, toComplex } from '../../core/numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, product, tabulate } from '../../core/numeric/matrix.ts';
import { nodesOf, rotationsIn, type Strip } from '../../core/trace/expression.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { cueOf, matrixOf } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { numberOptions, rankFromUnitary, scientific, traceOf, upperRank } from './measure.ts';

const tex = String.raw;
const method = 'companion-generators';
const SMALL: RunSpec = { source: { example: 'companion', size: 5 }, options: { method, balance: false } };
/** Large enough for a block above the diagonal to have room for more than rank three. */
const ROOMY: RunSpec = { source: { example: 'companion', size: 10 }, options: { method, balance: false } };
const FRAGILE: RunSpec = { source: { example: 'wilkinson-polynomial', size: 20 }, options: { method } };

const allEntries = (a: Matrix, test: (x: Complex, i: number, j: number) => boolean): boolean =>
  Array.from({ length: a.height * a.width }, (_, k) => [Math.floor(k / a.width), k % a.width]).every(([i, j]) =>
    test(entry(a, i, j), i, j),
  );

const stripsOf = ({ expression }: Frame): Strip[] =>
  nodesOf(expression).flatMap((node) => (node.type === 'matrix' && node.strips) || []);

const namesOf = (frame: Frame): string =>
  stripsOf(frame)
    .map(({ name }) => name)
    .join(' ');

/** How far the strips are from giving the entries above the diagonal by the formula in the text. */
function missOfStrips(frame: Frame): number {
  const [z, t, w, u1, u2, v1, v2] = stripsOf(frame).map(({ values }) => values.map(toComplex));
  const a = matrixOf(frame);
  const miss = tabulate(a.height, a.width, (i, j) => {
    if (j <= i) return 0;
    const terms = [
      t.slice(i, j).reduce(multiply, multiply(z[i], w[j])),
      multiply(u1[i], conjugate(v1[j])),
      multiply(u2[i], conjugate(v2[j])),
    ];
    return distance(entry(a, i, j), terms.reduce(add));
  });
  return frobeniusNorm(miss) / frobeniusNorm(a);
}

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
          text: tex`An eigenvalue solver can also find the roots of a polynomial of degree $n$,
$$f(x) = x^n + a_{n-1}x^{n-1} + \dots + a_0.$$
Its **companion matrix** $A$ has ones just below the diagonal, and $-a_{n-1}, \dots, -a_0$ along the first row. Here $n = ${n}$, and the coefficients are random complex numbers.

Why this matrix? Multiply $A$ by the vector $(x^{n-1}, \dots, x, 1)$. The ones move each power down a place, which multiplies it by $x$. The first row gives $x^n - f(x)$.

So the vector is multiplied by $x$ exactly when $f(x) = 0$. Every root is an eigenvalue.`,
          claims: {
            'outside the first row there are only ones below the diagonal': allEntries(
              matrixOf(frame),
              (x, i, j) => i === 0 || distance(x, [i === j + 1 ? 1 : 0, 0]) === 0,
            ),
            'the powers of a root are an eigenvector': run.result.eigenvalues.every((x) => {
              const powers = tabulate(n, 1, (i) => new Array<Complex>(n - 1 - i).fill(x).reduce(multiply, [1, 0]));
              return allEntries(
                product(matrixOf(frame), powers),
                (y, i) => distance(y, multiply(x, entry(powers, i, 0))) < 1e-10,
              );
            }),
          },
        };
      },
    },
    {
      id: 'nearly-unitary',
      title: 'Almost a unitary matrix',
      spec: SMALL,
      numbers: true,
      write(run) {
        const frame = run.frame(0);
        return {
          step: 0,
          text: tex`This matrix is made of only $n$ numbers. Ordinary QR steps ignore that: they store $n^2$ entries, and take $O(n^3)$ work in all. To do better, we need a structure that the steps keep.

Replace the first row by $(0, \dots, 0, 1)$, and the matrix only moves coordinates round in a cycle. That keeps lengths, so it is a unitary matrix. Call it $W$.

Putting the row back is a change of rank one, so $A$ is **unitary plus rank one**:
$$A = W + e_1y^H.$$
Here $e_1$ is the first column of $I$, and the row $y^H$ is the difference between the two first rows.`,
          claims: {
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
          text: tex`A QR step replaces $A$ by $Q^HAQ$. A product of unitary matrices is unitary, and a column times a row stays a column times a row. So $A$ stays unitary plus rank one. But it loses its zeros: the upper triangle fills up.

So look at ranks instead, in the blocks that lie wholly above the diagonal. At the start their rank is at most ${upperRank(start)}, because only their first row is not zero. At order ${end.size}, such a block can be as large as $${room} \times ${room}$.`,
          claims: {
            'the first rank is one': upperRank(start) === 1,
            'the upper triangle fills up': allEntries(matrixOf(end), (x, i, j) => j <= i || abs(x) > 1e-10),
            'it stays unitary plus rank one': rankFromUnitary(end) === 1,
            'the bound is reached': upperRank(end) === 3,
          },
          question: {
            prompt: `After ${sweeps} QR steps, what is the largest rank of such a block?`,
            options: numberOptions([1, 3, room], upperRank(end)),
            explanation: tex`It is ${upperRank(end)}. Below the diagonal, blocks of the Hessenberg matrix $A$ have rank 1, so those of its unitary part have at most 2. A unitary matrix has the same ranks above as below. Putting the rank-one part back adds at most 1. See the green cells of the rank map.`,
          },
        };
      },
    },
    {
      id: 'generators',
      title: 'Seven vectors hold the triangle',
      spec: SMALL,
      write(run) {
        const frame = run.frame(run.find('generators'));
        return {
          step: frame.index,
          text: tex`Bini, Daddi and Gemignani (2004) put the coefficients in the last column, and store generators: vectors from which entries can be rebuilt.

Write $A^{-H}$ for the inverse of $A^H$. A unitary matrix equals its own $A^{-H}$. Ours nearly does, for with two pairs of vectors,
$$A = A^{-H} + u_1v_1^H + u_2v_2^H.$$
The caption joins these pairs into $UV^H$.

Above the diagonal, $A^{-H}$ has rank one, as the inverse of a Hessenberg matrix has below it. Three more vectors give its entry in row $i$ and column $j$ as $z_i\,t_i\cdots t_{j-1}\,w_j$.

That makes ${stripsOf(frame).length} vectors, each drawn as a **strip** beside the matrix. They give every entry of $A$ above the diagonal.`,
          claims: {
            'z, t, w and two pairs u, v are drawn': namesOf(frame) === 'z t w u₁ u₂ v₁ v₂',
            'they give the upper triangle': missOfStrips(frame) < 1e-14,
          },
        };
      },
    },
    {
      id: 'factor',
      title: 'A step on vectors alone',
      spec: SMALL,
      write(run) {
        const [step, until] = [run.find('shift', run.sweeps[0].frames.first), run.find('similarity') - 1];
        const end = run.frame(until);
        const rotations = rotationsIn(end.expression).length;
        return {
          step,
          until,
          text: tex`This method does not chase. It factors $A - \mu I = QR$ explicitly, and then forms $RQ + \mu I$. In this first step the shift $\mu$ is 0.

A rotation mixes two rows of $A$, which would take about $n$ operations. But right of the diagonal, the two rows are combinations of the same three rows, made of $t$, $w$, $v_1$ and $v_2$. The amounts are their entries of $z$, $u_1$ and $u_2$. So it is enough to mix two entries in each of those ${stripsOf(end).length} strips. The diagram draws only them during this part; the others wait unchanged.

Play it. Each of the ${rotations} rotations takes a few operations, so the factorization costs $O(n)$ instead of $O(n^2)$.`,
          claims: {
            'the shift is zero': abs(run.sweeps[0].shift.value) === 0,
            'only z and the two u are drawn': [run.frame(step), end].every((frame) => namesOf(frame) === 'z u₁ u₂'),
            'the step has one rotation for each pair of rows': rotations === end.size - 1,
          },
        };
      },
    },
    {
      id: 'update',
      title: 'New generators',
      spec: SMALL,
      panels: ['inside'],
      write(run) {
        const until = run.find('update');
        const [before, after] = [run.find('generators'), until].map((at) => stripsOf(run.frame(at)).length);
        return {
          step: until - 1,
          until,
          text: tex`Now $Q$ stands right of $R$. Multiplying them out would take $O(n^2)$ work, so the method computes the generators of the product directly from the old ones.

The new matrix has entries where the old one had zeros. We began with ${before} strips, of which the diagram still draws only the ${stripsOf(run.frame(until - 1)).length} that were rotated.`,
          cue: cueOf('The product', '$Q$ has moved to the right of $R$. The new generators come next.'),
          claims: {
            'a zero is filled': !allEntries(
              matrixOf(run.frame(until)),
              (x, i, j) => abs(x) === 0 || abs(entry(matrixOf(run.frame(run.find('generators'))), i, j)) > 0,
            ),
            'the new strips give the upper triangle': missOfStrips(run.frame(until)) < 1e-13,
          },
          question: {
            prompt: 'How many strips does the new matrix need?',
            options: numberOptions([before, before + 2, 2 * before], after),
            explanation: `Still ${after}, because the formula for $A$ survives every unitary similarity. Press **Take it apart** to follow the update row by row. The vectors $u$ and $v$ are only rotated, which never enlarges an error. But the new $z$ takes divisions, by numbers that can be tiny.`,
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
          text: tex`Now try **Wilkinson’s polynomial**,
$$f(x) = (x-1)(x-2)\cdots(x-${n}).$$
In exact arithmetic the step on generators is an ordinary QR step. But a computer rounds every result to about 16 digits.

So the program tests each root before accepting it. Its **backward error** $\eta$ is the smallest relative change in the coefficients that would make it an exact root. If $\eta$ is too large, the run stops and reports a **breakdown**.`,
          cue: cueOf(
            'Generators',
            'The strips describe the companion matrix of Wilkinson’s polynomial. Only some of its rows fit here.',
          ),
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
          text: tex`What went wrong? The diagonal is stored, and can also be rebuilt from the generators. The two should agree, but nothing forces them to. The first plot shows their mismatch growing; the second shows $\eta$ for the current guess at a root.

Each update divides, and so magnifies the rounding errors of the one before, until the generators describe a matrix with other eigenvalues. The **trace**, the sum of the diagonal, shows it too: no similarity changes it. The first step keeps it, but by the end it is off by ${scientific(late)} times its own size.

The cure is to store rotations. However a rotation is rounded, rescaling makes it a rotation again.`,
          cue: cueOf('Breakdown', 'The run stopped here. The green rows hold the roots that it accepted.'),
          claims: {
            'one step keeps the trace': early < 1e-13,
            'the trace ends far beyond rounding error': late > 1e-11,
          },
        };
      },
    },
  ],
};
