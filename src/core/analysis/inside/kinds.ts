import type { Frame } from '../../trace/frame.ts';
import { type ChangeInside, readChange } from './change.ts';
import { type FusionInside, readFusion } from './fusion.ts';
import { type RotationInside, readRotation } from './rotation.ts';
import { readSeveral, type SeveralInside } from './several.ts';
import { readSimilarity, type SimilarityInside } from './similarity.ts';
import type { Step } from './step.ts';
import { readTurnover, type TurnoverInside } from './turnover.ts';

/** What happened in a step, as plain data. */
export type Inside = TurnoverInside | FusionInside | RotationInside | SeveralInside | SimilarityInside | ChangeInside;

/** The first that recognizes a step describes it. */
const READERS: ((step: Step) => Inside | undefined)[] = [
  readTurnover,
  readFusion,
  readRotation,
  readSeveral,
  readSimilarity,
];

export function insideOf(frameAt: Step['frameAt'], frame: Frame): Inside {
  const step = { frame, before: frameAt(frame.index - 1) ?? frame, frameAt };
  for (const read of READERS) {
    const inside = read(step);
    if (inside) return inside;
  }
  return readChange(step);
}
