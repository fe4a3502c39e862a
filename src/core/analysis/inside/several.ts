import { type RotationInside, readTwoRotations } from './rotation.ts';
import type { Step } from './step.ts';
import { readTurnovers, type TurnoverInside } from './turnover.ts';

/** A step that does one kind of operation several times, or once to each matrix of a pencil. */
export interface SeveralInside {
  kind: 'several';
  parts: TurnoverInside[] | RotationInside[];
}

export function readSeveral(step: Step): SeveralInside | undefined {
  const parts = readTurnovers(step) ?? readTwoRotations(step);
  return parts && { kind: 'several', parts };
}
