import { formatReal } from '../../core/numeric/format.ts';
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
import { gridAt, matrixAt, nodesAt } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop } from '../shared/lesson.ts';
import { lessonRun } from '../shared/open-stop.ts';
import {
  agree,
  allNear,
  countOf,
  framesAfter,
  hasSubdiagonals,
  listed,
  lowerRank,
  near,
  realDiagonal,
  spectrum,
  sweepSpan,
  transformed,
  upTo,
} from './measure.ts';

const tex = String.raw;
const ORDER = 6;
const specOf = (example: string, size?: number): RunSpec => ({
  source: { example, ...(size && { size }) },
  options: { method: 'semiseparable-qh' },
});

const leading = (a: Matrix, order: number): Matrix =>
  submatrix(a, { first: 0, last: order - 1 }, { first: 0, last: order - 1 });

/** The frame at which the semiseparable block has grown to this order. */
const grownTo = (run: LessonRun, order: number): number =>
  upTo(order - 1).reduce((from) => run.find('grow', from + 1), run.find('seed'));

/** Orthonormal columns that span e₁, A e₁, …, by Gram–Schmidt, for a real A. */
function krylovBasis(a: Matrix, dimension: number): Matrix {
  let basis = tabulate(a.height, 1, (i) => Number(i === 0));
  for (let k = 1; k < dimension; k++) {
    const old = basis;
    const image = product(
      a,
      tabulate(a.height, 1, (i) => entry(old, i, k - 1)),
    );
    const fresh = difference(image, product(old, product(adjoint(old), image)));
    basis = tabulate(a.height, k + 1, (i, j) =>
      j < k ? entry(old, i, j) : entry(fresh, i, 0)[0] / frobeniusNorm(fresh),
    );
  }
  return basis;
}

const storage: Stop = {
  id: 'storage',
  title: 'A full matrix in three columns',
  spec: specOf('random-semiseparable', ORDER),
  numbers: true,
  write(run) {
    const a = matrixAt(run, 0);
    const [c, s, v] = (nodesAt(run, 0, 'matrix')[0].strips ?? []).map(({ values }) => values.map(Number));
    const lower = (i: number, j: number): number => s.slice(j, i).reduce((x, y) => x * y, (c[i] ?? 1) * v[j]);
    return {
      step: 0,
      text: tex`If a Hessenberg-like matrix is real and symmetric, its upper triangle mirrors the lower one. Such a matrix is called **semiseparable**.

No triangle $R$ needs storing then. A chain of rotations, with cosines $c_k$ and sines $s_k$, and one vector $v$ give every entry on or below the diagonal:

$$S_{ij}=c_i\,s_{i-1}\cdots s_j\,v_j,\quad c_n=1.$$

This is the **Givens-vector form**, shown beside the matrix. At order $n$ = ${ORDER} it holds ${c.length + s.length + v.length} numbers for ${ORDER ** 2} entries. In general it holds $3n-2$.`,
      claims: {
        'the matrix is semiseparable': lowerRank(a) === 1 && agree(a, adjoint(a)),
        'the formula gives every entry': agree(
          a,
          tabulate(ORDER, ORDER, (i, j) => lower(Math.max(i, j), Math.min(i, j))),
        ),
        'there are 3n − 2 numbers': c.length + s.length + v.length === 3 * ORDER - 2,
      },
    };
  },
};

const reduction: Stop = {
  id: 'reduction',
  title: 'Any symmetric matrix gets there',
  spec: specOf('random-symmetric', ORDER),
  write(run) {
    const [step, until] = [run.find('seed'), grownTo(run, ORDER)];
    const [input, output] = [matrixAt(run, 0), matrixAt(run, until)];
    return {
      step,
      until,
      text: tex`A **reduction** is a fixed number of similarities that give a matrix a structure. This random symmetric matrix has already been made **tridiagonal**: zero except on the diagonal and next to it.

Now a semiseparable block grows from the top left corner. Each round is a QR sweep without shift on that block. Its rotations spread the one entry below the block along a whole row, and the block takes in that row.

Play it. After ${countOf(run, 'similarity', step, until)} rotations the zeros are gone and the matrix is semiseparable, with the same eigenvalues.`,
      claims: {
        'it starts tridiagonal': hasSubdiagonals(matrixAt(run, step), 1),
        'the block grows a row at a time': upTo(ORDER).every(
          (k) => lowerRank(leading(matrixAt(run, grownTo(run, k + 1)), k + 1)) === 1,
        ),
        'the zeros are gone': output.data.every((x, k) => k % 2 === 1 || x !== 0),
        'the eigenvalues are kept': allNear(spectrum(output), spectrum(input)),
      },
    };
  },
};

const BLOCK = 3;

const ritz: Stop = {
  id: 'ritz-values',
  title: 'The block knows something already',
  spec: specOf('random-symmetric', ORDER),
  panels: ['ritz'],
  write(run) {
    const [step, until] = [grownTo(run, BLOCK), grownTo(run, BLOCK + 1)];
    const [now, next] = [
      spectrum(leading(matrixAt(run, step), BLOCK)),
      spectrum(leading(matrixAt(run, until), BLOCK + 1)),
    ];
    const a = matrixAt(run, 0);
    const largest = Math.max(...spectrum(a));
    const rotated = spectrum(leading(matrixAt(run, until), BLOCK));
    const kept = allNear(rotated, now);
    const width = (values: number[]): number => values[BLOCK - 1] - values[0];
    return {
      step,
      until,
      text: tex`Pause the reduction when the block has order $m$ = ${BLOCK}. Its eigenvalues are ${listed(now)}.

They are **Ritz values**: the eigenvalues of $V^TAV$, where the orthonormal columns of $V$ span a subspace. They estimate eigenvalues of $A$ from that subspace alone. Here it is the **Krylov space**, spanned by

$$e_1,\ Ae_1,\ \dots,\ A^{m-1}e_1,$$

with $e_1$ the first unit vector. The **Lanczos method** builds this space a vector at a time, and finds the same values. The plot shows them for every $m$.`,
      claims: {
        'they are the Ritz values of the Krylov space': allNear(
          now,
          spectrum(transformed(a, krylovBasis(a, BLOCK))),
          1e-9,
        ),
        'the largest stays below that of A': next[BLOCK] <= largest,
        'they interlace': now.every((x, k) => next[k] < x && x < next[k + 1]),
      },
      question: {
        prompt: `The next round rotates rows and columns 1 to ${BLOCK}. What happens to the eigenvalues of that part?`,
        options: [
          { text: 'They spread outwards', holds: !kept && width(rotated) > width(now) },
          { text: 'They stay as they are', holds: kept },
          { text: 'They move closer together', holds: !kept && width(rotated) <= width(now) },
        ],
        explanation: `The rotations are similarities of the block. Only the new row brings new Ritz values: ${listed(next)}. The old ones lie between these: they **interlace**. So the largest climbs towards the largest eigenvalue of $A$, ${formatReal(largest, 3)}.`,
      },
    };
  },
};

const headStart: Stop = {
  id: 'head-start',
  title: 'A head start',
  spec: specOf('wide-spectrum'),
  numbers: true,
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const [largest, until] = [Math.max(...values), grownTo(run, values.length)];
    const diagonal = realDiagonal(matrixAt(run, until));
    const place = diagonal.findIndex((x) => near(x, largest, 1e-6));
    return {
      step: 0,
      until,
      text: tex`This matrix has the eigenvalues ${listed(values)}, but you cannot read them off its diagonal.

We run only the reduction, and choose no shift. Remember, though, that each of its rounds is a QR sweep without shift on the growing block: subspace iteration with $p(\lambda)=\lambda$.`,
      claims: {
        'no eigenvalue is on the diagonal at first': realDiagonal(matrixAt(run, 0)).every((x) =>
          values.every((value) => !near(x, value, 0.01)),
        ),
        'no sweep has begun': run.frame(until).sweep === 0,
        'the two largest are on top': allNear(diagonal.slice(0, 2), values.toReversed().slice(0, 2), 1e-3),
      },
      question: {
        prompt: `Where on the diagonal is ${formatReal(largest)} when the reduction ends?`,
        options: [
          { text: 'At the top', holds: place === 0 },
          { text: 'At the bottom', holds: place === values.length - 1 },
          { text: 'Nowhere yet', holds: place < 0 },
        ],
        explanation: tex`The diagonal reads ${listed(diagonal, 4)}. The largest $|p(\lambda)|$ rises to the top, and wide gaps make that fast. Eigenvalues of similar size still need sweeps with shifts.`,
      },
    };
  },
};

const sliding: Stop = {
  id: 'sliding-shift',
  title: 'The bulge is the shift',
  spec: specOf('random-semiseparable', ORDER),
  numbers: true,
  write(run) {
    const step = run.find('enter');
    const until = run.find('chased', step);
    const shift = run.sweeps[0].shift.value[0];
    const apart = (at: number): number[] => realDiagonal(difference(matrixAt(run, at), gridAt(run, at)));
    const holdsShift = (at: number, row: number): boolean =>
      apart(at).every((x, k) => (k === row ? near(x, shift) : x === 0));
    const passes = framesAfter(run, step, run.find('close')).filter(({ move }) => move === 'chased');
    return {
      step,
      until,
      text: tex`A QH sweep begins by taking the shift $\mu$ = ${formatReal(shift)} out of the first diagonal entry. Then $S=Z+D$, where $D$ is zero but for that one $\mu$, and $Z$ is still semiseparable.

Next comes a similarity on the first two rows. It disturbs the rank structure, as a bulge disturbs the zeros of a Hessenberg matrix.`,
      claims: {
        'the shift starts in the first row': holdsShift(step, 0) && lowerRank(gridAt(run, step)) === 1,
        'it slides down, and Z stays semiseparable':
          passes.length === ORDER - 1 &&
          passes.every(({ index }, k) => holdsShift(index, k + 1) && lowerRank(gridAt(run, index)) === 1),
      },
      question: {
        prompt: 'What must be taken out afterwards, to leave a semiseparable matrix?',
        options: [
          { text: 'Nothing', holds: lowerRank(matrixAt(run, until)) === 1 },
          { text: tex`The same $\mu$, still in the first row`, holds: holdsShift(until, 0) },
          { text: tex`The same $\mu$, one row lower`, holds: holdsShift(until, 1) },
        ],
        explanation:
          'Keep stepping: each rotation slides the shift one row down the diagonal. At the bottom it is added back, since the last diagonal entry can be anything without harming the structure.',
      },
    };
  },
};

const cost: Stop = {
  id: 'cost',
  title: 'A sweep in O(n)',
  spec: specOf('random-semiseparable', ORDER),
  write(run) {
    const { step, until } = sweepSpan(run, 1);
    const large = lessonRun(specOf('random-semiseparable', 2 * ORDER));
    const qr = lessonRun({ ...specOf('random-semiseparable', ORDER), options: { method: 'semiseparable-qr' } });
    const [few, many, ofQr] = [run, large, qr].map(({ sweeps }) => sweeps[0].similarities);
    const passes = framesAfter(run, step, until).filter(({ move }) => move === 'chased');
    const stored = (at: number): number[] =>
      (nodesAt(run, at, 'matrix')[0].strips ?? []).flatMap(({ values }) => values.map(Number));
    return {
      step,
      until,
      text: tex`The entries in the picture are drawn only for you. The sweep works on $c$, $s$ and $v$, and each rotation rewrites just one number in each. That takes the same few operations at any order.

At order ${ORDER}, a QH sweep has ${few} rotations, and a QR sweep has ${ofQr}.`,
      claims: {
        'a rotation rewrites three numbers at most': passes.every(
          ({ index }) => stored(index).filter((x, k) => x !== stored(index - 1)[k]).length <= 3,
        ),
        'a sweep has n − 1 rotations': few === ORDER - 1 && many === 2 * ORDER - 1,
        'the larger run converges': large.result.status === 'converged',
      },
      question: {
        prompt: `At order ${2 * ORDER}, how much more work is a QH sweep?`,
        options: [2, 4, 8].map((factor) => ({
          text: `About ${factor} times as much`,
          holds: near(many / few, factor, 0.25),
        })),
        explanation: `It has ${many} rotations. The work is $O(n)$: it grows in proportion to $n$. That run finds all ${large.result.eigenvalues.length} eigenvalues in ${large.sweeps.length} sweeps. At a few sweeps each, the total is $O(n^2)$. Reducing a dense matrix first still costs $O(n^3)$.`,
      },
    };
  },
};

export const symmetric: Lesson = {
  id: 'symmetric',
  title: 'Symmetric matrices',
  summary: 'The reduction to semiseparable form, its Ritz values, and sweeps in $O(n)$ operations.',
  stops: [storage, reduction, ritz, headStart, sliding, cost],
};
