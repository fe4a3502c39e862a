import { abs, toComplex } from '../core/numeric/complex.ts';
import type { Range } from '../core/numeric/matrix.ts';
import { type Expression, type MatrixNode, nodesOf, type RotationNode } from '../core/trace/expression.ts';
import { viewOf } from '../core/trace/matrix-node.ts';
import { type Coupling, indicesOf } from './scene.ts';

/** Every formula gives this name to the rotations whose sines go to zero. */
export const DEFLATING_FACTOR = 'Q';

const isSettled = (node: Expression): node is RotationNode => node.type === 'rotation' && node.role !== 'misfit';

/** Rows are held together by the largest sine between them. */
function sinesOf(factor: Expression): Coupling[] {
  const byRow = new Map<number, Coupling>();
  const settled = nodesOf(factor).filter(isSettled);
  for (const { row, s, id, role } of settled) {
    const size = abs(toComplex(s));
    if (role !== 'deflated' && size >= (byRow.get(row)?.size ?? 0))
      byRow.set(row, { row, size, share: size, mark: { kind: 'rotation', id } });
  }
  const amongChains = new Set(settled.map(({ row }) => row)).size < settled.length;
  return [...byRow.values()].map((coupling) => (amongChains ? { ...coupling, amongChains } : coupling));
}

/** One entry of a full lower triangle can be small by chance, so its neighbours below the diagonal count too. */
function entriesOf(node: MatrixNode, block: Range): Coupling[] {
  const { entry } = viewOf(node);
  const sizeAt = (row: number, column: number): number =>
    row <= block.last && column >= block.first ? abs(entry(row, column)) : 0;
  const corners = indicesOf({ first: block.first, last: block.last - 1 }).map((k) =>
    [
      [k + 1, k],
      [k + 2, k],
      [k + 1, k - 1],
    ]
      .map(([row, column]) => ({
        row: k,
        size: sizeAt(row, column),
        mark: { kind: 'entry' as const, block: node.id, row, column },
      }))
      .reduce((a, b) => (b.size > a.size ? b : a)),
  );
  const largest = indicesOf(block).reduce(
    (most, k) => Math.max(most, sizeAt(k, k), corners[k - block.first]?.size ?? 0),
    0,
  );
  return corners.map((corner) => ({ ...corner, share: corner.size / largest }));
}

/** The sines of Q, or what lies below the diagonal of a matrix that stands alone. */
function couplingsOf(expression: Expression, block: Range): Coupling[] {
  const nodes = nodesOf(expression);
  const factor = nodes.find(({ name }) => name === DEFLATING_FACTOR);
  const matrices = nodes.filter((node) => node.type === 'matrix');
  const isAlone = matrices.length === 1 && !matrices[0].compact && !nodes.some(isSettled);
  return factor?.type === 'product' ? sinesOf(factor) : isAlone ? entriesOf(matrices[0], block) : [];
}

/** Where the active block is nearest to splitting. A pencil splits only where both of its matrices do. */
export function weakestCoupling(matrices: Expression[], block: Range, splits: number[]): Coupling | undefined {
  const [first, ...others] = matrices.map((expression) => couplingsOf(expression, block));
  const inOthers = others.flat();
  const couplings = first.map((own) => inOthers.find(({ row, share }) => row === own.row && share > own.share) ?? own);
  const split = new Set(splits);
  return couplings
    .filter(({ row, share }) => row >= block.first && row < block.last && !split.has(row) && share >= 0)
    .reduce<Coupling | undefined>((least, one) => (least && least.size < one.size ? least : one), undefined);
}
