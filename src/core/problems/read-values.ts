import type { Expression, MatrixNode } from '../trace/expression.ts';
import { isDerived, viewOf } from '../trace/matrix-node.ts';
import { InputError } from './input-error.ts';
import { MAX_DEGREE } from './limits.ts';

// Checks of what a file or a caller gives.

export function readWhole(value: unknown, name: string, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`The ${name} must be a whole number from ${least} to ${most}.`);
}

export function readComplex(value: unknown, name: string): [number, number] {
  const parts = Array.isArray(value) ? value : [value, 0];
  if (parts.length === 2 && parts.every(Number.isFinite)) return [parts[0], parts[1]];
  throw new InputError(`The ${name} must be a finite number, or a pair [re, im] of them.`);
}

export function readList(value: unknown, name: string, least: number, most: number): unknown[] {
  if (Array.isArray(value) && value.length >= least && value.length <= most) return value;
  throw new InputError(`The ${name} must be a list of length ${least === most ? least : `${least} to ${most}`}.`);
}

/** Returns the width of a matrix of this width times the node. */
function checkNode(value: unknown, width: number, size: number): number {
  const node = (value ?? {}) as Record<string, unknown>;
  const parts = (name: string, least: number): unknown[] => readList(node[name], `field "${name}"`, least, MAX_DEGREE);
  const checkEntries = (list: unknown, length: number): void => {
    for (const x of readList(list, 'row or diagonal', length, length)) readComplex(x, 'entry');
  };
  switch (node.type) {
    case 'product':
      return parts('factors', 0).reduce<number>((left, factor) => checkNode(factor, left, size), width);
    case 'sum': {
      const widths = parts('terms', 1).map((term) => checkNode(term, width, size));
      if (widths.some((other) => other !== widths[0])) throw new InputError('The terms of a sum differ in size.');
      return widths[0];
    }
    case 'rotation':
      readWhole(node.row, 'row of a rotation', 0, width - 2);
      readComplex(node.c, 'cosine');
      readComplex(node.s, 'sine');
      return width;
    case 'diagonal':
      checkEntries(node.entries, width);
      return width;
    case 'matrix': {
      const view = isDerived(value as MatrixNode) && viewOf(value as MatrixNode);
      if (view && view.height === width) return view.width;
      const rows = readList(node.rows, 'field "rows"', width, width);
      const { length } = readList(rows[0], 'row', 1, 2 * size);
      for (const row of rows) checkEntries(row, length);
      return length;
    }
    default:
      throw new InputError('An expression must have the type product, sum, rotation, diagonal or matrix.');
  }
}

export function readExpression(value: unknown, size: number): Expression {
  if (checkNode(value, size, size) !== size)
    throw new InputError(`An expression does not have the order ${size} that its frame gives as its size.`);
  return value as Expression;
}
