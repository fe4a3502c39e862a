import { formatReal } from '../../numeric/format.ts';
import type { Expression } from '../../trace/expression.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { start as denseStart } from '../shared/dense/set-up.ts';
import { atRest, picture, span, triangle } from './picture.ts';
import { isDense, type SemiseparableState } from './state.ts';

type At = Moment<SemiseparableState>;

const whole = ({ state }: At): Expression => atRest(state, span(0, state.size - 1));
const leading = ({ state }: At): Expression => picture(state, { regions: [triangle(0, state.grown - 1, 'rank 1')] });

export const start = defineMove<SemiseparableState>('start', {
  op: 'start',
  title: 'The input',
  say: (at) =>
    isDense(at.state)
      ? denseStart.say(at)
      : `The semiseparable matrix $S$ has order ${at.state.size}. Only $c$, $s$ and $v$ are stored; the entries drawn are worked out from them.`,
  draw: (at) => (isDense(at.state) ? denseStart.draw(at) : whole(at)),
});

export const rescaled = defineMove<SemiseparableState>('rescale', {
  op: 'setup',
  title: 'Scaling',
  say: ({ state }) =>
    `The entries are of extreme size, so $v$ is multiplied by 2^${formatReal(-state.exponent)}. The eigenvalues are scaled back at the end.`,
  draw: whole,
});

export const recognized = defineMove<SemiseparableState>('recognize', {
  op: 'factor',
  title: 'Givens-vector form',
  say: ({ state }) =>
    `Every block within the lower triangle has rank one at most, so no reduction is needed. From now on only the rotations ($c$, $s$) and the vector $v$ are stored: ${3 * state.size - 2} numbers.`,
  draw: whole,
});

export const seeded = defineMove<SemiseparableState>('seed', {
  op: 'factor',
  title: 'Tridiagonal',
  say: ({ state }) =>
    `The matrix is tridiagonal. Its first entry, ${formatReal(state.v[0])}, is a semiseparable block of order 1, which will now grow by a row at a time.`,
  draw: leading,
});

export const grown = defineMove<SemiseparableState>('grow', {
  op: 'factor',
  title: 'One row more',
  say: ({ state }) =>
    state.grown === state.size
      ? `The whole matrix is semiseparable, and is stored as ${3 * state.size - 2} numbers: the rotations ($c$, $s$) and the vector $v$.`
      : `Rows 1–${state.grown} are semiseparable. The eigenvalues of this block are the Ritz values that ${state.grown} Lanczos steps from the first unit vector would give.`,
  draw: leading,
});
