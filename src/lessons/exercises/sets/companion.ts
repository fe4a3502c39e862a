import { boardOfPieces } from '../../../core/sandbox/building.ts';
import { rowPair } from '../../../core/trace/phrases.ts';
import type { Exercise } from '../shared/exercise.ts';
import { boxed, matrix, moveTask, num, polynomial, term, tex, times } from '../shared/writing.ts';

const squaresOfRoots: Exercise = {
  id: 'squares-of-roots',
  title: 'Roots without solving',
  pose(dice) {
    const [a, b, c] = [dice.signed(3, 7), dice.signed(1, 7), dice.signed(1, 9)];
    const answer = a * a - 2 * b;
    return {
      prompt: tex`Write down the companion matrix $A$ of $f(x)=${polynomial([1, a, b, c])}$. The diagonal of any matrix adds up to the sum of its eigenvalues. Use $A^2$ to find the sum of the squares of the three roots.`,
      answer,
      exact: true,
      solution: tex`$$A=${matrix([
        [-a, -b, -c],
        [1, 0, 0],
        [0, 1, 0],
      ])}$$ has the roots as its eigenvalues, so $A^2$ has their squares. The diagonal of $A^2$ is $(${a * a - b},${-b},0)$, which adds up to $${boxed(answer)}$.`,
    };
  },
};

const rankOnePart: Exercise = {
  id: 'rank-one-part',
  title: 'Unitary plus rank one',
  pose(dice) {
    const [a, b, c] = [dice.signed(1, 4), dice.signed(1, 4), dice.signed(2, 6)];
    const y = [-a, -b, -c - 1];
    const answer = Math.hypot(...y);
    return {
      prompt: tex`The companion matrix of $f(x)=${polynomial([1, a, b, c])}$ is $W+e_1y^H$, where the unitary matrix $W$ has ones below the diagonal and the first row $(0,0,1)$. What is the length of $y$?`,
      answer,
      solution: tex`The companion matrix differs from $W$ only in its first row, $(${[-a, -b, -c]})$. So $y=(${y})$, and its length is $$\sqrt{${y.map((x) => x * x).join('+')}}=${boxed(answer)}.$$ No QR step changes this length, since each multiplies $y$ by a unitary matrix.`,
    };
  },
};

const rootTest: Exercise = {
  id: 'root-test',
  title: 'Test a root',
  pose(dice) {
    const [root, other] = dice.some(2, [1, 2, 3, 4, 5, 6]);
    const [a, b, x] = [root + other, root * other, root + dice.signed(1, 2) / 10];
    const [value, total] = [Math.abs(x * x - a * x + b), x * x + a * x + b];
    const answer = value / total;
    return {
      prompt: tex`A method offers $z=${num(x)}$ as a root of $f(x)=${polynomial([1, -a, b])}$. Each of the three coefficients may change by the share $\eta$ of its own size. What is the least $\eta$ that can make $z$ an exact root?`,
      answer,
      solution: tex`The changes must cancel $|f(z)|=${num(value)}$. They achieve most when all three terms move the same way, by $\eta\,(${num(x)}^2+${times(a, x)}+${b})=${num(total)}\,\eta$. So the backward error is $$\eta=${num(value)}/${num(total)}=${boxed(answer)}.$$`,
    };
  },
};

export const COMPANION_MATRICES = [squaresOfRoots, rankOnePart, rootTest];

const matrixPolynomial: Exercise = {
  id: 'matrix-polynomial',
  title: 'An eigenvalue of a matrix polynomial',
  pose(dice) {
    const [damping, diagonal, beside] = [dice.signed(1, 4), dice.whole(2, 7), dice.whole(2, 5)];
    const constant = diagonal + beside;
    const answer = (-damping + Math.sqrt(damping ** 2 + 4 * constant)) / 2;
    const entry = polynomial([1, damping, -diagonal]);
    return {
      prompt: tex`Let $F(x)=x^2I+xA_1+A_0$, with $$A_1=${matrix([
        [damping, 0],
        [0, damping],
      ])},\quad A_0=${matrix([
        [-diagonal, beside],
        [beside, -diagonal],
      ])}.$$ What is the largest real eigenvalue of its block companion matrix?`,
      answer,
      solution: tex`The eigenvalues are the $x$ for which $F(x)$ is singular. Its determinant is $(${entry})^2-${beside}^2$, which is zero where $${entry}=\pm${beside}$. The plus sign gives the largest root: $$x=\frac{${-damping}+\sqrt{${damping ** 2}+4\cdot${constant}}}{2}=${boxed(answer)}.$$`,
    };
  },
};

const weight: Exercise = {
  id: 'weight',
  title: 'Squeeze a block into weights',
  pose(dice) {
    const [a, b] = dice.some(2, [1, 2, 3, 5]);
    const [top, bottom] = [dice.whole(1, 2), dice.signed(3, 5)];
    const length = Math.hypot(a, b) * top;
    const answer = Math.hypot(a, b) * bottom;
    return {
      prompt: tex`One rotation of the columns squeezes this block of rank one into its first column, and leaves zeros in the second: $$B=${matrix([top, bottom].map((x) => [x * a, x * b]))}.$$ The upper weight comes out positive. What is the lower weight?`,
      answer,
      solution: tex`A rotation of the columns turns each row and keeps its length. So the upper weight is $\sqrt{${top * a}^2+${top * b}^2}=${num(length)}$. The lower row is $${num(bottom / top)}$ times the upper one, before and after. Its weight is $$${times(bottom / top, length)}=${boxed(answer)}.$$`,
    };
  },
};

const spareRotation: Exercise = {
  id: 'spare-rotation',
  title: 'Get rid of a spare rotation',
  pose(dice) {
    const size = dice.whole(5, 7);
    const row = size - dice.whole(3, 4);
    return moveTask(
      {
        title: 'Get rid of a spare rotation',
        task: `One rotation of a second chain is left, on ${rowPair(row)}. Take it off the left end by a similarity, and chase it down until the matrix is Hessenberg.`,
        solved: 'One chain and the triangle are left, so the matrix is Hessenberg.',
        start: () => boardOfPieces(size, [{ rotation: row }, 'descending', 'triangle']),
        plan: [{ id: 'f0', side: 'left' }],
      },
      'The rotation returns on the right, passes through the triangle, and drops a row by a turnover. It goes round until it can fuse.',
    );
  },
};

export const GIVENS_WEIGHTS = [matrixPolynomial, weight, spareRotation];

const unitaryChase: Exercise = {
  id: 'unitary-chase',
  title: 'A chase without a triangle',
  pose(dice) {
    const size = dice.whole(4, 6);
    const row = size - dice.whole(3, 4);
    return moveTask(
      {
        title: 'A chase without a triangle',
        task: `This unitary matrix is a chain times a diagonal matrix of phases, with a misfit on ${rowPair(row)} at the right end. Chase the misfit to the left and down, until it has fused.`,
        solved: 'The chain and the phases hold the whole matrix again.',
        start: () => boardOfPieces(size, ['descending', 'phases', { rotation: row }]),
        plan: [{ id: `f${size}`, side: 'left' }],
      },
      'The phases take the place of the triangle, so each lap costs only one turnover.',
    );
  },
};

const jointError: Exercise = {
  id: 'joint-error',
  title: 'A backward error',
  pose(dice) {
    const [x, y] = dice.some(2, [2, 3, 4, 5, 6, 7]);
    const [first, second] = [x + dice.whole(1, 4) / 100, y - dice.whole(1, 4) / 100];
    const [sum, product] = [first + second, first * second];
    const changes = [sum - x - y, product - x * y].map((change) => Math.abs(Number(change.toFixed(9))));
    const answer = Math.max(...changes) / (x * y);
    return {
      prompt: tex`For $f(x)=${polynomial([1, -x - y, x * y])}$, a method returns the roots $z_1=${num(first)}$ and $z_2=${num(second)}$. What is their joint backward error: the largest change in a coefficient, divided by the largest absolute value of a coefficient of $f$?`,
      answer,
      solution: tex`They are the exact roots of $(x-z_1)(x-z_2)=x^2-${num(sum)}x+${num(product, 8)}$. The coefficients have changed by $${num(changes[0])}$ and $${num(changes[1])}$. So the backward error is $$${num(Math.max(...changes))}/${x * y}=${boxed(answer)}.$$`,
    };
  },
};

const doubleRoot: Exercise = {
  id: 'double-root',
  title: 'A forward error',
  pose(dice) {
    const [root, change] = [dice.signed(2, 9), dice.whole(2, 9) * 10 ** -dice.whole(12, 16)];
    const answer = Math.sqrt(change);
    return {
      prompt: tex`A stable method is given $f(x)=${polynomial([1, -2 * root, root * root])}$, and returns the exact roots of $f(x)-\delta$, with $\delta=${num(change)}$. How far are they from the roots of $f$?`,
      answer,
      solution: tex`$f(x)=(x-${term(root)})^2$ has a double root. The computed roots solve $(x-${term(root)})^2=\delta$, so each is off by $$\sqrt\delta=${boxed(answer)}.$$ Half of the digits are lost, through no fault of the method.`,
    };
  },
};

export const BACKWARD_STABILITY = [unitaryChase, jointError, doubleRoot];
