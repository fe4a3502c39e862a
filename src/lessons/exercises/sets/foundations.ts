import { boardOfPieces } from '../../../core/sandbox/building.ts';
import { qrPuzzle } from '../../../core/sandbox/puzzles.ts';
import { rowPair } from '../../../core/trace/phrases.ts';
import type { Exercise } from '../shared/exercise.ts';
import { boxed, matrix, moveTask, num, ROTATION, term, tex, times } from '../shared/writing.ts';

const turn: Exercise = {
  id: 'turn',
  title: 'The other column turns along',
  pose(dice) {
    const [a, b, r] = dice.triple();
    // The columns must not be at right angles, or the answer would be a zero that teaches nothing.
    const p = dice.whole(1, 9);
    const q = dice.pick([1, 2, 3, 5, 7].filter((x) => a * p + b * x !== 0));
    const answer = (a * p + b * q) / r;
    return {
      prompt: tex`Write $$A=${matrix([
        [a, p],
        [b, q],
      ])}=${ROTATION}R,$$ a rotation times a triangle $R$ whose first entry is positive. What is entry (1, 2) of $R$?`,
      answer,
      solution: tex`The first column has the length $\sqrt{${term(a)}^2+${term(b)}^2}=${r}$, so $c=${a}/${r}$ and $s=${b}/${r}$. Turning back takes a column $(x,y)$ to $(cx+sy,\;cy-sx)$. For the second column, the upper entry is $$\frac{${times(a, p)}+${times(b, q)}}{${r}}=${boxed(answer)}.$$`,
    };
  },
};

const fusion: Exercise = {
  id: 'fusion',
  title: 'Fuse two rotations',
  pose(dice) {
    const [[c1, s1], [c2, s2]] = [
      [0.6, 0.8],
      [0.28, 0.96],
    ].map((pair) => dice.some(2, pair).map((x) => x * dice.signed(1, 1)));
    const answer = s1 * c2 + c1 * s2;
    return {
      prompt: tex`Two rotations act on the same rows. One has $c_1=${c1}$ and $s_1=${s1}$, and the other has $c_2=${c2}$ and $s_2=${s2}$. What is the sine $s$ of the rotation that they fuse into?`,
      answer,
      solution: tex`The angles add, and $\sin(\theta_1+\theta_2)=s_1c_2+c_1s_2$. This is also entry (2, 1) of the product of the two matrices. So $$s=${times(s1, c2)}+${times(c1, s2)}=${boxed(answer)}.$$`,
    };
  },
};

const misfit: Exercise = {
  id: 'misfit',
  title: 'Chase a misfit',
  pose(dice) {
    const size = dice.whole(4, 6);
    const row = size - dice.whole(3, 4);
    return moveTask(
      {
        title: 'Chase a misfit',
        task: `A misfit on ${rowPair(row)} stands to the left of a chain and a triangle. Chase it to the right and down, until it has fused at the bottom of the chain.`,
        solved: 'One chain and the triangle are left.',
        start: () => boardOfPieces(size, [{ rotation: row }, 'ascending', 'triangle']),
        plan: [{ id: 'f0', side: 'right' }],
      },
      'Each lap is a turnover, a pass and a similarity, and takes the misfit one row down. On the last two rows it can fuse.',
    );
  },
};

export const ROTATIONS = [turn, fusion, misfit];

const bulge: Exercise = {
  id: 'bulge',
  title: 'The size of the bulge',
  pose(dice) {
    const [a, b, r] = dice.triple();
    const [shift, below] = [dice.whole(1, 5), dice.whole(2, 9)];
    const any = (): number => dice.whole(1, 6);
    const h = [
      [a + shift, any(), any()],
      [b, any(), any()],
      [0, below, any()],
    ];
    const answer = (Math.abs(b) * below) / r;
    return {
      prompt: tex`A sweep with the shift $\mu=${shift}$ begins on $$H=${matrix(h)}.$$ Its first rotation is the one that turns the first column of $H-\mu I$ onto the axis. It is applied to rows 1–2 and then to columns 1–2. What is the absolute value of the bulge at (3, 1)?`,
      answer,
      solution: tex`The first column of $H-\mu I$ begins with $(${a},${b})$, which has the length $${r}$. So the rotation has $|s|=${Math.abs(b)}/${r}$. Mixing rows 1–2 leaves row 3 alone. Mixing columns 1–2 turns its pair $(0,${below})$, and the zero becomes $c\cdot0+s\cdot${below}$. Its absolute value is $$\frac{${times(Math.abs(b), below)}}{${r}}=${boxed(answer)}.$$`,
    };
  },
};

const wilkinson: Exercise = {
  id: 'wilkinson',
  title: 'Choose the shift',
  pose(dice) {
    const [d, gap, b, c] = [dice.whole(4, 8), dice.signed(1, 3), dice.whole(2, 5), dice.whole(1, 4)];
    const a = d + 2 * gap;
    const [middle, square] = [d + gap, gap ** 2 + b * c];
    const roots = [-1, 1].map((sign) => middle + sign * Math.sqrt(square));
    const answer = roots[gap > 0 ? 0 : 1];
    return {
      prompt: tex`The bottom right block of a Hessenberg matrix is $$B=${matrix([
        [a, b],
        [c, d],
      ])}.$$ What is the Wilkinson shift?`,
      answer,
      solution: tex`The eigenvalues of $B$ solve $(${a}-\lambda)(${d}-\lambda)=${times(b, c)}$. So they are $${middle}\pm\sqrt{${square}}$, which is $${num(roots[0])}$ and $${num(roots[1])}$. The shift is the one nearer the last diagonal entry, $${d}$: $$\mu=${boxed(answer)}.$$`,
    };
  },
};

const shrinking: Exercise = {
  id: 'shrinking',
  title: 'What a constant shift gains',
  pose(dice) {
    const values = dice.some(3, [1, 4, 7, 10, 13, 16]).sort((x, y) => x - y);
    const [shift, sweeps] = [dice.pick(values) + dice.pick([-1, -0.5, 0.5, 1]), dice.whole(3, 6)];
    const distances = values.map((x) => Math.abs(x - shift));
    const [nearest, next] = distances.toSorted((x, y) => x - y);
    const answer = (nearest / next) ** sweeps;
    return {
      prompt: tex`A Hessenberg matrix has the eigenvalues $\lambda=${values}$. The shift is held at $\mu=${shift}$, and the last subdiagonal entry already shrinks at its steady rate. By what factor do $k=${sweeps}$ more sweeps multiply it?`,
      answer,
      solution: tex`The distances $|\lambda-\mu|$ are $${distances.join(',\\;')}$. One sweep multiplies the entry by the smallest divided by the next smallest. So ${sweeps} sweeps multiply it by $$(${nearest}/${next})^${sweeps}=${boxed(answer)}.$$`,
    };
  },
};

export const BULGE_CHASE = [bulge, wilkinson, shrinking];

const explicitStep: Exercise = {
  id: 'explicit-step',
  title: 'An explicit step by hand',
  pose(dice) {
    const [a, b, r] = dice.triple();
    const [shift, p] = [dice.whole(1, 5), dice.whole(1, 6)];
    const q = dice.pick([-3, -2, 1, 2, 3].filter((x) => a * x !== b * p));
    const corner = (a * q - b * p) / r;
    const answer = Math.abs((corner * b) / r);
    return {
      prompt: tex`Take the shift $\mu=${shift}$ and $$H=${matrix([
        [a + shift, p],
        [b, q + shift],
      ])}.$$ Factor $H-\mu I=QR$, and form $RQ+\mu I$. What is the absolute value of its entry (2, 1)?`,
      answer,
      solution: tex`$H-\mu I$ has the columns $(${a},${b})$ and $(${p},${q})$. The first has the length $${r}$, so $Q$ is the rotation with $c=${a}/${r}$ and $s=${b}/${r}$. The last row of $R$ is $(0,R_{22})$, with $R_{22}=c\cdot${term(q)}-s\cdot${p}=${num(corner)}$. The first column of $Q$ is $(c,s)$, and $\mu I$ adds nothing below the diagonal. So the entry has the absolute value $$|R_{22}\,s|=${boxed(answer)}.$$`,
    };
  },
};

const firstColumn: Exercise = {
  id: 'first-column',
  title: 'The first column decides the rest',
  pose(dice) {
    const [c, s] = dice.some(2, [0.6, 0.8]);
    const any = (): number => dice.whole(1, 5);
    const h = [
      [any(), any(), any()],
      [any(), any(), any()],
      [0, any(), any()],
    ];
    const image = h.map(([x, y]) => c * x + s * y);
    const along = c * image[0] + s * image[1];
    const rest = [image[0] - along * c, image[1] - along * s, image[2]].map((x) => Number(x.toFixed(9)));
    const answer = Math.hypot(...rest);
    return {
      prompt: tex`A unitary matrix $Q$ has the first column $q_1=(${c},${s},0)$, and $K=Q^HHQ$ is Hessenberg again, where $$H=${matrix(h)}.$$ Without finding the rest of $Q$, give $|K_{21}|$. Begin with the first column of $HQ=QK$.`,
      answer,
      solution: tex`That column reads $Hq_1=K_{11}q_1+K_{21}q_2$, where the column $q_2$ has length one and is at right angles to $q_1$. Here $Hq_1=(${image.map((x) => num(x))})$. Its dot product with $q_1$ is $K_{11}=${num(along)}$. That leaves $K_{21}q_2=(${rest.map((x) => num(x))})$, whose length is $$|K_{21}|=${boxed(answer)}.$$ This also fixes $q_2$ up to a phase, which is how the implicit Q theorem is proved.`,
    };
  },
};

const implicitSweep: Exercise = {
  id: 'implicit-sweep',
  title: 'An implicit step by hand',
  pose: (dice) =>
    moveTask(
      qrPuzzle(dice.whole(3, 4), dice.whole(1, 9)),
      'The shift is in the first rotation alone. Every later similarity leaves row 1 alone, so by the implicit Q theorem the chase is the QR step.',
    ),
};

export const IMPLICIT = [explicitStep, firstColumn, implicitSweep];
