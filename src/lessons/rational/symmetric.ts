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
import { agree, allNear, near } from '../shared/closeness.ts';
import { countOf, framesAfter, gridAt, matrixAt, nodesAt, sweepSpan, upTo } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop } from '../shared/lesson.ts';
import { coupling, hasSubdiagonals, lowerRank, realDiagonal, spectrum, transformed } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { listed } from '../shared/phrases.ts';

const tex = String.raw;
const ORDER = 6;
/** At this order, a slide has room for every number. */
const SMALL = 4;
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
  spec: specOf('random-semiseparable', SMALL),
  numbers: true,
  write(run) {
    const a = matrixAt(run, 0);
    const [c, s, v] = (nodesAt(run, 0, 'matrix')[0].strips ?? []).map(({ values }) => values.map(Number));
    const lower = (i: number, j: number): number => s.slice(j, i).reduce((x, y) => x * y, (c[i] ?? 1) * v[j]);
    return {
      step: 0,
      text: tex`A real, symmetric matrix $S$ that is Hessenberg-like is semiseparable. Its upper triangle mirrors the lower one, so no triangle $R$ needs storing.

Recall its Givens-vector form. A chain of rotations, with cosines $c_k$ and sines $s_k$, and one vector $v$ give the entry in row $i$ and column $j\le i$:

$$S_{ij}=c_i\,s_{i-1}\cdots s_j\,v_j.$$

In the last row, $c_i$ counts as 1. For example, $S_{21}=c_2s_1v_1$ = ${formatReal(lower(1, 0), 3)}.

The three columns stand beside the matrix. At order $n$ they hold $3n-2$ numbers for $n^2$ entries: here ${c.length + s.length + v.length} for ${SMALL ** 2}. The saving grows with $n$, and this lesson shows that a whole sweep can work on these numbers alone.`,
      claims: {
        'the matrix is semiseparable': lowerRank(a) === 1 && agree(a, adjoint(a)),
        'the formula gives every entry': agree(
          a,
          tabulate(SMALL, SMALL, (i, j) => lower(Math.max(i, j), Math.min(i, j))),
        ),
        'there are 3n − 2 numbers': c.length + s.length + v.length === 3 * SMALL - 2,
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
      text: tex`A **reduction** is a fixed number of similarities that give a matrix a structure. This random symmetric matrix has already been made Hessenberg. By symmetry it is then **tridiagonal**: zero except on the diagonal and next to it.

Now a semiseparable block grows from the top left corner. Each round is a QR sweep without shift on that block. Its rotations spread the one entry below the block along a whole row. That row comes out parallel to the one above it, so the block can take it in.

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

const krylov: Stop = {
  id: 'krylov',
  title: 'Estimates from a few directions',
  spec: specOf('random-symmetric', ORDER),
  panels: ['ritz'],
  write(run) {
    const [step, a] = [grownTo(run, BLOCK), matrixAt(run, 0)];
    const values = spectrum(leading(matrixAt(run, step), BLOCK));
    return {
      step,
      text: tex`Call the matrix that we began with $A$, and pause its reduction when the block has order $m$ = ${BLOCK}. The block’s eigenvalues are ${listed(values)}. What do they mean?

Let $e_1$ be the first column of $I$. The combinations of

$$e_1,\ Ae_1,\ \dots,\ A^{m-1}e_1$$

form a **Krylov space**. Take $m$ perpendicular vectors of length one in it, as the columns of $V$. The small matrix $V^HAV$ is $A$ as seen from that space, and its eigenvalues are called **Ritz values**. The **Lanczos method** estimates the eigenvalues of a large matrix in this way.

The block has exactly these eigenvalues. The plot shows them for every $m$, as dots beside the lines of the true ones.`,
      claims: {
        'they are the Ritz values of the Krylov space': allNear(
          values,
          spectrum(transformed(a, krylovBasis(a, BLOCK))),
          1e-9,
        ),
      },
    };
  },
};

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
      text: tex`The block of order ${BLOCK} has the Ritz values ${listed(now)}. The largest is already close to the largest eigenvalue of $A$, which is ${formatReal(largest, 3)}.

That is no accident. Multiplying by $A$ favours the eigenvalues far from zero, and a Krylov space holds every such product so far. So the outermost eigenvalues tend to be found first.`,
      claims: {
        'the largest is close already': near(now[BLOCK - 1], largest, 0.1),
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
        explanation: tex`The rotations are similarities of the block. Only the new row brings new Ritz values: ${listed(next)}. The old ones lie between these, which is called **interlacing**. So the largest can only climb, and it never passes that of $A$.`,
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

We run only the reduction, and choose no shift. Remember, though, that each of its rounds is a QR sweep without shift on the growing block. Such a sweep has the function $p(\lambda)=\lambda$, and sorts the eigenvalues by $|p(\lambda)|$.`,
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
        explanation: tex`The diagonal reads ${listed(diagonal, 4)}. The largest $|p(\lambda)|$ rises to the top, and a tiny ratio to the next makes that fast. Eigenvalues of similar size still need sweeps with shifts.`,
      },
    };
  },
};

const sliding: Stop = {
  id: 'sliding-shift',
  title: 'The bulge is the shift',
  spec: specOf('random-semiseparable', ORDER),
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
      text: tex`A QH sweep begins by taking the shift $\mu$ = ${formatReal(shift)} out of the first diagonal entry. Then $S=Z+D$, where $D$ is zero but for that one $\mu$, drawn as a dot. $Z$ is still semiseparable, because the first column is a block of rank one whatever its entries are.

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
        explanation: tex`Each rotation is chosen to slide the shift one row down the diagonal. Keep stepping: at the bottom it is added back, because the last row, too, has rank one whatever its entries are.`,
      },
    };
  },
};

const dropping: Stop = {
  id: 'dropping',
  title: 'What a deflation costs',
  spec: specOf('random-semiseparable', ORDER),
  panels: ['inside'],
  write(run) {
    const [{ frame, row, sweep }] = run.deflations;
    const [before, after] = [frame - 1, frame].map((at) => matrixAt(run, at));
    const sizes = run.sweeps
      .slice(0, sweep)
      .map(({ frames }) => coupling(matrixAt(run, Math.min(frames.last, frame - 1)), row + 1));
    const [old, dropped] = [spectrum(before), coupling(before, row + 1)];
    const moved = Math.max(...spectrum(after).map((x, k) => Math.abs(x - old[k])));
    return {
      step: frame,
      text: tex`Sweep by sweep, the last coupling falls to ${listed(sizes, 2)}. Each is less than the square of the one before, because a smaller coupling gives a better shift.

Now the coupling is under its threshold, as the picture below the diagram shows, and it is dropped.

For a symmetric matrix this is always safe. A symmetric change moves no eigenvalue by more than the norm of the change. Other matrices give no such promise, as the lesson on conditioning will show.`,
      claims: {
        'the last row splits off': row === ORDER - 2,
        'each coupling is below the square of the last': sizes.slice(1).every((x, k) => x < sizes[k] ** 2),
        'no eigenvalue moves by more than the coupling and rounding': moved <= dropped + 1e-14,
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
      text: tex`The entries in the diagram are drawn only for you. The sweep works on $c$, $s$ and $v$, and each rotation rewrites just one number in each. That takes the same few operations at any order $n$, so we need only count rotations.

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
        explanation: tex`It has ${many} rotations. Work that grows in proportion to $n$ is written $O(n)$. That run finds all ${large.result.eigenvalues.length} eigenvalues in ${large.sweeps.length} sweeps. At a few sweeps each, the total grows like $n^2$, which is written $O(n^2)$. Reducing a full matrix first still costs $O(n^3)$.`,
      },
    };
  },
};

export const symmetric: Lesson = {
  id: 'symmetric',
  title: 'Symmetric matrices',
  summary:
    'The reduction to semiseparable form, its Ritz values, and sweeps whose work grows only with the number of rows.',
  stops: [storage, reduction, krylov, ritz, headStart, sliding, dropping, cost],
};
