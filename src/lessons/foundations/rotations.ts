import { abs, toComplex } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { adjoint, entry, product } from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { rowPair } from '../../core/trace/phrases.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { agree, near, sameProduct, vanishes } from '../shared/closeness.ts';
import { cueOf, gridAt, matrixAt, rotationsAt } from '../shared/frames.ts';
import type { Lesson } from '../shared/lesson.ts';
import { isUnitary, real } from '../shared/matrices.ts';
import { entriesBelow, tex } from '../shared/phrases.ts';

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
      panels: ['inside'],
      conceals: 'readings',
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

Our tool is the **rotation** by an angle $\\theta$, $$G=\\begin{pmatrix}c&-s\\\\s&c\\end{pmatrix},\\quad c=\\cos\\theta,\\quad s=\\sin\\theta.$$ It mixes two neighbouring rows and leaves the others alone.

The lower picture draws each column's pair of entries in rows 1–2 as an arrow. All the arrows turn together. The first is $(${tex(a)}, ${tex(b)})$. Drag its ring onto the horizontal axis, where its second entry is zero.`,
          cue: cueOf('Before the rotation', `Entry (2, 1) of the matrix $A$ is ${tex(b)}. It is to become zero.`),
          claims: {
            'the second entry becomes zero': real(after, 1, 0) === 0,
            'it is a rotation': near(Math.hypot(cosine, sine), 1),
            'the product is unchanged': sameProduct(run, 0, until),
          },
          question: {
            prompt: 'What does the first entry become?',
            options: [a, Math.hypot(a, b), a + b].map((x) => ({ text: `$${tex(x)}$`, holds: near(r, x) })),
            explanation: `Turning keeps the length, $\\sqrt{${tex(a)}^2+${tex(b)}^2}=${tex(r)}$. The **bracket** in the diagram is the rotation that turns it back, with $c=${tex(cosine)}$ and $s=${tex(sine)}$. Its arrowheads point at its rows. Bracket times matrix is the matrix we began with.`,
          },
        };
      },
    },
    {
      id: 'chain',
      title: 'The picture is a product',
      spec,
      symbols: true,
      panels: ['inside'],
      write(run) {
        const until = run.sweeps[0].frames.first - 1;
        const count = rotationsAt(run, until).length;
        return {
          step: 0,
          until,
          text: `Here is another matrix, $A$. Each × is an entry whose value does not matter just now. Its rows are so alike that several arrows lie on one line, and one rotation turns them all onto the axis.

Press **Play this part**. After ${count} rotations only a **triangle** $R$ is left: a matrix with zeros below its diagonal. The **chain** of brackets is called $Q$, and $$A=QR$$ is the **QR factorization**. (A caption calls such a matrix Hessenberg-like. That can wait for “Structure without zeros”.)

Read every diagram this way, as a product from left to right. The diagonal of $R$ does not hold the eigenvalues of $A$ yet: $Q$ is in the way.`,
          cue: cueOf('The matrix', 'It has no zeros yet. The rotations will work from the bottom up.'),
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
      symbols: true,
      panels: ['inside'],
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
          text: `To wear $Q$ away, the algorithm has brought in two extra rotations, one at the far left and one beside $R$. Three moves will tidy them up without changing the product.

The second stands next to a bracket of $Q$, both on ${rowPair(fused.row)}. They turn by ${degrees(x)} and ${degrees(y)}, where a positive angle is anticlockwise. The lower picture shows one turn after the other. Drag its rings to try other angles.

Multiplying them into a single rotation is a **fusion**.`,
          cue: cueOf('Before the fusion', `The two highlighted brackets both act on ${rowPair(fused.row)}.`, [
            first,
            second,
          ]),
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
      symbols: true,
      panels: ['inside'],
      write(run) {
        const until = run.find('turnover');
        const step = until - 1;
        const [before, after] = [step, until].map((at) => rotationsAt(run, at));
        const [from, to] = [before, after].map((all) => all.find(({ role }) => role === 'misfit')?.row ?? -1);
        const three = [before[0], ...before.slice(-2)];
        const pattern = (all: typeof before): string => `${all.slice(-3).map(({ row }) => row - from)}`;
        return {
          step,
          until,
          text: `The other extra rotation has no place in the chain. We call it the **misfit**.

Brackets that share no row can swap places, so it has slid along the chain. Now three brackets stand **high, low, high** on three rows.

Three rows are three coordinates, so each bracket turns a ball about one axis. Any position of the ball can also be reached by turns that stand **low, high, low**. Rewriting one pattern as the other is a **turnover**.

The lower picture draws both routes: drag their starting point. Its button finds the new three, by clearing the $3\\times3$ product zero by zero.`,
          cue: cueOf(
            'Before the turnover',
            'The misfit and two brackets of $Q$ are highlighted: high, low, high.',
            three,
          ),
          claims: {
            'high, low, high before': pattern(three) === '0,1,0',
            'low, high, low after': pattern(after) === '1,0,1',
            'the product is unchanged': sameProduct(run, step, until),
          },
          question: {
            prompt: `The misfit goes in on ${rowPair(from)}. Where does it come out?`,
            options: [0, 1, 2].map((by) => ({ text: `On ${rowPair(from + by)}`, holds: to === from + by })),
            explanation:
              'Two of the new brackets refill the chain. The third is the new misfit, across the chain and one row lower. On the ball, both routes end at the same place.',
          },
        };
      },
    },
    {
      id: 'pass-through',
      title: 'Passing through a triangle',
      spec,
      symbols: true,
      panels: ['inside'],
      conceals: 'panels',
      write(run) {
        const step = run.find('turnover');
        const [bulge, until] = [run.find('bulge', step), run.find('eliminate', step)];
        const { row } = run.frame(bulge);
        const spoiled = entriesBelow(gridAt(run, bulge), 0);
        return {
          step,
          until,
          text: `The misfit now faces the triangle $R$. Multiplying it in mixes ${rowPair(row)}, and may spoil some zeros. A nonzero entry where a zero belongs is a **bulge**, and is drawn with a ring.

A rotation on the right of a matrix mixes columns instead of rows. One of those can clear the bulge, so that $$G\\,R=R'\\,G',$$ with a new triangle $R'$ and a new rotation $G'$. The misfit $G$ has then **passed through**. Once you have answered, the lower picture shows how.`,
          cue: cueOf(
            'Before the pass',
            `The misfit, on ${rowPair(row)}, stands just left of $R$.`,
            rotationsAt(run, step).slice(-1),
          ),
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
      panels: ['inside'],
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
          text: `The misfit $G$ stands at the right end. Call the rest $M$. If $MGx=\\lambda x$, then $GM(Gx)=\\lambda(Gx)$, so $MG$ and $GM$ have the same eigenvalues $\\lambda$. We may carry $G$ round to the left end. That is a **similarity**. In the lower picture it only turns the axes, and the ellipse that the matrix makes of a circle stays.

Play on: turn over, pass through, carry round. Each lap takes the misfit one row down, until it fuses at the bottom. The whole trip is a **sweep**.

This sweep shrinks the lowest bracket's **sine** $|s|$ from $${tex(before)}$ to $${tex(after)}$. The diagram fades a bracket as its sine shrinks, since one with $s=0$ mixes nothing. (Its key writes 1e−4 for $10^{-4}$.) After ${run.result.sweeps} sweeps all are gone, and the eigenvalues stand on the diagonal: ${run.result.eigenvalues.map(([x]) => `$${tex(x)}$`).join(', ')}.`,
          cue: cueOf('Before the similarity', 'The misfit has passed through $R$.', rotationsAt(run, step).slice(-1)),
          claims: {
            'no misfit is left': chain.length === run.frame(until).size - 1,
            'the sine shrinks': after < before,
            'the run converges, to real values':
              run.result.status === 'converged' && run.result.eigenvalues.every(([, im]) => vanishes(im)),
          },
        };
      },
    },
    {
      id: 'unitary',
      title: 'Complex entries, and the word unitary',
      spec: { source: { text: '3i 1 2\n4 2 1\n0 1 1' }, options: { method: 'qh', balance: false } },
      numbers: true,
      panels: ['inside'],
      write(run) {
        const until = run.find('eliminate');
        const [before, after] = [gridAt(run, 0), gridAt(run, until)];
        const [a, b, r] = [entry(before, 0, 0), entry(before, 1, 0), abs(entry(after, 0, 0))];
        const [rotation] = rotationsAt(run, until);
        const g = evaluate(rotation, before.height);
        return {
          step: 0,
          until,
          text: `Entries can be complex. A complex number is its size times a **phase**, a number of size one. A complex rotation first lines up the phases of its pair, and then turns as before.

The **conjugate transpose** $Q^H$ is $Q$ mirrored in its diagonal, with every $i$ changed to $-i$. The **identity** $I$ has ones on its diagonal and zeros elsewhere, and changes nothing. $Q$ is **unitary** if $$Q^HQ=I.$$ Then $Q$ keeps all lengths, and $Q^H$ is its **inverse** $Q^{-1}$, the matrix that undoes it.

Rotations and their products are unitary. So a sweep takes $A$ to $Q^HAQ$, where this $Q$ is the product of all that was carried round.`,
          cue: cueOf('Before the rotation', 'Entry (1, 1) is imaginary. Entry (2, 1) is to become zero.'),
          claims: {
            'the rotation is complex': toComplex(rotation.c)[1] !== 0,
            'it is unitary': isUnitary(g),
            'its conjugate transpose makes the zero':
              agree(product(adjoint(g), matrixAt(run, 0)), after) && abs(entry(after, 1, 0)) === 0,
          },
          question: {
            prompt: `The first column begins with (${formatScalar(a)}, ${formatScalar(b)}). How large does its first entry become?`,
            options: [Math.sqrt(abs(b) ** 2 - abs(a) ** 2), Math.hypot(abs(a), abs(b)), abs(a) + abs(b)].map((x) => ({
              text: `$${tex(x)}$`,
              holds: near(r, x),
            })),
            explanation: `A length counts only sizes: $\\sqrt{${tex(abs(a))}^2+${tex(abs(b))}^2}=${tex(r)}$. Since lengths are kept, no error is ever magnified.`,
          },
        };
      },
    },
  ],
};
