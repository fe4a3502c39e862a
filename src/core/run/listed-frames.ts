import { frobeniusNorm, submatrix } from '../numeric/matrix.ts';
import { evaluate } from '../trace/evaluate.ts';
import { type Frame, matricesOf, unscaledShift } from '../trace/frame.ts';
import { checkFrameIndex } from './frames.ts';
import type { History } from './history.ts';
import { type Replay, stepOfFrame } from './replay.ts';

/** What couples this row to the columns before it, relative to the norm, in the matrix where that is largest. */
function couplingOf(frame: Frame, row: number): number {
  if (row === 0 || row >= frame.size) return 0;
  const couplings = matricesOf(frame).map((expression) => {
    const a = evaluate(expression, frame.size);
    return (
      frobeniusNorm(submatrix(a, { first: row, last: row }, { first: 0, last: row - 1 })) / (frobeniusNorm(a) || 1)
    );
  });
  return Math.max(...couplings);
}

function historyOf(frames: Frame[]): History {
  const starts = frames.filter(({ sweep }, k) => sweep > (frames[k - 1]?.sweep ?? 0));
  let similarities = 0;
  const sweeps = starts.map(({ index: first, size, block = { first: 0, last: size - 1 }, shift, exponent }, k) => {
    const last = (starts[k + 1]?.index ?? frames.length) - 1;
    similarities += frames
      .slice(first, last + 1)
      .filter(({ op }) => op === 'similarity' || op === 'equivalence').length;
    return {
      frames: { first, last },
      block,
      shift: unscaledShift(shift ?? { kind: 'none', value: [0, 0] }, exponent),
      similarities,
      before: couplingOf(frames[Math.max(0, first - 1)], block.last),
      after: couplingOf(frames[last], block.last),
    };
  });
  const deflations = frames.filter(({ op }) => op === 'deflation');
  return { sweeps, deflations: deflations.map(({ index, sweep, row }) => ({ frame: index, sweep, row })) };
}

/** Frames that no method can make again. Their sweeps are counted afresh from 1, since they may be an excerpt. */
export function replayOfFrames(given: Frame[]): Replay {
  let sweep = 0;
  const frames = given.map((frame, index) => {
    if (frame.sweep !== (given[index - 1]?.sweep ?? 0)) sweep++;
    return { ...frame, index, sweep };
  });
  return {
    ...historyOf(frames),
    length: frames.length,
    frame: (index) => frames[checkFrameIndex(index, frames.length)],
    visit(first, last, visitor) {
      frames.slice(first, last + 1).some((frame) => visitor(stepOfFrame(frame)));
    },
  };
}
