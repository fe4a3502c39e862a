import { wilkinsonShift } from '../methods/shared/corner-shifts.ts';
import {
  abs,
  add,
  type Complex,
  isFiniteComplex,
  isZero,
  multiply,
  type Scalar,
  subtract,
  toComplex,
} from '../numeric/complex.ts';
import { solveLinear } from '../numeric/linear-solve.ts';
import { entry, fromRows, type Matrix, product, type Range, submatrix, tabulate } from '../numeric/matrix.ts';
import { InputError } from '../problems/input-error.ts';
import { generateFrom } from '../rotations/generate.ts';
import { cosine, identityRotations, sine } from '../rotations/rotations.ts';
import { inverseOf, turned } from '../rotations/single.ts';
import type { Shift } from '../trace/frame.ts';
import { type Board, denseFactor, type Factor, MAX_FACTORS, productOf, type RotationFactor } from './board.ts';
import { isTriangular, transformed } from './moves.ts';
import { activeBlockOf } from './splitting.ts';

/** A QR step takes the first column of A − μI. A QH step takes that of (A − μI) Z⁻¹, where Z is the product. */
export type StepKind = 'qr' | 'qh';

export type ShiftChoice = Scalar | 'wilkinson' | 'rayleigh';

type RowRotation = Pick<RotationFactor, 'row' | 'c' | 's'>;

export interface Opening {
  block: Range;
  shift: Shift;
  /** In the order in which they are applied, which is from the bottom up. */
  rotations: RowRotation[];
}

function shiftOf(board: Board, { last }: Range, choice: ShiftChoice): Shift {
  if (typeof choice !== 'string') return { kind: 'chosen', value: toComplex(choice) };
  const a = productOf(board);
  const at = (i: number, j: number): Complex => entry(a, last - i, last - j);
  const value = choice === 'rayleigh' ? at(0, 0) : wilkinsonShift([at(1, 1), at(1, 0), at(0, 1), at(0, 0)]);
  return { kind: choice, value };
}

const asColumn = (x: Complex[]): Matrix => tabulate(x.length, 1, (i) => x[i]);
const entriesOf = (column: Matrix): Complex[] => Array.from({ length: column.height }, (_, i) => entry(column, i, 0));
const times = (a: Matrix, x: Complex[]): Complex[] => entriesOf(product(a, asColumn(x)));

function rotated(g: RowRotation, x: Complex[], first: number): Complex[] {
  const k = g.row - first;
  if (k < 0 || k + 1 >= x.length) return x;
  return x.toSpliced(k, 2, ...turned(g, [x[k], x[k + 1]]));
}

/** The vector x / divisor. Nothing is divided by a triangle's diagonal, so a singular one needs no special case. */
interface Fraction {
  x: Complex[];
  divisor: Complex;
}

function backSubstituted(r: Matrix, fraction: Fraction): Fraction {
  let { x, divisor } = fraction;
  for (let i = x.findLastIndex((value) => !isZero(value)); i >= 0; i--) {
    const rest = x.reduce((sum, value, j) => (j > i ? subtract(sum, multiply(entry(r, i, j), value)) : sum), x[i]);
    const grown = [...x, divisor].map((value) => multiply(value, entry(r, i, i))).with(i, rest);
    const largest = Math.max(...grown.map(abs)) || 1;
    x = grown.map(([re, im]) => [re / largest, im / largest]);
    divisor = x.pop() as Complex;
  }
  return { x, divisor };
}

/** Goes factor by factor, so that an entry which the pattern makes zero is exactly zero. */
function firstColumn(board: Board, block: Range, shift: Complex, kind: StepKind): Complex[] {
  const { size, factors, addend } = board;
  const within = (factor: Factor): Matrix => submatrix(denseFactor(factor, size), block, block);
  const unit = Array.from({ length: block.last - block.first + 1 }, (_, i): Complex => [Number(i === 0), 0]);
  const shiftedAddend = (x: Complex[]): Complex[] => {
    const added = addend && times(submatrix(fromRows(addend), block, block), x);
    return x.map((value, i) => subtract(added?.[i] ?? [0, 0], multiply(shift, value)));
  };
  if (kind === 'qr') {
    const column = factors.reduceRight(
      (x, factor) => (factor.type === 'rotation' ? rotated(factor, x, block.first) : times(within(factor), x)),
      unit,
    );
    return shiftedAddend(unit).map((value, i) => add(value, column[i]));
  }
  const { x, divisor } = factors.reduce<Fraction>(
    (fraction, factor) => {
      if (factor.type === 'rotation')
        return { divisor: fraction.divisor, x: rotated(inverseOf(factor), fraction.x, block.first) };
      const a = within(factor);
      if (isTriangular(a)) return backSubstituted(a, fraction);
      const solution = solveLinear(a, asColumn(fraction.x));
      if (!solution) throw new InputError('A QH step needs the inverse of a block that is singular. Take a QR step.');
      return { divisor: fraction.divisor, x: entriesOf(solution) };
    },
    { x: unit, divisor: [1, 0] },
  );
  return shiftedAddend(x).map((value, i) => (i === 0 ? add(value, divisor) : value));
}

/** The rotations that turn the step's first column, in the active block, onto the first axis. There is at least one. */
export function openingOf(board: Board, choice: ShiftChoice, kind: StepKind): Opening {
  const block = activeBlockOf(board);
  if (!block) throw new InputError('The matrix is triangular, so there is nothing left to sweep.');
  const shift = shiftOf(board, block, choice);
  const x = firstColumn(board, block, shift.value, kind);
  if (!x.every(isFiniteComplex)) throw new InputError('The first column of this step overflows double precision.');
  const rotations: RowRotation[] = [];
  const g = identityRotations(1);
  const lowest = x.findLastIndex((value) => !isZero(value));
  for (let k = Math.max(0, lowest - 1); k >= 0; k--) {
    x[k] = [generateFrom(g, 0, x[k], x[k + 1]), 0];
    rotations.push({ row: block.first + k, c: cosine(g, 0), s: sine(g, 0) });
  }
  if (board.factors.length + 2 * rotations.length > MAX_FACTORS)
    throw new InputError(`A product may have up to ${MAX_FACTORS} factors, and this sweep would give it more.`);
  return { block, shift, rotations };
}

/** Gᴴ (the board) G, with these ids for the two new factors. */
export function withSimilarity(board: Board, turn: RowRotation, ids: { left: string; right: string }): Board {
  const g: RotationFactor = { type: 'rotation', id: ids.right, ...turn, lean: 'left' };
  return transformed(board, [{ ...inverseOf(g), id: ids.left, lean: 'right' }, ...board.factors, g], g, 'left');
}
