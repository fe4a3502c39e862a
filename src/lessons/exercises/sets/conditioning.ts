import type { Exercise } from '../shared/exercise.ts';
import { boxed, matrix, num, tex } from '../shared/writing.ts';

const conditionNumber: Exercise = {
  id: 'condition-number',
  title: 'A condition number',
  pose(dice) {
    const [a, gap, slope] = [dice.whole(1, 5), dice.whole(1, 4), dice.whole(2, 6)];
    const answer = Math.hypot(1, slope);
    return {
      prompt: tex`Find a column $x$ with $Ax=${a === 1 ? '' : a}x$ and a row $y$ with $yA=${a === 1 ? '' : a}y$, for $$A=${matrix(
        [
          [a, gap * slope],
          [0, a + gap],
        ],
      )}.$$ The condition number of the eigenvalue $${a}$ is the product of their lengths, divided by $|yx|$. How large is it?`,
      answer,
      solution: tex`The column $x=(1,0)$ will do. For the row $y=(1,t)$, the second entry of $yA$ gives $${gap * slope}+${a + gap}\cdot t=${a}\cdot t$, so $t=${-slope}$. Then $yx=1$, and the condition number is $$\sqrt{1+${slope}^2}=${boxed(answer)}.$$ A small change in $A$ can move this eigenvalue that many times as far.`,
    };
  },
};

const movement: Exercise = {
  id: 'movement',
  title: 'How far does it move?',
  pose(dice) {
    const [a, gap] = [dice.whole(1, 5), dice.whole(1, 3)];
    const [large, small] = [dice.whole(2, 9) * 1000, dice.whole(1, 5) / 10_000];
    const square = (gap / 2) ** 2 + large * small;
    const answer = Math.sqrt(square) - gap / 2;
    return {
      prompt: tex`The zero in $$A=${matrix([
        [a, large],
        [0, a + gap],
      ])}$$ is replaced by $\delta=${num(small)}$. How far does the larger eigenvalue move?`,
      answer,
      solution: tex`The new eigenvalues solve $(${a}-\lambda)(${a + gap}-\lambda)=${large}\,\delta=${num(large * small)}$. The larger is $${a + gap / 2}+\sqrt{${num(square)}}$, where it was $${a + gap}$. It has moved by $$\sqrt{${num(square)}}-${gap / 2}=${boxed(answer)},$$ about $${num(answer / small, 2)}$ times as much as the entry.`,
    };
  },
};

const ring: Exercise = {
  id: 'ring',
  title: 'One eigenvalue becomes a ring',
  pose(dice) {
    const [order, value, digits] = [dice.whole(5, 20), dice.whole(1, 9), dice.pick([8, 12, 16])];
    const answer = 10 ** (-digits / order);
    return {
      prompt: tex`A matrix of order $n=${order}$ has $d=${value}$ all along its diagonal, ones just above it, and zeros elsewhere. So $d$ is its only eigenvalue. A rounding error puts $\delta=10^{-${digits}}$ in the bottom left corner. How far from $d$ are the eigenvalues now?`,
      answer,
      solution: tex`Write $t=\lambda-d$. The first $n-1$ rows of $Ax=\lambda x$ say that each entry of $x$ is $t$ times the one before, so $x_n=t^{n-1}x_1$. The last row says $\delta x_1=tx_n$. Hence $t^n=\delta$, and all the eigenvalues lie on a circle round $d$, of radius $$10^{-${digits}/${order}}=${boxed(answer)}.$$`,
    };
  },
};

export const CONDITIONING = [conditionNumber, movement, ring];
