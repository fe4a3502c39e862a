import { abs, phase, scale } from '../numeric/complex.ts';
import { InputError } from '../problems/input-error.ts';
import { cosine, setRotation, sine } from '../rotations/rotations.ts';
import { nodesOf, type RotationNode } from '../trace/expression.ts';
import type { Moment, Move } from '../trace/move.ts';
import { drawWithStorage, productNode } from '../trace/nodes.ts';
import { whyLocked } from '../trace/phrases.ts';

export interface Perturbation {
  frame: number;
  rotation: string;
  angle: number;
}

/**
 * Adds to the angle of a rotation in the move's picture, keeping its phases. Returns whether the run goes on with a
 * matrix whose eigenvalues are not those that it had.
 */
export function perturb<State>(
  move: Move<State>,
  at: Moment<State>,
  { frame, rotation, angle }: Perturbation,
): boolean {
  const [picture, storages] = drawWithStorage(() => productNode([move.draw(at), move.pencil?.(at).b]));
  const node = nodesOf(picture).find((one): one is RotationNode => one.type === 'rotation' && one.id === rotation);
  if (!node) throw new InputError(`Step ${frame + 1} has no rotation "${rotation}" to perturb.`);
  const [storage, reason] = [storages.get(node), whyLocked(node)];
  if (reason || !storage) {
    throw new InputError(
      `The rotation "${rotation}" of step ${frame + 1} cannot be perturbed. ${reason ?? whyLocked({ locked: 'drawn' })}`,
    );
  }
  const { rotations, slot } = storage;
  const [c, s] = [cosine(rotations, slot), sine(rotations, slot)];
  const before = Math.atan2(abs(s), abs(c));
  const turned = before + angle;
  if (turned === before) return false;
  setRotation(rotations, slot, scale(phase(c), Math.cos(turned)), scale(phase(s), Math.sin(turned)));
  return !move.anyRotationIsValid;
}
