import { toComplex } from '../core/numeric/complex.ts';
import { formatScalar } from '../core/numeric/format.ts';
import { withoutNoise } from '../core/numeric/noise.ts';
import type { MatrixNode, Pole } from '../core/trace/expression.ts';
import { textWidth } from './extent.ts';
import { smallType } from './margins.ts';
import { type PlacedBlock, type PlacedPole, type Scene, within } from './scene.ts';
import type { Shape } from './shapes.ts';

/** The first pole has no empty triangle to stand in, so this much is kept free at the left of its matrix. */
export const poleMargin = ({ poles }: Pick<MatrixNode, 'poles'>, pitch: number): number =>
  poles ? Math.min(1.6, 1.4 * pitch) : 0;

/** Each pole stands left of its entry, and steps aside for a bulge. */
export function placePoles(node: MatrixNode, block: PlacedBlock, { window, pitch, marks }: Scene): PlacedPole[] {
  const { poles = [] } = node;
  const shiftColumn = poles.find(({ isShift }) => isShift)?.column ?? -1;
  const clearance = marks === 'numbers' ? pitch / 2 : 0.32;
  return poles
    .filter(({ column }) => within(column, block.columns) && within(column + 1, window))
    .map(({ column, value, isShift }) => {
      const leftmost = Math.min(column, block.entries.find(({ row }) => row === column + 1)?.column ?? column);
      const x = block.left + (leftmost - block.columns.first + 0.5) * pitch - clearance;
      return {
        // A pole that the shift has passed keeps the name of the place where it began the sweep.
        id: isShift ? 'shift' : `pole ${column + Number(column < shiftColumn)}`,
        ...(isShift && { role: 'shift' as const }),
        value,
        x,
        y: column + 1 - window.first,
        room: x - block.left + poleMargin(node, pitch),
      };
    });
}

/** The longest first. */
function wordsFor(value: Pole['value'], isShift: boolean): string[] {
  const numbers =
    value === 'infinity'
      ? ['∞']
      : [3, 2, 1].map((digits) => formatScalar(withoutNoise(toComplex(value), 1e-4), digits).replaceAll(' ', ''));
  return isShift ? numbers.slice(0, 2).map((text) => `μ = ${text}`) : numbers;
}

/** Larger type would not fit between the rows above and below. */
const LARGEST_TYPE = 0.62;

/** A tag that ends at the pole's place. If its value does not fit, it has only the symbol for a shift or a pole. */
export function poleGlyph({ value, role, room }: PlacedPole, scene: Scene): Shape[] {
  const size = Math.max(smallType(scene), scene.marks === 'numbers' ? 0 : 0.36);
  const isShift = role === 'shift';
  if (size > LARGEST_TYPE) return isShift ? [{ kind: 'circle', x: -0.4, y: 0, radius: 0.4, fill: 'accent' }] : [];
  const widthOf = (text: string): number => Math.max(1.6 * size, textWidth(text, size) + 0.6 * size);
  const text = wordsFor(value, isShift).find((words) => widthOf(words) <= room) ?? (isShift ? 'μ' : 'κ');
  const [width, half] = [widthOf(text), 0.75 * size];
  // The sign for infinity is lower than a digit.
  const type = text === '∞' ? 1.3 * size : size;
  const paint = isShift ? ({ fill: 'wash', stroke: 'accent', width: 0.032 } as const) : ({ fill: 'grid' } as const);
  return [
    { kind: 'box', left: -width, right: 0, top: -half, bottom: half, radius: half, ...paint },
    { kind: 'text', text, x: -width / 2, y: 0, font: 'label', size: type, fill: isShift ? 'accent' : 'region' },
  ];
}
