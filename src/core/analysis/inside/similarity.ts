import type { Complex } from '../../numeric/complex.ts';
import { entry } from '../../numeric/matrix.ts';
import { inverseOf, type Rotation, rotationOf, transposeOf, turned } from '../../rotations/single.ts';
import { loneRotation, MAX_MULTIPLIED_ORDER, rowsOfProduct, type Step } from './step.ts';

export interface SimilarityInside {
  kind: 'similarity';
  row: number;
  turn: Rotation;
  /** The 2 × 2 block of the whole matrix in the rotation's rows and columns, before the step. */
  block: Complex[][];
}

export function readSimilarity({ before, frame }: Step): SimilarityInside | undefined {
  const { op, size } = frame;
  const by = loneRotation(frame.by);
  if (op !== 'similarity' || !by || size > MAX_MULTIPLIED_ORDER) return undefined;
  const rows = rowsOfProduct(before, by.row, 2);
  const block = [0, 1].map((i) => [0, 1].map((j) => entry(rows, i, by.row + j)));
  return { kind: 'similarity', row: by.row, turn: rotationOf(by), block };
}

/** Gᴴ B G. */
export function inTurnedAxes(block: Complex[][], turn: Rotation): Complex[][] {
  const [top, bottom] = block.map(([a, b]) => turned(transposeOf(turn), [a, b]));
  const columns = [0, 1].map((j) => turned(inverseOf(turn), [top[j], bottom[j]]));
  return [0, 1].map((i) => columns.map((column) => column[i]));
}
