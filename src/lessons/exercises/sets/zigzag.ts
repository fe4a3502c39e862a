import type { Exercise } from '../shared/exercise.ts';
import { boxed, num, tex } from '../shared/writing.ts';

const lettersMove: Exercise = {
  id: 'letters-move',
  title: 'Where the letters go',
  pose(dice) {
    const word = dice.some(6, [...'llllrrrr']).join('');
    const [entering, sweeps] = [dice.pick(['lr', 'rl', 'rrl', 'rll']), dice.whole(2, 5)];
    const entered = entering.repeat(sweeps).slice(0, sweeps);
    const after = word.slice(sweeps) + entered;
    const answer = after.replaceAll('l', '').length;
    return {
      prompt: tex`The chain of a matrix of order 8 has the word $w=${word}$, read from the top. One letter enters in each sweep, taken in turn from $e=${entering}$, which repeats. Nothing deflates. How many letters of the chain are $r$ after $k=${sweeps}$ sweeps?`,
      answer,
      exact: true,
      solution: tex`Each sweep drops the top letter and adds one at the bottom. So $${word.slice(0, sweeps)}$ has left, $${entered}$ has entered, and the word is $${after}$. The number of letters $r$ in it is $${boxed(answer)}$.`,
    };
  },
};

const averageRate: Exercise = {
  id: 'zigzag-rate',
  title: 'Halfway between QR and QH',
  pose(dice) {
    const roots = dice.some(3, [1, 2, 3, 4, 5]).sort((x, y) => x - y);
    const values = roots.map((root) => root * root);
    const shift = dice.pick(values) + dice.pick([-0.5, 0.5, 1.5]);
    const sizes = values.map((x, k) => Math.abs(x - shift) / roots[k]);
    const [smallest, next] = sizes.toSorted((x, y) => x - y);
    const answer = smallest / next;
    return {
      prompt: tex`A matrix of order 3 has the eigenvalues $\lambda=${values}$. A zigzag runs with the constant shift $\mu=${shift}$, and the letters $l$ and $r$ enter in turn. In the long run, by what factor does a sweep multiply the last coupling, on average?`,
      answer,
      solution: tex`Half of the letters are $r$, so the weight of an eigenvalue is $|\lambda-\mu|/\sqrt{|\lambda|}$. The weights are ${sizes.map((x) => `$${num(x)}$`).join(', ')}. The last coupling lies between the two smallest, and shrinks by their ratio: $$${num(smallest)}/${num(next)}=${boxed(answer)}.$$`,
    };
  },
};

export const ZIGZAG = [lettersMove, averageRate];
