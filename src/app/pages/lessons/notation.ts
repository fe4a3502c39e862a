import type { Expression, MatrixNode, RotationNode } from '../../../core/trace/expression.ts';
import type { Drawable } from '../../../diagram/layout.ts';

/** A small diagram, drawn by the code that draws the runs. With `next`, it carries the cues for that picture. */
export interface Sign {
  name: string;
  meaning: string;
  picture: Drawable;
  next?: Drawable;
}

const rotation = (row: number, id: string, role?: RotationNode['role']): RotationNode => ({
  type: 'rotation',
  row,
  id,
  role,
  c: 0.8,
  s: 0.6,
});

const matrix = (subdiagonals: number, hints?: Partial<MatrixNode>): MatrixNode => ({
  type: 'matrix',
  rows: [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(i - j <= subdiagonals))),
  ...hints,
});

const product = (...factors: Expression[]): Drawable => ({ size: 3, expression: { type: 'product', factors } });

const ALL = { first: 0, last: 2 };
const CHAIN = [rotation(1, 'lower'), rotation(0, 'upper')];

export const SIGNS: Sign[] = [
  {
    name: 'Bracket',
    meaning: 'A rotation of the two rows at its arrowheads. A diagram is a product, read from left to right.',
    picture: product(rotation(0, 'only')),
  },
  {
    name: 'Misfit',
    meaning: 'The rotation being chased, in the accent colour. It leans against whatever it meets next.',
    picture: product(...CHAIN, rotation(1, 'misfit', 'misfit')),
  },
  {
    name: 'Dashed arrow',
    meaning: 'What moves in the next step. The pale bracket marks where it will land.',
    picture: product(rotation(0, 'misfit', 'misfit'), matrix(0)),
    next: product(matrix(0), rotation(0, 'misfit', 'misfit')),
  },
  {
    name: 'Crosses and a triangle',
    meaning: 'A × is an entry of any value, and a blank is an exact zero. This matrix is triangular.',
    picture: product(matrix(0)),
  },
  {
    name: 'Ring',
    meaning: 'A bulge: an entry outside the form, about to be cleared.',
    picture: product(matrix(2, { bulges: [[2, 0]] })),
  },
  {
    name: 'Shading',
    meaning: 'What the last step rewrote, or what the next will combine.',
    picture: product(matrix(1, { changedRows: { first: 0, last: 1 } })),
  },
  {
    name: 'Rank region',
    meaning: 'Boxed crosses belong to a part of low rank. No block inside the outline exceeds the rank given.',
    picture: product(matrix(2, { regions: [{ shape: 'lower', rows: ALL, columns: ALL, label: 'rank 1' }] })),
  },
  {
    name: 'Tags',
    meaning: 'The poles of a pencil, beside the subdiagonal of its B. The one in the accent colour is the shift.',
    picture: product(
      matrix(1, {
        poles: [
          { column: 0, value: 2 },
          { column: 1, value: 5, isShift: true },
        ],
      }),
    ),
  },
  {
    name: 'Deflation',
    meaning: 'The matrix has split at the dashed line. A tinted row is solved; the bar marks the active block.',
    picture: { ...product(rotation(0, 'upper'), matrix(0)), splits: [1], block: { first: 0, last: 1 } },
  },
];
