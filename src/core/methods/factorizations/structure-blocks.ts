import { copy, type Matrix, submatrix } from '../../numeric/matrix.ts';
import { countSingularValuesAbove } from '../../numeric/singular-values.ts';
import { clearRow, type Planned } from './plans.ts';

/** The rows from `top` down have this rank in the columns up to `radius`. */
export interface StructureBlock {
  top: number;
  radius: number;
  rank: number;
}

export interface CompressedBlock extends StructureBlock {
  /** The rows that become zero within the radius, from the bottom up, each with the rotations that clear it. */
  cleared: { row: number; rotations: Planned[] }[];
}

/** Entry [i][j] is the rank of the rows from i down in the first j columns. A row raises it from one column on, or not at all. */
function cornerRanks(a: Matrix, tolerance: number): number[][] {
  const size = a.height;
  const ranks: number[][] = [];
  ranks[size] = new Array(size + 1).fill(0);
  for (let i = size - 1; i >= 0; i--) {
    let [low, high] = [1, size + 1];
    while (low < high) {
      const j = (low + high) >> 1;
      const block = submatrix(a, { first: i, last: size - 1 }, { first: 0, last: j - 1 });
      if (ranks[i + 1][j] < j && countSingularValuesAbove(block, tolerance) > ranks[i + 1][j]) high = j;
      else low = j + 1;
    }
    ranks[i] = ranks[i + 1].map((rank, j) => rank + Number(j >= low));
  }
  return ranks;
}

/** The blocks whose rank follows from no other's: it stays if they lose a row or column, and rises if they gain one. */
function essentialBlocks(ranks: number[][]): StructureBlock[] {
  const blocks: StructureBlock[] = [];
  for (let top = 0; top + 1 < ranks.length; top++) {
    for (let j = 1; j < ranks.length; j++) {
      const rank = ranks[top][j];
      const stays = ranks[top + 1][j] === rank && ranks[top][j - 1] === rank;
      const rises = ranks[top - 1]?.[j] !== rank && ranks[top][j + 1] !== rank;
      if (stays && rises) blocks.push({ top, radius: j - 1, rank });
    }
  }
  return blocks;
}

/** No block may lie inside another, so this takes the staircase that makes the most zeros. The lowest comes first. */
function bestStaircase(blocks: StructureBlock[], size: number): StructureBlock[] {
  const staircases = [{ steps: [] as StructureBlock[], zeros: 0 }];
  const best = (among: typeof staircases) => among.reduce((a, b) => (b.zeros > a.zeros ? b : a));
  for (const block of blocks) {
    const { top, radius, rank } = block;
    const extended = staircases
      .filter(({ steps: [last] }) => !last || (last.top < top && last.radius < radius))
      .map(({ steps, zeros }) => ({
        steps: [block, ...steps],
        zeros: zeros + (size - top - rank) * (radius - (steps[0]?.radius ?? -1)),
      }));
    staircases.push(best(extended));
  }
  return best(staircases).steps;
}

/** Finds the structure blocks, and the rotations that leave each as many rows as its rank. */
export function compressBlocks(a: Matrix, tolerance: number): CompressedBlock[] {
  let work = a;
  let row = a.height - 1;
  return bestStaircase(essentialBlocks(cornerRanks(a, tolerance)), a.height).flatMap(({ top, radius, rank }) => {
    const cleared: CompressedBlock['cleared'] = [];
    while (row >= top + rank) {
      const trial = copy(work);
      const { rotations, leftOver } = clearRow(trial, row - rank, row, radius);
      // Near the tolerance a rank can be counted too low, and nothing more than rounding error may be dropped.
      if (leftOver > tolerance) {
        rank++;
      } else {
        work = trial;
        cleared.push({ row: row--, rotations });
      }
    }
    return cleared.length > 0 ? [{ top, radius, rank, cleared }] : [];
  });
}
