import type { Exercise } from '../shared/exercise.ts';
import { boxed, matrix, num, term, tex, times } from '../shared/writing.ts';

const symmetricOf = <T>(size: number, lower: (i: number, j: number) => T): T[][] =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => lower(Math.max(i, j), Math.min(i, j))));

const missingEntry: Exercise = {
  id: 'missing-entry',
  title: 'The missing entry',
  pose(dice) {
    const [u, w] = [dice.some(4, [1, 2, 3, 4, 5]), dice.some(4, [1, 2, 3, 5, 7])];
    const [row, column] = dice.pick([
      [1, 1],
      [2, 1],
      [2, 2],
    ]);
    const at = (i: number, j: number): number => u[i] * w[j];
    const answer = at(row, column);
    return {
      prompt: tex`For which $x$ is this matrix semiseparable? $$S=${matrix(symmetricOf(4, (i, j) => (i === row && j === column ? 'x' : at(i, j))))}$$`,
      answer,
      exact: true,
      solution: tex`Rows ${row + 1} and 4, in columns 1 and ${column + 1}, lie on or below the diagonal. So they must have rank one: $(${at(row, 0)},x)$ is a multiple of $(${at(3, 0)},${at(3, column)})$. Hence $$x=\frac{${times(at(row, 0), at(3, column))}}{${at(3, 0)}}=${boxed(answer)}.$$`,
    };
  },
};

const noisyGenerators: Exercise = {
  id: 'noisy-generators',
  title: 'Dividing by noise',
  pose(dice) {
    const [left, ratio, tiny, noise] = [dice.whole(2, 6), dice.whole(2, 5), dice.whole(1, 3), dice.whole(2, 6)];
    const [corner, beside, stored] = [tiny, tiny * ratio, tiny + noise].map((x) => x * 1e-16);
    const answer = (left / stored) * beside;
    return {
      prompt: tex`A semiseparable matrix of order 3 has $S_{21}=${left}$, $S_{22}=${left * ratio}$, $S_{31}=${num(corner)}$ and $S_{32}=${num(beside)}$. A rounding error adds $\delta=${num(noise * 1e-16)}$ to $S_{31}$. Now take generators: $w$ is the last row, and $u$ is the first column divided by its last entry. What does $u_2w_2$ give in place of $S_{22}$?`,
      answer,
      solution: tex`The stored $S_{31}$ is $${num(stored)}$. So $$u_2w_2=\frac{${left}}{${num(stored)}}\cdot${num(beside)}=${boxed(answer)},$$ where $${left * ratio}$ would be right. An error in the sixteenth decimal place has reached the first digit.`,
    };
  },
};

const givensVector: Exercise = {
  id: 'givens-vector',
  title: 'Rebuild an entry',
  pose(dice) {
    const pairs = [0, 1, 2].map(() =>
      dice.some(
        2,
        dice.pick([
          [0.6, 0.8],
          [0.28, 0.96],
        ]),
      ),
    );
    const [c, s] = [[...pairs.map(([x]) => x), 1], pairs.map(([, x]) => x)];
    const v = dice.some(4, [5, 10, 15, 20, 25, 50]);
    const [i, j] = dice.pick([
      [2, 0],
      [2, 1],
      [3, 0],
      [3, 1],
    ]);
    const sines = s
      .slice(j, i)
      .map((x, k) => ({ x, name: `s_${j + k + 1}` }))
      .reverse();
    const factors = [c[i], ...sines.map(({ x }) => x), v[j]];
    const answer = factors.reduce((x, y) => x * y);
    return {
      prompt: tex`A semiseparable matrix of order 4 has the Givens-vector form $c=(${c})$, $s=(${s})$ and $v=(${v})$. What is its entry in row $i=${j + 1}$ and column $j=${i + 1}$?`,
      answer,
      solution: tex`The matrix is symmetric, so take entry (${i + 1}, ${j + 1}), below the diagonal. The length $v_${j + 1}$ is handed down by a sine for each row, and row ${i + 1} keeps the share $c_${i + 1}$: $$c_${i + 1}\,${sines.map(({ name }) => name).join('')}\,v_${j + 1}=${times(...factors)}=${boxed(answer)}.$$`,
    };
  },
};

export const RANK_STRUCTURE = [missingEntry, noisyGenerators, givensVector];

const storedSine: Exercise = {
  id: 'stored-sine',
  title: 'Find a stored sine',
  pose(dice) {
    const [u, w] = [[dice.pick([3, 4, 6]), ...dice.some(2, [1, 2, 5])], dice.some(3, [1, 2, 3, 5])];
    const [top, middle, bottom] = u.map((x) => x * w[0]);
    const below = middle ** 2 + bottom ** 2;
    const answer = Math.sqrt(below / (top ** 2 + below));
    return {
      prompt: tex`This semiseparable matrix is to be stored in Givens-vector form: $$S=${matrix(symmetricOf(3, (i, j) => u[i] * w[j]))}.$$ What is $|s_1|$?`,
      answer,
      solution: tex`The first column is $(c_1,\;c_2s_1,\;s_2s_1)\,v_1$. As $c_k^2+s_k^2=1$, its length is $|v_1|=\sqrt{${top ** 2 + below}}$, and the length of its last two entries is $|s_1v_1|=\sqrt{${below}}$. So $$|s_1|=\sqrt{${below}/${top ** 2 + below}}=${boxed(answer)}.$$`,
    };
  },
};

const ritzValue: Exercise = {
  id: 'ritz-value',
  title: 'A Ritz value',
  pose(dice) {
    const [x, y] = dice.some(2, [3, 4]);
    const [a, p, q, r] = [dice.whole(1, 6), dice.whole(1, 6), dice.signed(1, 3), dice.whole(1, 6)];
    const d = (x * x * p + 2 * x * y * q + y * y * r) / 25;
    const [middle, square] = [(a + d) / 2, ((a - d) / 2) ** 2 + 25];
    const answer = middle + Math.sqrt(square);
    return {
      prompt: tex`The reduction of $$A=${matrix([
        [a, x, y],
        [x, p, q],
        [y, q, r],
      ])}$$ has reached a block of order 2. Its eigenvalues are the Ritz values of the space spanned by $e_1$ and $Ae_1$. What is the larger one?`,
      answer,
      solution: tex`Take from $Ae_1=(${a},${x},${y})$ its part along $e_1$, and divide by the length $5$. That gives $(0,${x / 5},${y / 5})$, the second column of $V$. The last entry of $V^HAV$ is $${times((x * x) / 25, p)}+${times(0.96, q)}+${times((y * y) / 25, r)}=${num(d)}$, so $$V^HAV=${matrix(
        [
          [a, 5],
          [5, d],
        ],
      )}.$$ Its eigenvalues solve $(${a}-\lambda)(${term(d)}-\lambda)=25$, and the larger is $${num(middle)}+\sqrt{${num(square)}}=${boxed(answer)}$.`,
    };
  },
};

export const SYMMETRIC = [storedSine, ritzValue];
