import { factorsOf, matricesOf } from '../../src/core/trace/frame.ts';
import type { Expression, Frame } from '../../src/index.ts';
import { add, type Dense, dense, diag, eye, multiply, rotation } from './dense.ts';

/** A rotation changes only two rows, so it is not formed in full. */
function times(factor: Expression, right: Dense, size: number): Dense {
  if (factor.type !== 'rotation') return multiply(multiplyOut(factor, size), right);
  const { row, c, s } = factor;
  if (row < 0 || right.length !== size) throw new Error(`A rotation on row ${row} of ${size} does not fit.`);
  return right.toSpliced(row, 2, ...multiply(rotation(2, 0, c, s), right.slice(row, row + 2)));
}

export function multiplyOut(node: Expression, size: number): Dense {
  switch (node.type) {
    case 'product':
      if (node.factors.length === 0) return eye(size);
      return node.factors
        .slice(0, -1)
        .reduceRight(
          (right, factor) => times(factor, right, size),
          multiplyOut(node.factors.at(-1) as Expression, size),
        );
    case 'sum':
      return node.terms.map((term) => multiplyOut(term, size)).reduce(add);
    case 'rotation':
      return rotation(size, node.row, node.c, node.s);
    case 'diagonal':
      return diag(node.entries);
    case 'matrix':
      return dense(node.rows);
  }
}

export const matrixOf = (frame: Frame): Dense => multiplyOut(frame.expression, frame.size);

/** The frame's one matrix, or the A and B of its pencil. */
export const denseMatricesOf = (frame: Frame): Dense[] =>
  matricesOf(frame).map((node) => multiplyOut(node, frame.size));

/** The product of the frames' factors on one side. */
export const factorOf = (frames: Frame[], side: 'left' | 'right'): Dense =>
  multiply(
    eye(frames[0].size),
    ...frames.flatMap((frame) => {
      const factor = factorsOf(frame)[side];
      return factor ? [multiplyOut(factor, frame.size)] : [];
    }),
  );

/** The product of the frames' similarities. */
export const similarityOf = (frames: Frame[]): Dense => factorOf(frames, 'right');

export function allNodes(node: Expression): Expression[] {
  const children = node.type === 'product' ? node.factors : node.type === 'sum' ? node.terms : [];
  return [node, ...children.flatMap(allNodes)];
}

export const framesOfSweep = (frames: Frame[], sweep: number): Frame[] => frames.filter((f) => f.sweep === sweep);
export const endOfSweep = (frames: Frame[], sweep: number): Frame => framesOfSweep(frames, sweep).at(-1) as Frame;
