import { fuse } from '../../rotations/fuse.ts';
import type { Letter } from '../../rotations/letters.ts';
import { type Pattern, rowsInOrder, standsLeft } from '../../rotations/pattern.ts';
import { copyRotation, identityRotations, type Rotations } from '../../rotations/rotations.ts';
import { turnoverLeftward, turnoverRightward } from '../../rotations/turnover.ts';
import type { ProductNode } from '../../trace/expression.ts';
import { productNode, type RotationHints, rotationNode } from '../../trace/nodes.ts';

/** A product of rotations on successive rows. It is a view of a method's own array, which may hold several chains. */
export interface Chain {
  rotations: Rotations;
  pattern: Pattern;
  /** The rotation on row k is in slot `base + k`. */
  base: number;
}

export const chainOf = (rotations: Rotations, pattern: Pattern, base = 0): Chain => ({ rotations, pattern, base });

/** Draws the chain. `hintsAt` gives the id and role of the rotation on a row, or false to leave its column empty. */
export function chainNode(
  { rotations, pattern, base }: Chain,
  hintsAt: (row: number) => RotationHints | false,
  name?: string,
): ProductNode {
  const factors = rowsInOrder(pattern).map((row) => {
    const hints = hintsAt(row);
    return hints && rotationNode(rotations, base + row, row, hints);
  });
  return productNode(factors, { ...(name !== undefined && { name }), chain: pattern });
}

/** Whether the chain has a rotation one `step` from this row that stands on that side of the row's own. */
function hasNeighbour(pattern: Pattern, row: number, step: 1 | -1, side: 'left' | 'right'): boolean {
  const other = row + step;
  if (other < pattern.first || other > pattern.last) return false;
  const otherIsLeft = step < 0 ? standsLeft(pattern, other) : !standsLeft(pattern, row);
  return otherIsLeft === (side === 'left');
}

/** How many rows down a misfit from this side moves by its turnover: 1 or −1, and 0 if it meets its own row and fuses. */
function stepThrough(pattern: Pattern, row: number, from: 'left' | 'right'): number {
  const [above, below] = [hasNeighbour(pattern, row, -1, from), hasNeighbour(pattern, row, 1, from)];
  if (!above && !below) return 0;
  const step = below ? 1 : -1;
  if ((above && below) || hasNeighbour(pattern, row + step, step, from === 'left' ? 'right' : 'left')) {
    throw new RangeError(`The chain bends, so a misfit on row ${row + 1} cannot pass it in one turnover.`);
  }
  return step;
}

/**
 * The misfit in slot 0, on this row, enters the chain from the right. Returns the row on which a turnover brings it out
 * on the left, or undefined if it has fused with the chain. The pattern stays as it is.
 */
export function passLeftward({ rotations, pattern, base }: Chain, misfit: Rotations, row: number): number | undefined {
  const step = stepThrough(pattern, row, 'right');
  if (step === 0) fuse(rotations, base + row, rotations, base + row, misfit, 0);
  else turnoverLeftward(misfit, 0, rotations, base + row, base + row + step);
  return step === 0 ? undefined : row + step;
}

/** The mirror image of `passLeftward`. */
export function passRightward({ rotations, pattern, base }: Chain, misfit: Rotations, row: number): number | undefined {
  const step = stepThrough(pattern, row, 'left');
  if (step === 0) fuse(rotations, base + row, misfit, 0, rotations, base + row);
  else turnoverRightward(misfit, 0, rotations, base + row + step, base + row);
  return step === 0 ? undefined : row + step;
}

const held = identityRotations(1);

/**
 * The turnover that takes the misfit in slot 0 from this row to the next, in a chain of any pattern. `letter` says how
 * the chain's rotations on those two rows stand: the misfit meets an `l` from the right, and an `r` from the left. Two
 * of the three new rotations lie on the lower row. At a bend the rest of the chain blocks the one that would have come
 * out, so that one stays, the other turns back as the misfit, and the letter changes.
 */
export function turnDownward(
  rotations: Rotations,
  misfit: Rotations,
  row: number,
  letter: Letter,
  bends: boolean,
): void {
  if (letter === 'l') turnoverLeftward(misfit, 0, rotations, row, row + 1);
  else turnoverRightward(misfit, 0, rotations, row + 1, row);
  if (!bends) return;
  copyRotation(held, 0, misfit, 0);
  copyRotation(misfit, 0, rotations, row + 1);
  copyRotation(rotations, row + 1, held, 0);
}
