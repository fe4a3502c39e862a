import type { Complex } from '../../numeric/complex.ts';
import { type RealMatrix, realEntry } from '../../numeric/real-matrix.ts';

export interface BlockSpectrum {
  /** Exact conjugates, or real. Of two real ones, the second is nearer to the block's last entry. */
  values: [Complex, Complex];
  /** For real eigenvalues: the first minus the block's last entry, without cancellation. */
  offset?: number;
}

/** The eigenvalues of the real 2 × 2 block that begins at this row. */
export function blockSpectrum(matrix: RealMatrix, row: number): BlockSpectrum {
  const [a, b] = [realEntry(matrix, row, row), realEntry(matrix, row, row + 1)];
  const [c, d] = [realEntry(matrix, row + 1, row), realEntry(matrix, row + 1, row + 1)];
  // A power of two keeps the squares in range, and rounds nothing.
  const unit = 2 ** Math.round(Math.log2(Math.max(Math.abs(a - d), Math.abs(b), Math.abs(c)) || 1));
  const half = (a - d) / unit / 2;
  const cross = (b / unit) * (c / unit);
  const discriminant = half * half + cross;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) {
    const [re, im] = [(a + d) / 2, root * unit];
    return {
      values: [
        [re, im],
        [re, -im],
      ],
    };
  }
  const offset = half < 0 ? half - root : half + root;
  const correction = offset === 0 ? 0 : (cross / offset) * unit;
  return {
    values: [
      [a + correction, 0],
      [d - correction, 0],
    ],
    offset: offset * unit,
  };
}

export function complexPair(matrix: RealMatrix, row: number): [Complex, Complex] | undefined {
  const { values, offset } = blockSpectrum(matrix, row);
  return offset === undefined ? values : undefined;
}
