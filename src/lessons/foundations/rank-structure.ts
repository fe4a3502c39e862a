import { EPS } from '../../core/numeric/complex.ts';
import { frobeniusNorm, type Matrix, submatrix } from '../../core/numeric/matrix.ts';
import { countSingularValuesAbove } from '../../core/numeric/singular-values.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { near, sameProduct, vanishes } from '../shared/closeness.ts';
import { cueOf, gridAt, matrixAt, rotationsAt } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { real } from '../shared/matrices.ts';
import { entriesBelow, tex } from '../shared/phrases.ts';
import { FIVE_BY_FIVE, fitGivensVector } from './five-by-five.ts';

const SIZE = 5;
const LAST = SIZE - 1;
const INDICES = Array.from({ length: SIZE }, (_, k) => k);
const LOWER = INDICES.flatMap((i) => INDICES.slice(0, i + 1).map((j) => [i, j]));
const source = { example: 'min-ij', size: SIZE };
const factored: RunSpec = { source, options: {}, factorization: 'givens-vector' };

const RANK_TWO = INDICES.map((i) => INDICES.map((j) => (j <= i + 1 ? i + j + 2 : 1)).join(' ')).join('\n');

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

In columns 1–3, rows 3–${SIZE} all read $(${[0, 1, 2].map((j) => real(a, 2, j))})$: rank one. So it is for every block inside the outline, which holds the diagonal and all below it. A **symmetric** matrix (one that mirrors in its diagonal) with this property is **semiseparable**.`,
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
          cue: cueOf('Before the sweep', 'Every block on and below the diagonal of $S$ has rank one.'),
          claims: {
            'S is semiseparable before': isSemiseparable(matrixAt(run, first - 1)),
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
          text: `Up to the diagonal, every row here is a multiple of the last row. So store that row as $w$, and the multiples as $u$: $$S_{ij}=u_i\\,w_j\\quad\\text{for } i\\ge j,$$ where $S_{ij}$ is the entry in row $i$ and column $j$. These two vectors are the **generators**. To find $u$, divide the first column by its last entry. Here $$u=(${u}),\\quad w=(${w}).$$ Symmetry gives the upper triangle. A matrix of **order** $n$, which has $n$ rows and $n$ columns, takes $2n$ numbers in place of $n^2$.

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
      panels: ['inside'],
      write(run) {
        const step = run.find('factor');
        const until = run.length - 1;
        const count = rotationsAt(run, step).length;
        return {
          step,
          until,
          text: `Back to the first matrix, for a safer description. Rank one means that the pairs of entries in two neighbouring rows, as arrows, lie on one line. So one rotation clears a whole row up to the diagonal. ${count} rotations leave a triangle.

Rotations are also named after Givens. The **Givens-vector form** stores their $c$ and $s$, and a vector $v$: the length of each column from the diagonal down. Then $$S_{ij}=c_i\\,s_{i-1}\\cdots s_j\\,v_j\\quad\\text{for } i\\ge j,$$ with $c_${SIZE}=1$.

Play this part. Each rotation keeps the share $c$ of a row, and hands the share $s$ down: the arrows leave the axis together. No share exceeds one, so nothing is blown up.`,
          cue: cueOf(
            'Rotations and a triangle',
            'This is $S$ = $QR$. The columns $c$, $s$ and $v$ are all that is stored.',
          ),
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
    {
      id: 'rank-p',
      title: 'Higher rank, more rotations',
      spec: { source: { text: RANK_TWO }, options: { shift: 'none' }, factorization: 'wedge' },
      numbers: true,
      panels: ['inside'],
      write(run) {
        const step = run.find('subtract-shift');
        let until = step;
        while (until < run.length - 1 && run.frame(until + 1).move === 'peel-row') until++;
        const a = matrixAt(run, 0);
        const rank = Math.max(...INDICES.slice(0, LAST).map((k) => cornerRank(a, k, k + 1)));
        const count = rotationsAt(run, until).length;
        const chains = [LAST, 2 * LAST - 1, (SIZE * LAST) / 2];
        return {
          step,
          until,
          text: `Symmetry is not needed. Any matrix whose blocks on and below the diagonal have rank one is **Hessenberg-like**. One chain of $n-1$ rotations makes it triangular.

More generally, a matrix has **semiseparability rank** $p$ if its blocks have rank $p$ at most, up to $p-1$ entries above the diagonal. Hessenberg-like is $p=1$.

Here entry $(i,j)$ is $i+j$, up to one entry above the diagonal. Each row of a block is a multiple of $(1,1,\\dots)$ plus the row of column numbers, so $p=${rank}$. Clearing a row takes the help of the two rows above it. (Captions write $A=Z+D$, with a diagonal $D$ that is zero here.)`,
          cue: cueOf(
            'The matrix',
            `It has order $n$ = ${SIZE} and semiseparability rank $p$ = ${rank}. The shift $μ$ is zero.`,
          ),
          claims: {
            'the entries are i + j': LOWER.every(([i, j]) => real(a, i, j) === i + j + 2),
            'the rank is two, and not one': rank === 2 && !isSemiseparable(a),
            'the captions agree': run.frame(0).text.includes(`$p$ = ${rank}`),
            'a triangle is left': LOWER.every(([i, j]) => i === j || vanishes(real(gridAt(run, until), i, j))),
            'the product is unchanged': sameProduct(run, 0, until),
          },
          question: {
            prompt: 'How many rotations make this matrix triangular?',
            options: chains.map((rotations) => ({ text: `${rotations}`, holds: rotations === count })),
            explanation: `Each row takes ${rank}, but row 2 needs only one, and only rounding errors are left below the diagonal. So rank $p$ takes about $pn$ rotations. A matrix without structure takes one for each entry below the diagonal, about $n^2/2$.`,
          },
        };
      },
    },
  ],
};
