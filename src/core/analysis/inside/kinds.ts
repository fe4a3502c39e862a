import type { Composite } from '../../trace/composite.ts';
import type { Frame } from '../../trace/frame.ts';
import { type ChangeInside, readChange } from './change.ts';
import { type Deflation, readDeflation } from './deflation.ts';
import { readApplied, readEquivalence } from './equivalence.ts';
import { type FirstRotation, readFirstRotation } from './first-rotation.ts';
import { type FusionInside, readFusion } from './fusion.ts';
import { type Pass, readPass } from './pass.ts';
import { type RotationInside, readRotation } from './rotation.ts';
import { readSeveral, type SeveralInside } from './several.ts';
import { readSimilarity, type SimilarityInside } from './similarity.ts';
import type { Step } from './step.ts';
import { readTurnover, type TurnoverInside } from './turnover.ts';

/** What happened in a step, as plain data. */
export type Inside =
  | TurnoverInside
  | FusionInside
  | RotationInside
  | SeveralInside
  | SimilarityInside
  | ChangeInside
  | Pass
  | FirstRotation
  | Deflation
  | Composite;

/** The first that recognizes a step describes it. */
const READERS: ((step: Step) => Inside | undefined)[] = [
  ({ told }) => (told?.kind === 'composite' ? told : undefined),
  readFirstRotation,
  readDeflation,
  readEquivalence,
  readApplied,
  readPass,
  readTurnover,
  readFusion,
  readRotation,
  readSeveral,
  readSimilarity,
];

export function insideOf(frameAt: Step['frameAt'], frame: Frame, told?: Step['told']): Inside {
  const step = { frame, before: frameAt(frame.index - 1) ?? frame, frameAt, told };
  for (const read of READERS) {
    const inside = read(step);
    if (inside) return inside;
  }
  return readChange(step);
}
