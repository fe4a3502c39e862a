import { type Matrix, setEntry, zeros } from '../../numeric/matrix.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { ascending, descending } from '../../rotations/pattern.ts';
import { identityRotations, setRotation } from '../../rotations/rotations.ts';
import type { Expression, Strip } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import { productNode, type RotationHints } from '../../trace/nodes.ts';
import { chainNode, chainOf } from '../shared/chain.ts';
import { triangle } from './picture.ts';
import type { ShiftedSystem } from './shifted-system.ts';

/** How far a solve has come: the rotations of each leg that are out, and the entries of x that are known. */
export interface Stage {
  up: number;
  down: number;
  known: number;
}

const OFF_DIAGONAL = [{ rank: 1, reach: -1 }];

export function denseShifted({ c, s, v, size }: ShiftedSystem, lambda: number): Matrix {
  const a = zeros(size);
  for (let j = 0; j < size; j++) {
    for (let i = j, length = v[j]; i < size; length *= s[i++]) {
      const value = c[i] * length - (i === j ? lambda : 0);
      setEntry(a, i, j, [value, 0]);
      setEntry(a, j, i, [value, 0]);
    }
  }
  return a;
}

/** Writes the first rows of the triangle from the three numbers that the solver keeps for each. */
function writeRows(a: Matrix, { c, s, v, size, pivots, ofColumn, ofRow }: ShiftedSystem, rows: number): void {
  for (let j = 0; j < size; j++) {
    if (j < rows) setEntry(a, j, j, [pivots[j], 0]);
    for (let k = j - 1, column = c[j], row = v[j]; k >= 0; k--) {
      if (k < rows) setEntry(a, k, j, [ofColumn[k] * column + ofRow[k] * row, 0]);
      row = s[k] * (c[k] * v[k] * column + row);
      column *= s[k];
    }
  }
}

/** The solver never forms the rows that are unfinished, so they are worked out from its rotations. */
export function solvePicture(system: ShiftedSystem, stage: Stage, hints: MatrixHints = {}): Expression {
  const { c, s, size, x } = system;
  const { up, down, known } = stage;
  const top = size - 1 - up;
  const matrix = denseShifted(system, system.lambda);
  const stored = identityRotations(size);
  for (let k = size - 2; k >= top; k--) {
    setRotation(stored, k, [c[k], 0], [s[k], 0]);
    rotateRowsBack(matrix, stored, k, k, 0, size - 1);
    for (let j = 0; j < k; j++) setEntry(matrix, k + 1, j, [0, 0]);
  }
  for (let k = 0; k < down; k++) {
    rotateRowsBack(matrix, system.descending, k, k, k, size - 1);
    setEntry(matrix, k + 1, k, [0, 0]);
  }
  const finished = known > 0 ? size : down;
  writeRows(matrix, system, finished);

  const newest = known > 0 ? undefined : down > 0 ? `down ${down - 1}` : `up ${top}`;
  const hintsOf = (id: string): RotationHints => ({ id, locked: 'drawn', ...(id === newest && { role: 'changed' }) });
  const rows = hints.changedRows;
  const changed = rows ? [...new Set([rows.first, rows.last])] : [];
  const strip = (name: string, values: Float64Array, first: number, end: number, marked: number[]): Strip => ({
    name,
    values: Array.from(values.subarray(0, end), (value, i) => (i < first ? 0 : value)),
    changed: marked,
  });
  const kept = known === 0 && down > 0 ? [down - 1] : [];
  return productNode(
    [
      productNode(
        [
          chainNode(chainOf(stored, ascending(0, size - 2)), (k) => k >= top && hintsOf(`up ${k}`)),
          chainNode(chainOf(system.descending, descending(0, size - 2)), (k) => k < down && hintsOf(`down ${k}`)),
        ],
        up > 0 ? { name: 'Q' } : {},
      ),
      matrixNode(matrix, {
        id: 'matrix',
        name: down === size - 1 ? 'R' : up === 0 ? 'S − λI' : 'R so far',
        regions: top > 1 ? [{ ...triangle(0, top - 1), rows: { first: 1, last: top } }] : [],
        strips: [
          strip('r', system.pivots, 0, finished, kept),
          strip('f', system.ofColumn, 0, finished, kept),
          strip('h', system.ofRow, 0, finished, kept),
          strip('b', x, 0, size - known, known > 0 ? [] : changed),
          strip('x', x, size - known, known > 0 ? size : 0, known > 0 ? changed : []),
        ],
        ...hints,
      }),
    ],
    { ranks: { label: 'S − λI', lower: OFF_DIAGONAL, upper: OFF_DIAGONAL } },
  );
}
