import { toComplex } from '../numeric/complex.ts';
import { copy, identity, type Matrix, product, scaleColumn, sum } from '../numeric/matrix.ts';
import { rotateColumns } from '../rotations/apply.ts';
import { identityRotations, setRotation } from '../rotations/rotations.ts';
import type { Expression } from './expression.ts';
import { denseOf } from './matrix-node.ts';

const rotation = identityRotations(1);

/** A times the expression. A is used up: it may be overwritten and returned. */
export function multiplyBy(a: Matrix, node: Expression): Matrix {
  switch (node.type) {
    case 'product':
      return node.factors.reduce(multiplyBy, a);
    case 'sum':
      return node.terms.map((term) => multiplyBy(copy(a), term)).reduce(sum);
    case 'matrix':
      return product(a, denseOf(node));
    case 'rotation':
      setRotation(rotation, 0, toComplex(node.c), toComplex(node.s));
      rotateColumns(a, rotation, 0, node.row);
      return a;
    case 'diagonal':
      node.entries.forEach((factor, j) => {
        if (factor !== 1) scaleColumn(a, j, toComplex(factor));
      });
      return a;
  }
}

/** Multiplies an expression out. */
export const evaluate = (node: Expression, size: number): Matrix => multiplyBy(identity(size), node);
