import { type Range, setEntry, zeros } from '../../numeric/matrix.ts';
import type { Expression, Region, Strip } from '../../trace/expression.ts';
import { derivedMatrixNode, type MatrixView } from '../../trace/matrix-node.ts';
import { inverseRotationNode, productNode, rotationNode, sumNode } from '../../trace/nodes.ts';
import type { GivensVector } from './form.ts';
import type { Seam, SemiseparableState } from './state.ts';

const RANK_ONE = [{ rank: 1, reach: 0 }];
export const RANKS = { label: 'S', lower: RANK_ONE, upper: RANK_ONE };

export const span = (first: number, last: number): Range => ({ first, last });

export function triangle(first: number, last: number, label?: string): Region {
  const rows = span(first, last);
  return { rows, columns: rows, shape: 'lower', ...(label !== undefined && last > first && { label }) };
}

export const stripsOf = ({ c, s, v }: GivensVector, changed: number[] = []): Strip[] => [
  { name: 'c', values: Array.from(c.subarray(0, -1)), changed },
  { name: 's', values: Array.from(s.subarray(0, -1)), changed },
  { name: 'v', values: Array.from(v), changed },
];

/** Even in mid-pass, entry (i, j) below the diagonal is here[i] below[i−1] ⋯ below[j+1] tail[j]. */
function viewOfState({ c, s, v, offDiagonal, size }: SemiseparableState, seam?: Seam): MatrixView {
  const [here, below] = [c.slice(), s.slice()];
  const diagonal = v.map((x, k) => c[k] * x);
  const tail = v.map((x, k) => s[k] * x + (offDiagonal[k] ?? 0));
  if (seam) {
    const { row } = seam;
    [here[row], below[row], diagonal[row], tail[row]] = [seam.here, seam.below, seam.diagonal, seam.tail];
  }
  return {
    height: size,
    width: size,
    entry(i, j) {
      if (i === j) return [diagonal[i], 0];
      const [column, row] = i < j ? [i, j] : [j, i];
      let length = tail[column];
      for (let k = column + 1; k < row; k++) length *= below[k];
      return [here[row] * length, 0];
    },
    dense() {
      const a = zeros(size);
      for (let j = 0; j < size; j++) {
        setEntry(a, j, j, [diagonal[j], 0]);
        for (let i = j + 1, length = tail[j]; i < size; length *= below[i++]) {
          setEntry(a, i, j, [here[i] * length, 0]);
          setEntry(a, j, i, [here[i] * length, 0]);
        }
      }
      return a;
    },
  };
}

export interface Parts {
  regions: Region[];
  seam?: Seam;
  /** How the seam's diagonal entry is shown: ringed, or with the shift taken out into a diagonal matrix. */
  bulge?: 'ringed' | 'apart';
  /** The upper row of a rotation that stands on both sides. */
  rotationAt?: number;
  /** The upper row of a rotation that has just been multiplied in. */
  mixedAt?: number;
  /** The rows of c, s and v that were rewritten. */
  stored?: number[];
}

/** Takes O(n) time, and so does each entry. */
export function picture(state: SemiseparableState, parts: Parts): Expression {
  const { regions, seam, bulge, rotationAt, mixedAt, stored } = parts;
  const { misfit, size } = state;
  const apart = seam && bulge === 'apart';
  const mixed = mixedAt !== undefined && span(mixedAt, mixedAt + 1);
  const view = viewOfState(state, apart ? { ...seam, diagonal: seam.diagonal - state.bulge } : seam);
  const matrix = derivedMatrixNode(view, {
    id: 'matrix',
    name: apart ? 'Z' : 'S',
    regions,
    strips: stripsOf(state, stored),
    ...(mixed && { changedRows: mixed, changedColumns: mixed }),
    ...(seam && bulge === 'ringed' && { bulges: [[seam.row, seam.row]] }),
  });
  const middle = apart
    ? sumNode([
        matrix,
        {
          type: 'diagonal',
          id: 'shift',
          name: 'D',
          entries: Array.from({ length: size }, (_, k) => (k === seam.row ? state.bulge : 0)),
          changed: [seam.row],
        },
      ])
    : matrix;
  const flanked = rotationAt !== undefined;
  return productNode(
    [
      flanked && inverseRotationNode(misfit, 0, rotationAt, { id: 'inverse', role: 'misfit', lean: 'right' }),
      middle,
      flanked && rotationNode(misfit, 0, rotationAt, { id: 'misfit', role: 'misfit', lean: 'left' }),
    ],
    { ranks: RANKS },
  );
}

/** Between passes, when c, s and v are the whole matrix. */
export const atRest = (state: SemiseparableState, { first, last }: Range, stored?: number[]): Expression =>
  picture(state, { regions: [triangle(0, state.size - 1), triangle(first, last, 'rank 1')], stored });
