import { EPS } from '../../core/numeric/complex.ts';
import { frobeniusNorm, type Matrix, submatrix } from '../../core/numeric/matrix.ts';
import { countSingularValuesAbove } from '../../core/numeric/singular-values.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { gridAt, matrixAt, rotationsAt } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { FIVE_BY_FIVE, fitGivensVector } from './five-by-five.ts';
import { entriesBelow, near, real, sameProduct, tex } from './readings.ts';

const SIZE = 5;
const LAST = SIZE - 1;
const INDICES = Array.from({ length: SIZE }, (_, k) => k);
const LOWER = INDICES.flatMap((i) => INDICES.slice(0, i + 1).map((j) => [i, j]));
const source = { example: 'min-ij', size: SIZE };
const factored: RunSpec = { source, options: {}, factorization: 'givens-vector' };

/** Of the lower left block whose top right entry is (k, column). */
const cornerRank = (a: Matrix, k: number, column = k): number =>
  countSingularValuesAbove(
    submatrix(a, { first: k, last: LAST }, { first: 0, last: column }),
    100 * EPS * frobeniusNorm(a),
  );

const isSemiseparable = (a: Matrix): boolean => INDICES.every((k) => cornerRank(a, k) <= 1);

function generatorsOf(a: Matrix): { u: number[]; w: number[] } {
  return { u: INDICES.map((i) => real(a, i, 0) / real(a, LAST, 0)), w: INDICES.map((j) => real(a, LAST, j)) };
}

export const rankStructure: Lesson = {
  id: 'rank-structure',
  title: 'Structure without zeros',
  summary: 'A full matrix can be made of very few numbers. Which ones you store decides whether any digit survives.',
  stops: [
    {
      id: 'rank',
      title: 'Blocks of low rank',
      spec: factored,
      numbers: true,
      write(run) {
        const a = matrixAt(run, 0);
        return {
          step: 0,
          text: `Entry $(i,j)$ of this matrix $S$ is the smaller of $i$ and $j$. It has no zeros, yet it is far from arbitrary.

A **block** is a rectangle cut from a matrix. Its **rank** is the least number of rows from which all its rows can be built, by scaling and adding. Rank one means that they are all multiples of one row.

In columns 1–3, rows 3–${SIZE} all read $(${[0, 1, 2].map((j) => real(a, 2, j))})$: rank one. So it is for every block inside the outline. A **symmetric** matrix (one that mirrors in its diagonal) with this property is **semiseparable**.`,
          claims: {
            'the entries are min(i, j)': LOWER.every(([i, j]) => real(a, i, j) === j + 1 && real(a, j, i) === j + 1),
            'S is semiseparable': isSemiseparable(a),
          },
          question: {
            prompt: `Take in one more row. What is the rank of rows 2–${SIZE} in columns 1–3?`,
            options: [1, 2, 3].map((rank) => ({ text: `${rank}`, holds: rank === cornerRank(a, 1, 2) })),
            explanation: `The new row, $(${[0, 1, 2].map((j) => real(a, 1, j))})$, is no multiple of the others. This block reaches above the diagonal, where the structure ends.`,
          },
        };
      },
    },
    {
      id: 'preserved',
      title: 'Does a sweep keep it?',
      spec: { source, options: { method: 'semiseparable-qr' } },
      panels: ['maps'],
      write(run) {
        const { first, last } = run.sweeps[0].frames;
        const after = matrixAt(run, last);
        return {
          step: first - 1,
          until: last,
          text: `The QR algorithm is quick on a Hessenberg matrix because every sweep gives the zeros back. Low rank would be of little use if the first sweep destroyed it.

A boxed × is an entry of a low-rank part. Under the diagram, the **rank map** shows in each cell the rank of the block that stretches from there to the bottom left corner. Watch it while a sweep mixes all the rows and columns. The columns $c$, $s$ and $v$ can wait until a later stop.`,
          claims: {
            'the sweep changes S': !sameProduct(run, first - 1, last),
            'S is semiseparable again': isSemiseparable(after),
          },
          question: {
            prompt: `After the sweep, what is the rank of the block in rows 3–${SIZE} and columns 1–3?`,
            options: [1, 2, 3].map((rank) => ({ text: `${rank}`, holds: rank === cornerRank(after, 2) })),
            explanation:
              'The entries are new, but the matrix is semiseparable again. So a solver can work on a short description of it from start to finish.',
          },
        };
      },
    },
    {
      id: 'generators',
      title: 'Generators: the obvious description',
      spec: factored,
      numbers: true,
      write(run) {
        const a = matrixAt(run, 0);
        const { u, w } = generatorsOf(a);
        return {
          step: 0,
          text: `Up to the diagonal, every row here is a multiple of the last row. So store that row as $w$, and the multiples as $u$: $$S_{ij}=u_i\\,w_j\\quad\\text{for } i\\ge j.$$ These two vectors are the **generators**. To find $u$, divide the first column by its last entry. Here $$u=(${u}),\\quad w=(${w}).$$ Symmetry gives the upper triangle. A matrix with $n$ rows takes $2n$ numbers in place of $n^2$.

Notice how much rests on the last row.`,
          claims: { 'the generators give S': LOWER.every(([i, j]) => near(u[i] * w[j], real(a, i, j))) },
        };
      },
    },
    {
      id: 'every-digit-lost',
      title: 'Generators lose every digit',
      spec: {
        source: { text: FIVE_BY_FIVE.map((row) => row.join(' ')).join('\n') },
        options: { method: 'hessenberg-qr', balance: false },
      },
      numbers: true,
      write(run) {
        const a = matrixAt(run, 0);
        const { u, w } = generatorsOf(a);
        const rebuilt = (k: number): number => u[k] * w[k];
        const error = (k: number): number => Math.abs(rebuilt(k) / real(a, k, k) - 1);
        const noise = EPS * real(a, LAST, LAST);
        return {
          step: 0,
          text: `This computed semiseparable matrix comes from Vandebril, Van Barel and Mastronardi. The eigenvalue $${tex(real(a, LAST, LAST))}$ has nearly split off, so the rest of the last row is tiny. That is just what an eigenvalue algorithm aims for.

But computing with numbers that large leaves rounding errors of about $${tex(noise, 1)}$. The first three entries of the row are smaller still: they are noise.

Take generators as before: $u_2=${tex(u[1])}$ and $w_2=${tex(w[1])}$.`,
          claims: {
            'three entries are below the rounding level': w.slice(0, 3).every((x) => Math.abs(x) < noise),
            'the last entry is an eigenvalue': run.result.eigenvalues.some(([x]) => near(x, real(a, LAST, LAST))),
            'no digit is right in either entry': error(1) > 0.5 && error(3) > 0.5,
          },
          question: {
            prompt: `Entry (2, 2) is $${tex(real(a, 1, 1), 5)}$. How many of its digits does $u_2w_2$ get right?`,
            options: [
              { text: 'All five', holds: error(1) < 1e-4 },
              { text: 'About three', holds: error(1) >= 1e-4 && error(1) < 1e-2 },
              { text: 'None', holds: error(1) > 0.5 },
            ],
            explanation: `It gives $${tex(rebuilt(1))}$. Entry (4, 4) comes out as $${tex(rebuilt(3))}$ in place of $${tex(real(a, 3, 3))}$. Dividing by noise has carried harmless errors into the large entries.`,
          },
        };
      },
    },
    {
      id: 'givens-vector',
      title: 'Rotations and a vector',
      spec: factored,
      write(run) {
        const step = run.find('factor');
        const until = run.length - 1;
        const count = rotationsAt(run, step).length;
        return {
          step,
          until,
          text: `Back to the first matrix, for a safer description. Neighbouring rows are proportional up to the diagonal, so one rotation clears that whole part of a row. ${count} rotations leave a triangle.

Rotations are also named after Givens. The **Givens-vector form** stores their $c$ and $s$, and a vector $v$: the length of each column from the diagonal down. Then $$S_{ij}=c_i\\,s_{i-1}\\cdots s_j\\,v_j\\quad\\text{for } i\\ge j,$$ with $c_${SIZE}=1$.

Play this part. Each rotation keeps the share $c$ of a row, and hands the share $s$ down. No share exceeds one, so nothing is blown up.`,
          claims: {
            'a triangle is left': entriesBelow(gridAt(run, step), 0) === '',
            'the rotations rebuild S': sameProduct(run, 0, until) && rotationsAt(run, until).length === 0,
          },
        };
      },
    },
    {
      id: 'digits-kept',
      title: 'The same matrix, with its digits',
      spec: { ...factored, source: { text: JSON.stringify(fitGivensVector(FIVE_BY_FIVE)) } },
      numbers: true,
      write(run) {
        const until = run.length - 1;
        const a = matrixAt(run, until);
        const errors = LOWER.filter(([i, j]) => i < LAST || j >= LAST - 1).map(([i, j]) =>
          Math.abs(real(a, i, j) / FIVE_BY_FIVE[i][j] - 1),
        );
        const sine = Math.abs(Number(rotationsAt(run, run.find('factor'))[0].s));
        return {
          step: run.find('factor'),
          until,
          text: `Now store the troublesome matrix as rotations and a vector. Its nearly finished last row is recorded by one small number, $|s_${LAST}|=${tex(sine, 2)}$, and nothing is divided by it.

Play this part to rebuild it. Entry (2, 2) comes back as $${tex(real(a, 1, 1), 5)}$, and entry (4, 4) as $${tex(real(a, 3, 3), 5)}$. Apart from the three that were noise, no entry is off by more than $${tex(Math.max(...errors), 1)}$ of its size, about what five given digits allow.

This is why the algorithms in the next lessons store rotations.`,
          claims: {
            'the entries keep their digits': Math.max(...errors) < 1e-4,
            'the last sine is small': sine < 1e-8,
          },
        };
      },
    },
  ],
};
