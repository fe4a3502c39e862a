import { InputError } from '../../core/problems/input-error.ts';
import { indicesOf } from '../scene.ts';

export const MAX_FRAMES = { strip: 60, animation: 400 };

export type Sequence = keyof typeof MAX_FRAMES;

/**
 * The indices of the frames that a list such as "3, 5, 8-12" names, in its order. The page counts the run's `length`
 * frames from 1, and the command line from 0.
 */
export function readFrameList(text: string, length: number, origin: 0 | 1, sequence: Sequence): number[] {
  const parts = text.replace(/\s*[-–]\s*/g, '-').match(/[^\s,]+/g) ?? [''];
  const ranges = parts.map((part) => {
    const [, from, to = from] = part.match(/^(\d+)(?:-(\d+))?$/) ?? [];
    if (from === undefined)
      throw new InputError(`Give numbers and ranges, such as 3, 5, 8-12${part && `, and not “${part}”`}.`);
    const [first, last] = [Number(from) - origin, Number(to) - origin];
    if (first > last) throw new InputError(`The range ${part} runs backwards.`);
    if (first < 0 || last >= length) {
      const missing = `${origin === 0 ? 'frame' : 'step'} ${first < 0 ? from : to}`;
      throw new InputError(`There is no ${missing}. This run goes from ${origin} to ${length - 1 + origin}.`);
    }
    return { first, last };
  });
  const count = ranges.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  if (count > MAX_FRAMES[sequence])
    throw new InputError(`One ${sequence} holds up to ${MAX_FRAMES[sequence]} diagrams, but this would have ${count}.`);
  return ranges.flatMap(indicesOf);
}
