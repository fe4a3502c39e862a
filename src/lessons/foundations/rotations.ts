import { abs, toComplex } from '../../core/numeric/complex.ts';
import { rowPair } from '../../core/trace/phrases.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { gridAt, rotationsAt } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { entriesBelow, near, real, sameProduct, tex } from './readings.ts';

const spec: RunSpec = { source: { example: 'min-ij', size: 4 }, options: { method: 'qh' } };

export const rotations: Lesson = {
  id: 'rotations',
  title: 'Rotations and their three moves',
  summary: 'Read the diagrams: what a bracket is, and how brackets fuse, turn over and pass through a triangle.',
  stops: [
    {
      id: 'rotation',
      title: 'One rotation makes one zero',
      spec: { source: { text: '4 1 2 3\n3 2 1 1\n0 2 3 1\n0 0 1 1' }, options: { method: 'qh', balance: false } },
      numbers: true,
      write(run) {
        const until = run.find('eliminate');
        const [before, after] = [gridAt(run, 0), gridAt(run, until)];
        const [a, b, r] = [real(before, 0, 0), real(before, 1, 0), real(after, 0, 0)];
        const [{ c, s }] = rotationsAt(run, until);
        const [cosine, sine] = [c, s].map((x) => toComplex(x)[0]);
        return {
          step: 0,
          until,
          text: `The eigenvalues of a triangular matrix stand on its diagonal, so we want zeros below it. Zeros are drawn blank.

Our tool is the **rotation** $$G=\\begin{pmatrix}c&-s\\\\s&c\\end{pmatrix},\\quad c^2+s^2=1.$$ It mixes two neighbouring rows and leaves the others alone. Each column's pair of entries turns like a point in the plane.

The first column begins with $(${tex(a)}, ${tex(b)})$. We turn this pair until its second entry is zero.`,
          claims: {
            'the second entry becomes zero': real(after, 1, 0) === 0,
            'it is a rotation': near(Math.hypot(cosine, sine), 1),
            'the product is unchanged': sameProduct(run, 0, until),
          },
          question: {
            prompt: 'What does the first entry become?',
            options: [a, Math.hypot(a, b), a + b].map((x) => ({ text: `$${tex(x)}$`, holds: near(r, x) })),
            explanation: `Turning keeps the length, $\\sqrt{${tex(a)}^2+${tex(b)}^2}=${tex(r)}$. The **bracket** is the rotation that turns it back, with $c=${tex(cosine)}$ and $s=${tex(sine)}$. Its arrowheads point at its rows. Bracket times matrix is the matrix we began with.`,
          },
        };
      },
    },
    {
      id: 'chain',
      title: 'The picture is a product',
      spec,
      write(run) {
        const until = run.sweeps[0].frames.first - 1;
        const count = rotationsAt(run, until).length;
        return {
          step: 0,
          until,
          text: `Here is another matrix, $A$. Each × is an entry whose value does not matter just now. Its rows are so alike that one rotation makes several zeros at once.

Press **Play this part**. After ${count} rotations only a **triangle** $R$ is left: a matrix with zeros below its diagonal. The **chain** of brackets is called $Q$, and $$A=QR$$ is the **QR factorization**.

Read every diagram this way, as a product from left to right. The diagonal of $R$ does not hold the eigenvalues of $A$ yet: $Q$ is in the way.`,
          claims: {
            'R is triangular': entriesBelow(gridAt(run, until), 0) === '',
            'QR is A': sameProduct(run, 0, until),
            'more zeros than rotations': entriesBelow(gridAt(run, 0), 0).split('(').length - 1 > count,
          },
        };
      },
    },
    {
      id: 'fusion',
      title: 'Fusion: two become one',
      spec,
      write(run) {
        const until = run.find('fusion');
        const step = until - 1;
        const [before, after] = [step, until].map((at) => rotationsAt(run, at));
        const [first, second, fused] = [...before.slice(-2), ...after.slice(-1)];
        const [x, y, sum] = [first, second, fused].map(
          ({ c, s }) => (Math.atan2(toComplex(s)[0], toComplex(c)[0]) * 180) / Math.PI,
        );
        const degrees = (angle: number): string => `$${angle.toFixed(1)}^\\circ$`;
        return {
          step,
          until,
          text: `To wear $Q$ away, the algorithm has brought in two extra rotations. Three moves will tidy them up without changing the product.

Look just left of the triangle. Two brackets stand side by side on ${rowPair(fused.row)}. A rotation by the angle $\\theta$ has $c=\\cos\\theta$ and $s=\\sin\\theta$; these two turn by ${degrees(x)} and ${degrees(y)}.

Multiplying them into a single rotation is a **fusion**.`,
          claims: {
            'two are extra': before.length === run.frame(step).size + 1,
            'they share their rows': first.row === second.row,
            'one fewer is left': after.length === before.length - 1,
            'the product is unchanged': sameProduct(run, step, until),
          },
          question: {
            prompt: 'By what angle does the fused rotation turn?',
            options: [x - y, (x + y) / 2, x + y].map((angle) => ({ text: degrees(angle), holds: near(angle, sum) })),
            explanation: `Two turns in the same plane add up, here to ${degrees(sum)}. ${after.length} brackets are left of ${before.length}.`,
          },
        };
      },
    },
    {
      id: 'turnover',
      title: 'Turnover: three become three',
      spec,
      write(run) {
        const until = run.find('turnover');
        const step = until - 1;
        const [before, after] = [step, until].map((at) => rotationsAt(run, at));
        const [from, to] = [before, after].map((all) => all.find(({ role }) => role === 'misfit')?.row ?? -1);
        const pattern = (all: typeof before): string => `${all.slice(-3).map(({ row }) => row - from)}`;
        return {
          step,
          until,
          text: `The other extra rotation has no place in the chain. We call it the **misfit**.

Brackets that share no row can swap places, so it has slid along until it met one that shares a row. Now three brackets stand **high, low, high** on three rows.

Together they turn three-dimensional space. Any such turn can also be made of three rotations that stand **low, high, low**. Rewriting one pattern as the other is a **turnover**. Two of the new brackets refill the chain; the third is the new misfit.`,
          claims: {
            'high, low, high before': pattern([before[0], ...before.slice(-2)]) === '0,1,0',
            'low, high, low after': pattern(after) === '1,0,1',
            'the product is unchanged': sameProduct(run, step, until),
          },
          question: {
            prompt: `The misfit goes in on ${rowPair(from)}. Where does it come out?`,
            options: [0, 1, 2].map((by) => ({ text: `On ${rowPair(from + by)}`, holds: to === from + by })),
            explanation:
              'It has crossed the chain and dropped one row. The three brackets still have the same product.',
          },
        };
      },
    },
    {
      id: 'pass-through',
      title: 'Passing through a triangle',
      spec,
      write(run) {
        const step = run.find('turnover');
        const [bulge, until] = [run.find('bulge', step), run.find('eliminate', step)];
        const { row } = run.frame(bulge);
        const spoiled = entriesBelow(gridAt(run, bulge), 0);
        return {
          step,
          until,
          text: `The misfit now faces the triangle $R$. Multiplying it in mixes ${rowPair(row)}, and may spoil some zeros. A nonzero entry where a zero belongs is a **bulge**, and is drawn with a ring.

A rotation on the right of a matrix mixes columns instead of rows. One of those can restore the triangle: $$G\\,R=\\tilde R\\,\\tilde G.$$ The misfit has then **passed through**.`,
          claims: {
            'the triangle is restored': entriesBelow(gridAt(run, until), 0) === '',
            'the misfit keeps its rows': rotationsAt(run, until).at(-1)?.row === row,
            'the product is unchanged': sameProduct(run, step, until),
          },
          question: {
            prompt: `Which zeros are lost when ${rowPair(row)} are mixed? Positions are (row, column).`,
            options: [
              `(${row + 2}, ${row})`,
              `(${row + 2}, ${row + 1})`,
              `(${row + 2}, ${row}), (${row + 2}, ${row + 1})`,
            ].map((text) => ({ text, holds: text === spoiled })),
            explanation: `Only ${spoiled}. Further left both rows are zero, and mixing zeros gives zeros. So one rotation of columns repairs it.`,
          },
        };
      },
    },
    {
      id: 'chase',
      title: 'The moves make a chase',
      spec,
      write(run) {
        const step = run.find('eliminate', run.find('turnover'));
        const until = run.find('close-fusion', step);
        const chain = rotationsAt(run, until);
        const [before, after] = [rotationsAt(run, run.sweeps[0].frames.first - 1), chain].map(([{ s }]) =>
          abs(toComplex(s)),
        );
        return {
          step,
          until,
          text: `The misfit stands at the right end. Products $MG$ and $GM$ have the same eigenvalues, so we may carry it round to the left end. That is a **similarity**.

Play on: turn over, pass through, carry round. Each lap takes the misfit one row down, until it fuses at the bottom. The whole trip is a **sweep**.

This sweep shrinks the lowest bracket's $|s|$ from $${tex(before)}$ to $${tex(after)}$. A bracket with $s=0$ mixes nothing. After ${run.result.sweeps} sweeps all are gone, and the eigenvalues stand on the diagonal: ${run.result.eigenvalues.map(([x]) => `$${tex(x)}$`).join(', ')}.`,
          claims: {
            'no misfit is left': chain.length === run.frame(until).size - 1,
            'the sine shrinks': after < before,
            'the run converges, to real values':
              run.result.status === 'converged' && run.result.eigenvalues.every(([, im]) => near(im, 0)),
          },
        };
      },
    },
  ],
};
