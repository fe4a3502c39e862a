import { complexAt } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { hessenbergAim } from '../../trace/inner.ts';
import { defineMove } from '../../trace/move.ts';
import { productNode } from '../../trace/nodes.ts';
import { inUserUnits, position, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { companionNode } from '../shared/companion/picture.ts';
import { factored, iterateNode, rotationsOf } from './picture.ts';
import type { GeneratorState } from './state.ts';

export const start = defineMove<GeneratorState>('start', {
  op: 'start',
  title: 'Companion matrix',
  say: () => 'The roots of the polynomial are the eigenvalues of its companion matrix.',
  draw: ({ state }) => companionNode(state.input.problem),
});

export const generators = defineMove<GeneratorState>('generators', {
  op: 'setup',
  title: 'Generators',
  say: ({ state: { exponent, zeroRoots } }) =>
    [
      zeroRoots ? 'Zero roots are set aside.' : '',
      exponent ? `The roots are divided by 2 to the power ${exponent}.` : '',
      'With the coefficients in the last column, $A$ = $A$⁻ᴴ + $UV$ᴴ, and QR steps keep it so. Above the diagonal $A$⁻ᴴ has rank 1, held in $z$, $t$ and $w$, so seven strips give all that part of $A$.',
    ]
      .join(' ')
      .trim(),
  draw: iterateNode,
});

export const shift = defineMove<GeneratorState>('shift', {
  op: 'shift',
  title: 'Shift',
  say: (at) => `The ${shiftPhrase(at)} is taken off the diagonal. The strips are not affected.`,
  draw: (at) => factored(at, 0, 'QR'),
  inner: ({ state, shift }) => hessenbergAim('A', complexAt(state.a, 0), complexAt(state.b, 0), shift?.value),
});

export const factorRow = defineMove<GeneratorState>('factor-row', {
  op: 'factor',
  title: 'A row of R',
  say: ({ row, block }) =>
    `A rotation on ${rowPair(row)} clears ${position(row + 1, row)}. ${
      row + 1 === block.last
        ? '$R$ is complete: above the diagonal its blocks have rank at most 4, and those of $Q$ rank 1.'
        : `It mixes only two entries each of $z$, $u$₁ and $u$₂, and that gives all of row ${row + 1} of $R$.`
    }`,
  draw: (at) => factored(at, at.row + 1, 'QR'),
});

export const similarity = defineMove<GeneratorState>('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: () => 'All of $Q$ moves to the other side of $R$. $RQ$ + $μI$ is $Q$ᴴ$AQ$, so the eigenvalues stay as they are.',
  draw: (at) => factored(at, at.block.last, 'RQ'),
  by: ({ state }) => productNode(rotationsOf(state)),
});

const UPDATES: Record<number, string> = {
  1: 'subtracts $UV$ᴴ from the new $A$, where digits cancel',
  2: 'factors $A$ again, without the shift, and solves two systems with it',
  3: 'multiplies by $R$ and solves a system with $R$ᴴ',
  4: 'rotates the first row of $A$⁻ᴴ and divides by the subdiagonal',
  5: 'needs only the rotations and one system with $R$ᴴ, as there was no shift',
};

export const update = defineMove<GeneratorState>('update', {
  op: 'apply',
  title: 'New generators',
  say: ({ detail }) =>
    `$Q$ rotates $v$₁ and $v$₂, which is safe. The generators of $A$⁻ᴴ are the fragile part: the paper’s Method ${detail} ${UPDATES[detail]}.`,
  inner: () => ({ kind: 'rerun', routine: 'generator-update' }),
  draw: iterateNode,
});

export const deflation = defineMove<GeneratorState>('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) =>
    `Entry ${position(at.row + 1, at.row)}, of size ${formatReal(at.couplings[at.row], 2)}, is dropped. That reveals the eigenvalue ${inUserUnits(at, complexAt(at.state.a, at.row + 1))}, which was checked against the coefficients. Every strip loses its last entry.`,
  draw: iterateNode,
});
