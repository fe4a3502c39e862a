import { veePuzzle } from '../../../core/sandbox/puzzles.ts';
import type { Exercise } from '../shared/exercise.ts';
import { boxed, matrix, moveTask, num, tex } from '../shared/writing.ts';

const vee: Exercise = {
  id: 'vee',
  title: 'From ∧ to ∨',
  pose: (dice) =>
    moveTask(
      veePuzzle(dice.whole(3, 5)),
      'The two rotations at the tip share their rows. Once they have fused, the others of the left leg cross over, from the top down.',
    ),
};

const qhRotation: Exercise = {
  id: 'qh-rotation',
  title: 'The rotation of a QH step',
  pose(dice) {
    const [c, s] = dice.some(2, [0.6, 0.8]);
    const [shift, first, beside, last] = [
      dice.pick([5, 10]),
      dice.pick([1, 11, 12, 13]),
      dice.whole(1, 5),
      dice.whole(1, 5),
    ];
    const [x, y] = [first - shift * c, shift * s];
    const answer = y / Math.hypot(x, y);
    return {
      prompt: tex`Let $A=R_0P$, with $$R_0=${matrix([
        [first, beside],
        [0, last],
      ])},\quad P=${matrix([
        [c, -s],
        [s, c],
      ])}.$$ A QH step with the shift $\mu=${shift}$ takes its rotation $Q$ from $R_0-\mu P^H=QR$. What is $|s|$, the absolute value of the sine of $Q$?`,
      answer,
      solution: tex`The first column of $P^H$ is the first row of $P$, $(${c},${-s})$. So the first column of $R_0-\mu P^H$ is $(${num(x)},${num(y)})$. The rotation turns it onto the axis, and its sine is the second entry divided by the length: $$|s|=\frac{${num(y)}}{\sqrt{${num(x * x + y * y)}}}=${boxed(answer)}.$$`,
    };
  },
};

const saving: Exercise = {
  id: 'saving',
  title: 'What stopping halfway saves',
  pose(dice) {
    const [order, before, after] = [dice.whole(6, 12), dice.whole(3, 5), dice.whole(2, 3)];
    const answer = before * (order - 1) + after * (order - 2);
    return {
      prompt: tex`A Hessenberg-like matrix has order $n=${order}$. It takes $k=${before}$ sweeps until the last row deflates, and $m=${after}$ more until the next one does. How many similarities does QH save, against as many QR sweeps in the $\vee$ order?`,
      answer,
      exact: true,
      solution: tex`On a block of order $n$, QR takes $n-1$ similarities down and $n-1$ back up. QH leaves out the way up. After the deflation the block has order ${order - 1}. So QH saves $$${before}\cdot${order - 1}+${after}\cdot${order - 2}=${boxed(answer)}.$$`,
    };
  },
};

export const QH_STEP = [vee, qhRotation, saving];

/** Of the coupling below row 1 or below the last row but one. */
function rateExercise(id: string, title: string, end: 'top' | 'bottom'): Exercise {
  return {
    id,
    title,
    pose(dice) {
      const values = [dice.whole(1, 2), dice.whole(4, 5), dice.whole(7, 8), dice.whole(10, 12)];
      const shift = dice.pick(values.slice(2)) + dice.pick([-0.5, 0.5]);
      const pole = end === 'top' ? dice.pick(values.slice(0, 2)) + dice.pick([-0.5, 0.5]) : 0;
      const sizes = values.map((x) => Math.abs((x - shift) / (x - pole)));
      const [larger, smaller] = sizes.toSorted((x, y) => y - x).slice(end === 'top' ? 0 : 2);
      const answer = smaller / larger;
      return {
        prompt: tex`A matrix of order 4 has the eigenvalues $\lambda=${values}$. QH runs with the constant shift $\mu=${shift}$ and the pole $\kappa=${pole}$. In the long run, by what factor does each sweep multiply the coupling below row ${end === 'top' ? 1 : 3}?`,
        answer,
        solution: tex`The values of $|\lambda-\mu|/|\lambda-\kappa|$ are ${sizes.map((x) => `$${num(x)}$`).join(', ')}. The eigenvalues line up with the largest value at the top. So this coupling lies between the two ${end === 'top' ? 'largest' : 'smallest'}, and shrinks by their ratio: $$${num(smaller)}/${num(larger)}=${boxed(answer)}.$$`,
      };
    },
  };
}

const sweepsNeeded: Exercise = {
  id: 'sweeps-needed',
  title: 'How long will it take?',
  pose(dice) {
    const [near, far] = [dice.whole(2, 3), dice.pick([7, 11, 13])];
    const [shift, digits] = [dice.whole(1, 6), dice.pick([6, 8, 10, 12])];
    const values = [shift - near, shift + far, shift + far + dice.whole(2, 6)];
    const needed = digits / Math.log10(far / near);
    const answer = Math.ceil(needed);
    return {
      prompt: tex`QR runs with the constant shift $\mu=${shift}$ on a matrix with the eigenvalues $\lambda=${values}$. Suppose that the last coupling is 1, and shrinks at exactly the predicted rate. After how many sweeps is it first below $t=10^{-${digits}}$?`,
      answer,
      exact: true,
      solution: tex`The two smallest values of $|\lambda-\mu|$ are $${near}$ and $${far}$, so after $k$ sweeps the coupling is $(${near}/${far})^k$. That is below $t$ once $k>${digits}/\log_{10}(${far}/${near})=${num(needed)}$. The first such whole number is $${boxed(answer)}$.`,
    };
  },
};

export const QH_CONVERGENCE = [
  sweepsNeeded,
  rateExercise('bottom-rate', 'The shift draws one down', 'bottom'),
  rateExercise('top-rate', 'The pole draws one up', 'top'),
];
