import { adjoint, product } from '../../core/numeric/matrix.ts';
import { agree } from '../shared/closeness.ts';
import { chainAt, countOf, cueOf, framesAfter, gridAt, matrixAt, nodesAt, sweepSpan } from '../shared/frames.ts';
import type { Lesson, Stop } from '../shared/lesson.ts';
import { hasSubdiagonals, lowerRank, moduli } from '../shared/matrices.ts';
import { base, firstIterate, rowsAt, SHIFT } from './qh-example.ts';
import { FACTORIZATION_STOPS } from './qh-factorization.ts';

const tex = String.raw;
/** How often a pattern of rotations, read from the left, turns at a top and at a bottom. */
function tips(rows: number[]): string {
  const slopes = rows
    .slice(1)
    .map((row, k) => Math.sign(row - rows[k]))
    .filter(Boolean);
  return slopes
    .slice(1)
    .map((slope, k) => (slope === slopes[k] ? '' : slope > 0 ? '∧' : '∨'))
    .join('');
}

const setting: Stop = {
  id: 'setting',
  title: 'The matrices of this lesson',
  spec: { ...base, factorization: 'wedge' },
  write(run) {
    const [a, until] = [matrixAt(run, 0), run.find('clear-entry') - 1];
    return {
      step: 0,
      text: tex`This matrix $A$ has the **order** $n$ = ${a.height}, which is its number of rows. It has no zeros, but it has a structure. It is Hessenberg-like: every block cut from its lower triangle, diagonal included, has rank one. Captions call that rank $p$. The boxes mark the part below the diagonal, which no shift will touch.

So each row is parallel to the next as far as the diagonal, and one rotation clears that whole part of a row. A chain of ${rowsAt(run, until).length} rotations makes $A$ triangular.

Captions also write $A=Z+D$, with $Z$ Hessenberg-like and $D$ diagonal. In this lesson $D=0$, so $Z$ is just $A$.

We want the eigenvalues of $A$. The QR algorithm finds them, but on such a matrix it does twice the work that is needed. This lesson finds the half that can go.`,
      claims: {
        'A has no zeros': moduli(a).data.every((x, k) => k % 2 === 1 || x > 0),
        'A is Hessenberg-like': lowerRank(a) === 1,
        'one chain makes A triangular': hasSubdiagonals(product(adjoint(chainAt(run, until)), a), 0),
      },
    };
  },
};

const wedge: Stop = {
  id: 'wedge',
  title: 'A shift doubles the work',
  spec: { ...base, factorization: 'wedge' },
  write(run) {
    const [step, until, n] = [run.find('clear-entry') - 1, run.length - 1, run.frame(0).size];
    const [leg, total] = [rowsAt(run, step).length, rowsAt(run, until).length];
    return {
      step,
      until,
      text: tex`Recall the QR step. It takes a shift $\mu$, factors $A-\mu I=QR$ with $R$ triangular, and moves on to $Q^HAQ$. The product $Q$ of rotations is unitary: its conjugate transpose $Q^H$ is its inverse, so the eigenvalues are kept.

The ${leg} rotations in the picture would make $A$ itself triangular. But the shift $\mu$ = ${SHIFT} has changed the diagonal, and each rotation mixes some of that change into the row below. So one subdiagonal is left.`,
      claims: {
        'A is Hessenberg-like': lowerRank(matrixAt(run, 0)) === 1,
        'the leg makes A triangular': hasSubdiagonals(product(adjoint(chainAt(run, step)), matrixAt(run, 0)), 0),
        'one subdiagonal is left': hasSubdiagonals(gridAt(run, step), 1) && !hasSubdiagonals(gridAt(run, step), 0),
        'it ends as a ∧ and a triangle': tips(rowsAt(run, until)) === '∧' && hasSubdiagonals(gridAt(run, until), 0),
      },
      question: {
        prompt: 'How many rotations will $Q$ have once the rest is triangular?',
        options: [n, 2 * n - 2, (n * (n - 1)) / 2].map((count) => ({ text: `${count}`, holds: count === total })),
        explanation: tex`Each subdiagonal entry costs one more, from the top down. The ${total} brackets form an ascending and a descending **leg**: the **$\wedge$ pattern**, with $2n-2$ rotations. A Hessenberg matrix needs only $n-1$.`,
      },
    };
  },
};

const vee: Stop = {
  id: 'vee',
  title: 'From ∧ to ∨',
  spec: { ...base, factorization: 'vee' },
  panels: ['inside'],
  write(run) {
    const [step, until] = [run.find('fusion') - 1, run.length - 1];
    const [before, after] = [rowsAt(run, step), rowsAt(run, until)];
    const turnovers = countOf(run, 'turnover', step, until);
    return {
      step,
      until,
      text: tex`Only the leg on the right depends on the shift. We would like to apply it first, so we rewrite the same $Q$ in another order.

The two rotations at the tip of the $\wedge$ act on the same rows, so they fuse: their angles add. After that, each turnover carries one more rotation of the right leg across the left leg. Then the brackets fall first and rise after: the **$\vee$ pattern**.

The picture under the diagram opens up each move. At a turnover, its sphere shows that the old three rotations and the new three end at the same place.`,
      cue: cueOf(
        'The ∧',
        'The two rotations at its tip are about to fuse.',
        nodesAt(run, step, 'rotation').filter(({ row }) => row === 0),
      ),
      claims: {
        'a ∧ becomes a ∨': tips(before) === '∧' && tips(after) === '∨',
        'there is one fusion': countOf(run, 'fusion', step, until) === 1,
        'Q R and R are unchanged':
          agree(matrixAt(run, step), matrixAt(run, until)) && agree(gridAt(run, step), gridAt(run, until)),
      },
      question: {
        prompt: tex`The $\wedge$ has ${before.length} rotations. How many will the $\vee$ have?`,
        options: [before.length / 2, before.length - 1, before.length].map((count) => ({
          text: `${count}`,
          holds: count === after.length,
        })),
        explanation: `The fusion saves one, and each of the ${turnovers} turnovers trades three rotations for three. $Q$ and $R$ are the same matrices as before.`,
      },
    };
  },
};

const cutShort: Stop = {
  id: 'cut-short',
  title: 'Stop halfway',
  spec: { ...base, options: { ...base.options, method: 'qr-vee' } },
  write(run) {
    const { step, until: end } = sweepSpan(run, 1);
    const until = run.find('close-fusion');
    const [half, all] = [until, end].map((last) => countOf(run, 'similarity', step, last));
    const rank = lowerRank(matrixAt(run, until));
    return {
      step,
      until,
      text: tex`Now we do a whole QR step in the $\vee$ order, as a chase. The diagram shows $A$ itself, without a shift, stored as an ascending chain times a triangle. (The diagram calls these factors $Q$ and $R$ too.)

Each leg of the $\vee$ gives half of the step. First a rotation chosen by the shift is chased from top to bottom, in ${half} similarities. Then ${all - half} more climb back up. That second half turns out to be a QR step with no shift at all.

Suppose that we stop after the first half.`,
      cue: cueOf('The stored form', '$A$ is an ascending chain $Q$ times a triangle $R$.'),
      claims: {
        'the halves are equally long': all === 2 * half,
        'the first half is a QH step': agree(matrixAt(run, until), firstIterate('qh')),
        'the second half is an unshifted QR step': agree(
          matrixAt(run, end),
          product(gridAt(run, until), chainAt(run, until)),
        ),
      },
      question: {
        prompt: 'What kind of matrix do we have at that point?',
        options: [
          { text: 'Hessenberg-like again', holds: rank === 1 },
          { text: 'One with blocks of rank two, which the second half must repair', holds: rank === 2 },
          { text: 'One with no rank structure', holds: rank > 2 },
        ],
        explanation: tex`It is an ascending chain times a triangle again, so the next step could start here. This half is the **QH step**, with H for Hessenberg-like. It takes ${half} similarities instead of ${all}.`,
      },
    };
  },
};

const lap: Stop = {
  id: 'lap',
  title: 'One lap of a QH sweep',
  spec: { ...base, options: { ...base.options, method: 'qh' } },
  panels: ['inside'],
  write(run) {
    const step = run.find('turnover');
    const until = run.find('turnover', step + 1);
    const [from, to] = [step, until].map((at) => nodesAt(run, at, 'rotation').filter(({ role }) => role === 'misfit'));
    const ranks = [step, run.find('close-fusion')].map((at) => lowerRank(matrixAt(run, at)));
    return {
      step,
      until,
      text: tex`A QH step is made of the moves that you know. Press **Step**, and look inside each move under the diagram.

A **turnover** has just brought the misfit across the chain. Now it must **pass** the triangle: it makes one bulge, and a rotation of two columns clears that. A **similarity** carries this rotation to the left end, and the next turnover drops it one row.

Why must it go all the way down? While the misfit is in the picture, some block of the lower triangle has rank ${ranks[0]}. Only on the last two rows can it fuse with the chain, and then the rank is ${ranks[1]} again.`,
      claims: {
        'the moves come in this order':
          framesAfter(run, step, until)
            .map(({ op }) => op)
            .join() === 'bulge,eliminate,similarity,turnover',
        'the misfit drops one row': to[0].row === from[0].row + 1,
        'the misfit raises the rank until it fuses': ranks.join() === '2,1',
      },
    };
  },
};

export const qhStep: Lesson = {
  id: 'qh-step',
  title: 'QH: a QR step cut short',
  summary: 'The ∧ and ∨ patterns, and why half of the rotations are enough.',
  stops: [setting, wedge, vee, cutShort, lap, ...FACTORIZATION_STOPS],
};
