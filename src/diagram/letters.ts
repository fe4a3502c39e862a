import type { ChainLetter } from '../core/trace/expression.ts';
import { spanOf } from './margins.ts';
import type { Point, Scene } from './scene.ts';
import type { Shape } from './shapes.ts';

/** A bracket that holds numbers stands at the left of its column, and so does the gap before it. */
const BESIDE_NUMBERS = 0.3;
/** The numbers of the left rotation reach towards a letter from above or below, so it steps the other way. */
const CLEAR_OF_NUMBERS = 0.12;

/** Each letter stands on the row that its two rotations share. One that has yet to enter points to its side. */
export function placeLetters(scene: Scene): (ChainLetter & Point)[] {
  const { letters = [], rotations, pitch } = scene;
  const { left, right } = spanOf(scene);
  const onRow = (row: number): Point | undefined => rotations.find((one) => one.row === row && one.role !== 'misfit');
  return letters.flatMap((letter) => {
    const upper = onRow(letter.row);
    if (!upper) return [];
    const lower = letter.enters ? upper.x + (letter.letter === 'l' ? pitch : -pitch) : onRow(letter.row + 1)?.x;
    if (lower === undefined) return [];
    const numbers = scene.marks === 'numbers';
    const x = (upper.x + lower) / 2 - (numbers ? BESIDE_NUMBERS : 0);
    const drop = numbers ? Math.sign(lower - upper.x) * CLEAR_OF_NUMBERS : 0;
    return x > left && x < right ? [{ ...letter, x, y: upper.y + 1 + drop }] : [];
  });
}

export const letterType = ({ pitch, leastType }: Scene): number => Math.max(0.38 * Math.min(1, pitch), leastType);

/** For figures. The page lays buttons over its diagram instead. */
export function paintLetters(scene: Scene): Shape[] {
  const size = letterType(scene);
  return placeLetters(scene).flatMap(({ letter, enters, x, y }): Shape[] => [
    {
      kind: 'circle',
      x,
      y,
      radius: 0.56 * size,
      fill: 'grid',
      ...(enters && { stroke: 'region', width: 0.02, dashed: true }),
    },
    { kind: 'text', text: letter, x, y, font: 'math', size, fill: 'region' },
  ]);
}
