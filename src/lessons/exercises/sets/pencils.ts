import type { Exercise } from '../shared/exercise.ts';
import { boxed, matrix, num, term, tex, times } from '../shared/writing.ts';

const finiteEigenvalue: Exercise = {
  id: 'finite-eigenvalue',
  title: 'One finite, one infinite',
  pose(dice) {
    const [p, q, d, mass] = [dice.signed(1, 3), dice.signed(1, 3), dice.pick([2, 4, 5]), dice.whole(1, 4)];
    const a = dice.whole(5, 9);
    const answer = (a * d - p * q) / (mass * d);
    // biome-ignore format: two small matrices
    const [left, right] = [matrix([[a, p], [q, d]]), matrix([[mass, 0], [0, 0]])];
    return {
      prompt: tex`The pencil with $A=${left}$ and $B=${right}$ has one infinite eigenvalue. What is the other?`,
      answer,
      solution: tex`The determinant of $A-\lambda B$ is $(${a}-${mass}\cdot\lambda)\cdot${d}-${times(p, q)}$. It has degree one and not two, which is why one eigenvalue is infinite. It vanishes at $$\lambda=${a * d - p * q}/${mass * d}=${boxed(answer)}.$$`,
    };
  },
};

const poleAfterSweep: Exercise = {
  id: 'pole-after-sweep',
  title: 'Where the poles go',
  pose(dice) {
    const [first, second] = dice.some(2, [2, 3, 4, -2, -3]);
    const [u, v] = [dice.whole(1, 2), dice.whole(1, 3)];
    const shift = dice.pick([0.5, 1.5, -0.5]);
    // biome-ignore format: two small matrices
    const [a, b] = [[[7, 1, 2], [first * u, 5, 1], [0, second * v, 1]], [[1, 0, 1], [u, 1, 0], [0, v, 3]]];
    return {
      prompt: tex`A sweep of rational QZ with the shift $\mu=${shift}$ is applied to $A=${matrix(a)}$ and $B=${matrix(b)}$. What is the first pole afterwards?`,
      answer: second,
      exact: true,
      solution: tex`The poles are the ratios on the subdiagonal: $${term(first * u)}/${u}=${first}$ and $${term(second * v)}/${v}=${second}$. The shift replaces the first, and then changes places with the second. So the first pole is now $${boxed(second)}$, whatever the shift was.`,
    };
  },
};

const meanRate: Exercise = {
  id: 'mean-rate',
  title: 'Two poles in turn',
  pose(dice) {
    const pole = dice.whole(-3, 3);
    const roots = dice.some(3, [1, 2, 3, 4]).sort((x, y) => x - y);
    const values = roots.map((root) => pole + root * root);
    const shift = dice.pick(values) + dice.pick([-0.5, 0.5, 1.5]);
    const sizes = values.map((x, k) => Math.abs(x - shift) / roots[k]);
    const [largest, next] = sizes.toSorted((x, y) => y - x);
    const answer = next / largest;
    return {
      prompt: tex`A pencil of order 3 has the eigenvalues $\lambda=${values}$. Rational QZ runs with the constant shift $\mu=${shift}$, and takes the poles $\kappa=${pole}$ and $\infty$ in turn. In the long run, by what factor does a sweep multiply the first coupling, on average?`,
      answer,
      solution: tex`An infinite pole counts as 1, so the weight of an eigenvalue is $|\lambda-\mu|/\sqrt{|\lambda-\kappa|}$. The weights are ${sizes.map((x) => `$${num(x)}$`).join(', ')}. The first coupling lies between the two largest, and shrinks by their ratio: $$${num(next)}/${num(largest)}=${boxed(answer)}.$$`,
    };
  },
};

export const PENCILS = [finiteEigenvalue, poleAfterSweep, meanRate];
