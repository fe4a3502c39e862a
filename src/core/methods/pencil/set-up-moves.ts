import { formatReal } from '../../numeric/format.ts';
import { columnPair, position, rowPair } from '../../trace/phrases.ts';
import { type At, plainMove, rotationMoves } from './picture.ts';
import { rankTolerance } from './rank.ts';
import { type PencilState, staircaseRoles } from './state.ts';

export const start = plainMove('start', {
  op: 'start',
  title: 'The input',
  say: ({ state: { source, size, coefficients } }) =>
    ({
      pencil: `The pencil has order ${size}. Its eigenvalues are the $λ$ for which $A$ − $λB$ is singular. A rotation keeps them if it acts on both matrices.`,
      matrix: `One matrix is the pencil with $B$ = $I$, here of order ${size}. A rotation keeps its eigenvalues if it acts on both matrices.`,
      polynomial: `This companion pencil, of order ${size}, has the eigenvalues of the polynomial of degree ${coefficients.length - 1}. The leading coefficient stands in $B$, and is never inverted.`,
    })[source],
});

const isBalanced = ({ rowExponents, columnExponents }: PencilState): boolean =>
  rowExponents.some(Boolean) || columnExponents.some(Boolean);

export const scale = plainMove('scale', {
  op: 'setup',
  title: 'Scaling',
  say: ({ state }) =>
    [
      isBalanced(state) && 'Rows and columns are scaled by powers of two until their norms nearly match.',
      state.source === 'polynomial'
        ? 'The polynomial is scaled so that its largest coefficient is about as large as the identity blocks.'
        : 'Each matrix is scaled so that its norm is near that of the identity.',
      state.exponent !== 0 && `The problem’s eigenvalues are those drawn, times 2^${formatReal(state.exponent)}.`,
    ]
      .filter(Boolean)
      .join(' '),
});

export const singular = plainMove('singular', {
  op: 'setup',
  title: 'A singular pencil',
  say: () =>
    'To within rounding, $A$ − $λB$ is singular at 0, at ∞ and at every other $λ$ that was tried. So the determinant vanishes everywhere, and there are no eigenvalues to find.',
});

/** The matrix whose rank has been found short (0), or the other one (1). */
const symbol = ({ state }: At, role: 0 | 1): string => `$${staircaseRoles(state)[role].toUpperCase()}$`;
const kindOf = ({ state }: At): string => (state.task === 'infinite' ? 'infinite' : 'zero');

const shortRank = (at: At): string =>
  `${at.state.order < at.state.size ? `The leading block of ${symbol(at, 0)}` : symbol(at, 0)} has rank ${at.state.pivots.length} and order ${at.state.order}`;

export const pivot = rotationMoves(
  'pivot',
  'right',
  {
    title: 'Pivot',
    say: (at) =>
      `${shortRank(at)}. To reveal that rank, a rotation by a right angle on ${columnPair(at.row)} moves the longest remaining column towards column ${at.detail + 1}.`,
  },
  {
    title: 'Into the columns',
    say: ({ row }) => `In both matrices, ${columnPair(row)} change places, and one changes sign.`,
  },
);

export const compress = rotationMoves(
  'compress',
  'left',
  {
    title: 'From the left',
    say: (at) =>
      `${shortRank(at)}. To make its lower rows zero, a rotation on ${rowPair(at.row)} will clear its entry ${position(at.row + 1, at.detail)}.`,
  },
  {
    title: 'Into the rows',
    say: (at) =>
      `The rotation mixes ${rowPair(at.row)} of both matrices, and entry ${position(at.row + 1, at.detail)} of ${symbol(at, 0)} becomes zero.`,
  },
);

export const drop = plainMove(
  'drop',
  {
    op: 'deflation',
    title: 'Rank decision',
    say: (at) => {
      const { order, size } = at.state;
      const count = order - at.row;
      const rows = count === 1 ? `row ${order}` : `rows ${at.row + 1}–${order}`;
      return `What is left of ${symbol(at, 0)} in ${rows}, up to column ${order}, is at most ${formatReal(rankTolerance(size), 2)} of its norm, and is dropped. That makes ${count === 1 ? 'one eigenvalue' : `${count} eigenvalues`} ${kindOf(at)}.`;
    },
    inner: () => undefined,
  },
  (at, matrix) =>
    matrix === staircaseRoles(at.state)[0] ? { changedRows: { first: at.row, last: at.state.order - 1 } } : {},
);

export const stair = rotationMoves(
  'stair',
  'right',
  {
    title: 'From the right',
    say: (at) =>
      `To split off the ${kindOf(at)} eigenvalue in row ${at.detail + 1}, a rotation on ${columnPair(at.row)} will clear entry ${position(at.detail, at.row)} of ${symbol(at, 1)}.`,
  },
  {
    title: 'Into the columns',
    say: (at) =>
      `The rotation mixes ${columnPair(at.row)}. Entry ${position(at.detail, at.row)} of ${symbol(at, 1)} becomes zero, and the zeros in that row of ${symbol(at, 0)} stay.`,
  },
);

export const triangulate = rotationMoves(
  'triangulate',
  'left',
  {
    title: 'From the left',
    say: ({ row, detail }) =>
      `To make $B$ triangular, a rotation on ${rowPair(row)} will clear its entry ${position(row + 1, detail)}. It must act on $A$ too.`,
  },
  {
    title: 'Into the rows',
    say: ({ row, detail }) =>
      `The rotation mixes ${rowPair(row)} of both matrices, and entry ${position(row + 1, detail)} of $B$ becomes zero.`,
  },
);

const bulgeInB = ({ row }: At): { b: [number, number] } => ({ b: [row + 1, row] });

export const reduce = rotationMoves(
  'reduce',
  'left',
  {
    title: 'From the left',
    say: ({ row, detail }) =>
      `To bring $A$ to Hessenberg form, a rotation on ${rowPair(row)} will clear its entry ${position(row + 1, detail)}. It must act on $B$ too.`,
  },
  {
    title: 'Into the rows',
    say: ({ row, detail }) =>
      `Entry ${position(row + 1, detail)} of $A$ becomes zero, but mixing ${rowPair(row)} puts a bulge at ${position(row + 1, row)} in $B$.`,
    bulges: bulgeInB,
  },
);

export const retriangulate = rotationMoves(
  'retriangulate',
  'right',
  {
    title: 'From the right',
    say: ({ row }) =>
      `A rotation on ${columnPair(row)} will clear the bulge at ${position(row + 1, row)} in $B$. One on the rows would undo the last step.`,
    bulges: bulgeInB,
  },
  {
    title: 'Into the columns',
    say: ({ row }) =>
      `The rotation mixes ${columnPair(row)}, so $B$ is triangular again. The zeros made in $A$ lie further left, and stay.`,
  },
);
