import { inverseOf, rotationOf, transposeOf } from '../../rotations/single.ts';
import type { Composite } from '../../trace/composite.ts';
import type { Frame } from '../../trace/frame.ts';
import { viewOf } from '../../trace/matrix-node.ts';
import { readNewPole, readSwap } from './poles.ts';
import { type Action, type RotationInside, turningOf } from './rotation.ts';
import type { SeveralInside } from './several.ts';
import { loneRotation, matchedMatrices, type Step } from './step.ts';

// A pencil takes a rotation in two steps: one sets it beside both matrices, and the next multiplies it in.

function actionOf(frame: Frame): Action | undefined {
  const [left, right] = [frame.left, frame.right].map(loneRotation);
  if (left && !frame.right) return { mixes: 'rows', row: left.row, turn: inverseOf(rotationOf(left)) };
  return right && !frame.left ? { mixes: 'columns', row: right.row, turn: transposeOf(rotationOf(right)) } : undefined;
}

const turnings = (step: Pick<Step, 'before' | 'frame'>, action: Action): RotationInside[] =>
  matchedMatrices(step).flatMap(([old, now]) => turningOf(viewOf(old), viewOf(now), action, old.name) ?? []);

/** The first step is explained by what its rotation is for. */
export function readEquivalence({ frame, frameAt }: Step): RotationInside | Composite | undefined {
  const action = actionOf(frame);
  const applied = action && frameAt(frame.index + 1);
  if (!action || !applied) return undefined;
  const parts = turnings({ before: frame, frame: applied }, action);
  return (
    readSwap(action, frame, applied, frameAt) ??
    readNewPole(action, frame, applied) ??
    parts.find(({ zero }) => zero?.is === 'cleared') ??
    parts[0]
  );
}

/** The second shows both matrices, and first the one that gets a bulge. */
export function readApplied(step: Step): SeveralInside | RotationInside | undefined {
  const action = step.frame.op === 'apply' ? actionOf(step.before) : undefined;
  const fills = ({ zero }: RotationInside): number => Number(zero?.is === 'filled');
  const parts = action ? turnings(step, action).sort((a, b) => fills(b) - fills(a)) : [];
  return parts.length > 1 ? { kind: 'several', parts } : parts[0];
}
