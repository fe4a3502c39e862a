import { type Complex, complexAt, isFiniteComplex, negate, setComplexAt } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { fuseReal, generateReal } from '../../rotations/real-sines.ts';
import { copyRotation, invert, setRotation } from '../../rotations/rotations.ts';
import type { Expression } from '../../trace/expression.ts';
import { derivedMatrixNode } from '../../trace/matrix-node.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { productNode } from '../../trace/nodes.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { drawnSize } from '../method.ts';
import type { Monic } from '../shared/companion/monic.ts';
import { chainQ, picture } from './picture.ts';
import type { CompanionState } from './state.ts';

/** The coefficient of wᵏ once the roots are multiplied by 2^exponent. */
const coefficient = ({ coefficients, degree }: Monic, k: number, exponent: number): Complex =>
  k < 0 ? [0, 0] : ldexpComplex(complexAt(coefficients, k), (degree - k) * exponent);

function fitsUnscaled(monic: Monic): boolean {
  for (let k = 0; k < monic.degree; k++) if (!isFiniteComplex(coefficient(monic, k, monic.exponent))) return false;
  return true;
}

/** With the coefficients in the last column. Rows beyond the degree stand for zero roots. */
function companion({ state }: Moment<CompanionState>): Expression {
  const { monic } = state;
  const size = drawnSize(state);
  const exponent = monic.exponent - state.exponent;
  const scale = fitsUnscaled(monic) ? exponent : 0;
  const entry = (i: number, j: number): Complex =>
    j === size - 1 ? negate(coefficient(monic, i - size + monic.degree, scale)) : [Number(i === j + 1), 0];
  return derivedMatrixNode({ height: size, width: size, entry }, { id: 'matrix', name: 'A' });
}

/** The last column of R in A = Q R. The other columns are those of the identity. */
function spike(monic: Monic, row: number): Complex {
  if (row < monic.degree - 1) return negate(coefficient(monic, row + 1, 0));
  const constant = coefficient(monic, 0, 0);
  return monic.degree % 2 === 0 ? constant : negate(constant);
}

export const start = defineMove<CompanionState>('start', {
  op: 'start',
  title: 'The input',
  say: ({ state }) =>
    `The companion matrix $A$, of order ${state.size}, has the coefficients in its last column and the roots as its eigenvalues.${fitsUnscaled(state.monic) ? '' : ' Its entries would overflow, so it is drawn as it will be after scaling.'}`,
  draw: companion,
});

export const stripped = defineMove<CompanionState>('strip', {
  op: 'setup',
  title: 'Zero roots',
  say: ({ state: { zeroRoots, size } }) =>
    `${zeroRoots === 1 ? 'One root is' : `${zeroRoots} roots are`} exactly zero, and set aside. ${size === 0 ? 'There are no others.' : `A polynomial of degree ${size} remains.`}`,
  draw: companion,
});

export const scaled = defineMove<CompanionState>('scale', {
  op: 'setup',
  title: 'Scaling',
  say: ({ state }) =>
    `The roots are multiplied by 2^${formatReal(-state.exponent)}, without rounding, to even out the coefficients. They are scaled back at the end.`,
  draw: companion,
});

export const factored = defineMove<CompanionState>('factor', {
  op: 'setup',
  title: 'Factorization',
  say: () =>
    'Rotations with cosine 0 move the rows round in a cycle, so $A$ = $QR$ costs no arithmetic: $R$ is the identity but for its last column.',
  draw: (at) => {
    const { size, monic } = at.state;
    const entry = (i: number, j: number): Complex => (j === size - 1 ? spike(monic, i) : [Number(i === j), 0]);
    const r = derivedMatrixNode({ height: size, width: size, entry }, { id: 'matrix', name: 'R' });
    return productNode([chainQ(at, {}, 0, size - 1, 'Q'), r]);
  },
});

export const compressed = defineMove<CompanionState>('compress', {
  op: 'setup',
  title: 'Compression',
  say: () =>
    'With a zero row and a column added, $R$ is unitary plus rank one. The chain $L$ gathers the rank-one part in row 1, and $B$ is the unitary part. Only rotations and phases are stored: $y$ follows from them.',
  draw: (at) => picture(at),
});

/** R, bordered, is U + (x, −1) eₙᵀ, where x is the spike and U a rotation with cosine 0 on the last two rows. */
function compress({ form, monic, size }: CompanionState): void {
  const { d, l, b, opening, leftOver } = form;
  let below: Complex = [-1, 0];
  for (let row = size - 1; row >= 0; row--) {
    below = generateReal(l, row, spike(monic, row), below);
    copyRotation(b, row, l, row);
    invert(b, row);
  }
  setRotation(opening, 0, [0, 0], [1, 0]);
  fuseReal(b, size - 1, b, size - 1, opening, 0, leftOver);
  // A similarity takes the phase left over round to the left, where the last rotation of Q lifts it by a row.
  setComplexAt(d, Math.max(0, size - 2), complexAt(leftOver, 0));
}

/** The whole set-up is one stage of O(n). */
export function setUp(state: CompanionState, _stage: number, recorder: Recorder): number {
  const { degree, exponent, zeroRoots } = state.monic;
  state.size = degree;
  state.zeroRoots = zeroRoots;
  // If nothing remains, one zero is still drawn.
  if (degree === 0) state.embeddedSize = 1;
  if (zeroRoots > 0) recorder.note(stripped);
  if (degree === 0) return 1;

  state.exponent = exponent;
  if (exponent !== 0) recorder.note(scaled);
  for (let row = 0; row < degree - 1; row++) setRotation(state.form.q, row, [0, 0], [1, 0]);
  if (degree > 1) recorder.note(factored);
  compress(state);
  state.embeddedSize = degree + 1;
  recorder.note(compressed);
  return 1;
}
