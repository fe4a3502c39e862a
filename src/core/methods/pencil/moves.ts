import { isFiniteComplex, isZero, multiply, negate, subtract } from '../../numeric/complex.ts';
import { formatReal, formatScalar } from '../../numeric/format.ts';
import type { Aim } from '../../trace/inner.ts';
import { columnPair, position, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { type At, plainMove, rotationMoves } from './picture.ts';
import { couplingAt, eigenvalueAt, type HeldPole, pairAt } from './state.ts';

type Place = [row: number, column: number];

function aim({ state, row, shift }: At): Aim | undefined {
  if (!shift) return undefined;
  const pairs = [pairAt(state, row, row), pairAt(state, row + 1, row)];
  return {
    kind: 'aim',
    of: '$A$ − $μB$',
    shift: shift.value,
    column: pairs.map(([a, b]) => subtract(a, multiply(shift.value, b))),
    slope: pairs.map(([, b]) => negate(b)),
  };
}

const bulgeInB = ({ row }: At): { b: Place } => ({ b: [row + 1, row] });

export const open = rotationMoves(
  'open',
  'left',
  {
    title: 'The shift',
    say: (at) =>
      `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}: the first of a QR factorization of $A$ − $μB$. It acts on both matrices from the left.`,
    inner: aim,
    anyRotationIsValid: true,
  },
  {
    title: 'Bulge in B',
    say: ({ row }) =>
      `The rotation mixes ${rowPair(row)}. In $A$ both begin in the same column, but in $B$ that puts a bulge at ${position(row + 1, row)}.`,
    bulges: bulgeInB,
  },
);

const isAtBottom = ({ row, block }: At): boolean => row + 1 === block.last;

export const clearB = rotationMoves(
  'clear-b',
  'right',
  {
    title: 'From the right',
    say: ({ row }) =>
      `A rotation on ${columnPair(row)} is chosen to clear the bulge at ${position(row + 1, row)} in $B$. It acts on both matrices from the right.`,
    bulges: bulgeInB,
  },
  {
    title: 'Into the columns',
    say: (at) =>
      isAtBottom(at)
        ? `The rotation mixes ${columnPair(at.row)}, the last of the block. There is no room for another bulge, so $A$ is Hessenberg and $B$ is triangular again.`
        : `The rotation mixes ${columnPair(at.row)}. The bulge leaves $B$, and one appears at ${position(at.row + 2, at.row)} in $A$.`,
    bulges: (at) => (isAtBottom(at) ? {} : { a: [at.row + 2, at.row] }),
  },
);

export const clearA = rotationMoves(
  'clear-a',
  'left',
  {
    title: 'From the left',
    say: ({ row }) =>
      `A rotation on ${rowPair(row)} is chosen to clear the bulge at ${position(row + 1, row - 1)} in $A$. It acts on both matrices from the left.`,
    bulges: ({ row }) => ({ a: [row + 1, row - 1] }),
  },
  {
    title: 'Into the rows',
    say: ({ row }) =>
      `The rotation mixes ${rowPair(row)}. The bulge leaves $A$, and is back in $B$ at ${position(row + 1, row)}, one row lower than before.`,
    bulges: bulgeInB,
  },
);

/** "the pole 2", or "the shift 1.5". */
function named(pole: HeldPole | undefined): string {
  const value = pole === undefined || pole.value === 'infinity' ? '∞' : formatScalar(pole.value);
  return `the ${pole?.isShift ? 'shift' : 'pole'} ${value}`;
}
const poleIn = ({ state }: At, column: number): string => named(state.poles?.held[column]);

/** Poles are told in the problem's units, and the entries are drawn as they are held. */
const ratioAt = ({ row, state: { exponent } }: At): string =>
  `The ratio of the entries ${position(row + 1, row)} of $A$ and $B$${exponent ? `, times 2^${formatReal(exponent)},` : ''}`;

export const firstPole = rotationMoves(
  'first-pole',
  'left',
  {
    title: 'A new first pole',
    say: (at) =>
      at.shift
        ? `The ${shiftPhrase(at)} is to replace ${poleIn(at, at.row)} at the top. The first column of $A$ − $μB$ fixes the rotation on ${rowPair(at.row)} that does it.`
        : `A pole can enter only at an end. So a rotation on ${rowPair(at.row)} brings in ${named(at.state.poles?.entering)}, which belongs in column ${at.detail + 1}.`,
    inner: aim,
    anyRotationIsValid: true,
  },
  {
    title: 'Into the rows',
    say: (at) =>
      `The rotation mixes ${rowPair(at.row)}, and makes no bulge. ${ratioAt(at)} now gives ${poleIn(at, at.row)}.`,
  },
);

const bulgesInBoth = (column: number): { a: Place; b: Place } => ({ a: [column + 2, column], b: [column + 2, column] });

export const swapRight = rotationMoves(
  'swap-right',
  'right',
  {
    title: 'Swap, from the right',
    say: (at) =>
      `To exchange ${poleIn(at, at.row)} with ${poleIn(at, at.row + 1)} below it, a rotation acts on ${columnPair(at.row)}. It will make column ${at.row + 1} of $A$ parallel to that of $B$ in ${rowPair(at.row + 1)}.`,
  },
  {
    title: 'Into the columns',
    say: ({ row }) =>
      `The rotation mixes ${columnPair(row)}, which fills ${position(row + 2, row)}. In ${rowPair(row + 1)}, column ${row + 1} of one matrix is now a multiple of that of the other.`,
    bulges: ({ row }) => bulgesInBoth(row),
  },
);

/** The detail is 1 if the rotation is computed from B. */
export const swapLeft = rotationMoves(
  'swap-left',
  'left',
  {
    title: 'Swap, from the left',
    say: ({ row, detail }) =>
      `The two columns are parallel, so one rotation on ${rowPair(row)} will clear ${position(row + 1, row - 1)} in both matrices. It is computed from $${detail ? 'B' : 'A'}$, which leaves only a rounding error in the other.`,
    bulges: ({ row }) => bulgesInBoth(row - 1),
  },
  {
    title: 'Poles exchanged',
    say: (at) =>
      `Both matrices are Hessenberg again. Now ${poleIn(at, at.row)} is in column ${at.row + 1}, and ${poleIn(at, at.row - 1)} has moved up to column ${at.row}.`,
  },
);

export const lastPole = rotationMoves(
  'last-pole',
  'right',
  {
    title: 'A new last pole',
    say: (at) =>
      `The shift has reached the bottom. A rotation on ${columnPair(at.row)} replaces it by ${named(at.state.poles?.entering)}, ${at.shift?.fallback ? 'which lies as far from the shift as a pole can' : 'the next in the list'}.`,
    anyRotationIsValid: true,
  },
  {
    title: 'Into the columns',
    say: (at) =>
      `The rotation mixes ${columnPair(at.row)}, and makes no bulge. The shift has left. ${ratioAt(at)} now gives ${poleIn(at, at.row)}.`,
  },
);

function discovery(at: At): string {
  const { state, row, block } = at;
  // Several splits can follow one another, from the bottom up, before the block is renewed.
  const isAlone = (k: number): boolean =>
    k === row ? k === block.first : k === block.last || couplingAt(state, k) === 0;
  const infinite = [row, row + 1].filter((k) => isAlone(k) && !isFiniteComplex(eigenvalueAt(state, k)));
  const value = eigenvalueAt(state, row + 1);
  const finite = isFiniteComplex(value) ? revealed(at, isZero(value) ? 0 : value) : '';
  if (infinite.length === 0) return finite;
  const subject = infinite.length === 1 ? `Row ${infinite[0] + 1} has` : `Rows ${row + 1} and ${row + 2} each have`;
  return `${finite} ${subject} an infinite eigenvalue, since $B$ is negligible there.`;
}

export const deflation = plainMove('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    const finding =
      couplings[row] === 0
        ? 'is zero in both matrices'
        : `is at most ${formatReal(couplings[row] / state.norm, 2)} of the norm in both matrices, and is dropped`;
    return `Entry ${position(row + 1, row)} ${finding}, so the pencil splits after row ${row + 1}.${discovery(at)}`;
  },
});
