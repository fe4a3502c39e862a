import type { Expression, Frame } from '../../src/index.ts';
import { add, type Dense, dense, diag, eye, multiply, rotation } from './dense.ts';

export function multiplyOut(node: Expression, size: number): Dense {
  const each = (nodes: Expression[]): Dense[] => nodes.map((part) => multiplyOut(part, size));
  switch (node.type) {
    case 'product':
      return node.factors.length > 0 ? multiply(...each(node.factors)) : eye(size);
    case 'sum':
      return each(node.terms).reduce(add);
    case 'rotation':
      return rotation(size, node.row, node.c, node.s);
    case 'diagonal':
      return diag(node.entries);
    case 'matrix':
      return dense(node.rows);
  }
}

export const matrixOf = (frame: Frame): Dense => multiplyOut(frame.expression, frame.size);

/** The product of the frames' similarities. */
export const similarityOf = (frames: Frame[]): Dense =>
  multiply(eye(frames[0].size), ...frames.flatMap(({ by, size }) => (by ? [multiplyOut(by, size)] : [])));

export function allNodes(node: Expression): Expression[] {
  const children = node.type === 'product' ? node.factors : node.type === 'sum' ? node.terms : [];
  return [node, ...children.flatMap(allNodes)];
}

export const framesOfSweep = (frames: Frame[], sweep: number): Frame[] => frames.filter((f) => f.sweep === sweep);
export const endOfSweep = (frames: Frame[], sweep: number): Frame => framesOfSweep(frames, sweep).at(-1) as Frame;
