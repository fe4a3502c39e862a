import { type Complex, divide, isZero, multiply, subtract } from '../../numeric/complex.ts';
import { formatReal, formatScalar } from '../../numeric/format.ts';
import type { Composite, Excerpt } from '../../trace/composite.ts';
import type { Pole } from '../../trace/expression.ts';
import type { Frame } from '../../trace/frame.ts';
import { type MatrixView, viewOf } from '../../trace/matrix-node.ts';
import { columnPair, position, rowPair } from '../../trace/phrases.ts';
import { type Action, type RotationInside, turningOf } from './rotation.ts';
import { loneRotation, matrixNodesOf, type Step } from './step.ts';

// Pole k is κ exactly if entry (k + 1, k) of A − κB is zero. So a rotation places a pole by clearing that entry.

const poleAt = (frame: Frame, column: number): Pole | undefined =>
  matrixNodesOf(frame)
    .flatMap(({ poles = [] }) => poles)
    .find((pole) => pole.column === column);

const written = ({ value, isShift }: Pole): string =>
  `${isShift ? '$μ$' : '$κ$'} = ${value === 'infinity' ? '∞' : formatScalar(value, 3)}`;

/** Poles are written in the problem's units, and entries as they are held. Only a frame with a shift has the factor. */
function unscaling({ shift, exponent }: Frame): string {
  if (!shift) return ', with any scaling undone,';
  return exponent ? `, times 2^${formatReal(exponent)},` : '';
}

const nameFor = ({ value }: Pole): string => (value === 'infinity' ? 'B' : 'A − κB');

/** A − κB for the pole in this column, or B if that is infinite. The pole's own entry is zero, not a rounding error. */
function lessPole(frame: Frame, holder: Frame, column: number, zeroAt?: number): MatrixView {
  const [a, b] = matrixNodesOf(frame).map(viewOf);
  const [x, y] = matrixNodesOf(holder).map((node) => viewOf(node).entry(column + 1, column));
  const entry = (i: number, j: number): Complex => {
    if (j === zeroAt && i === j + 1) return [0, 0];
    return isZero(y) ? b.entry(i, j) : subtract(a.entry(i, j), multiply(divide(x, y), b.entry(i, j)));
  };
  return { height: a.height, width: a.width, entry };
}

/** A rotation of the last two columns, which replaces the last pole. */
export function readNewPole(action: Action, before: Frame, after: Frame): RotationInside | undefined {
  const k = action.row;
  const pole = action.mixes === 'columns' ? poleAt(after, k) : undefined;
  const inside = pole && turningOf(lessPole(before, after, k), lessPole(after, after, k, k), action, nameFor(pole));
  return (
    inside && {
      ...inside,
      purpose: `The pole becomes ${written(pole)} when entry ${position(k + 1, k)} of $${nameFor(pole)}$ is zero.`,
    }
  );
}

/** A rotation of two columns, and then one of two rows, after which two neighbouring poles have changed places. */
export function readSwap(action: Action, start: Frame, bulged: Frame, frameAt: Step['frameAt']): Composite | undefined {
  const k = action.row;
  const [upper, lower] = [poleAt(start, k), poleAt(start, k + 1)];
  if (action.mixes !== 'columns' || !upper || !lower) return undefined;
  const end = loneRotation(frameAt(bulged.index + 1)?.left)?.row === k + 1 ? frameAt(bulged.index + 2) : undefined;
  if (!end) return undefined;
  const blockOf = (name: string, view: MatrixView, changed: number[] = []): Excerpt => ({
    name,
    rows: [k + 1, k + 2].map((row) => ({ row, first: k, values: [k, k + 1].map((j) => view.entry(row, j)) })),
    changed,
  });
  const pairIn = (frame: Frame, changed?: number[]): Excerpt[] =>
    matrixNodesOf(frame).map((node) => blockOf(node.name ?? '', viewOf(node), changed));
  const name = nameFor(lower);
  const [shifted, turned] = [lessPole(start, start, k + 1, k + 1), lessPole(bulged, start, k + 1, k)];
  const withZeroRow: MatrixView = { ...turned, entry: (i, j) => (i === k + 2 ? [0, 0] : turned.entry(i, j)) };
  return {
    kind: 'composite',
    label: 'The two poles',
    steps: [
      {
        text: `These are ${rowPair(k + 1)} and ${columnPair(k)}. The ratios of their diagonal entries${unscaling(start)} are the two poles, ${written(upper)} and ${written(lower)}, which are to change places.`,
        excerpts: pairIn(start),
      },
      {
        text: `The lower pole makes the lower row of $${name}$ zero. The rotation of the columns is chosen to clear the first entry of the upper row too.`,
        excerpts: [blockOf(name, shifted), blockOf('turned', withZeroRow, [k + 1])],
      },
      {
        text: `So the first column of $${name}$ is zero. ${lower.value === 'infinity' ? 'Only $A$ gets a bulge in the lower row.' : 'That of $A$ is then $κ$ times that of $B$, in the bulges of the lower row too.'}`,
        excerpts: pairIn(bulged, [k + 2]),
      },
      {
        text: `One rotation of the rows therefore makes both blocks triangular again. Now ${written(lower)} is the upper ratio, and ${written(upper)} is the lower.`,
        excerpts: pairIn(end, [k + 1, k + 2]),
      },
    ],
  };
}
