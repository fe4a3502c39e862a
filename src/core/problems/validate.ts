import { abs, EPS, type Scalar, toComplex } from '../numeric/complex.ts';
import {
  adjoint,
  difference,
  frobeniusNorm,
  fromRows,
  identity,
  type Matrix,
  product,
  type Rows,
} from '../numeric/matrix.ts';
import { InputError } from './input-error.ts';
import { MAX_DEGREE, MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from './limits.ts';
import { type Problem, withoutLeadingZeros } from './problem.ts';

type Fields = Record<string, unknown>;

const isScalar = (x: unknown): x is Scalar =>
  Number.isFinite(x) || (Array.isArray(x) && x.length === 2 && Number.isFinite(x[0]) && Number.isFinite(x[1]));

function listOf(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw new InputError(`${name} must be a list.`);
  return value;
}

function scalars(value: unknown, name: string, item = 'entry'): Scalar[] {
  const list = listOf(value, name);
  for (let k = 0; k < list.length; k++) {
    if (!isScalar(list[k])) throw new InputError(`${name}, ${item} ${k + 1}: expected a finite number or [re, im].`);
  }
  return list as Scalar[];
}

function reals(value: unknown, name: string, length?: number): number[] {
  const list = listOf(value, name);
  const bad = list.findIndex((x) => !Number.isFinite(x));
  if (bad >= 0) throw new InputError(`${name}, entry ${bad + 1}: expected a finite real number.`);
  if (length !== undefined && list.length !== length) {
    throw new InputError(`${name} has ${list.length} entries, but needs ${length}, one fewer than v.`);
  }
  return list as number[];
}

function checkOrder(order: number, name: string, limit = MAX_DENSE_ORDER): void {
  if (order > limit) throw new InputError(`${name} has order ${order}; the limit is ${limit}.`);
}

export function rectangle(value: unknown, name: string): Rows {
  const list = listOf(value, name);
  checkOrder(list.length, name);
  const rows = Array.from(list, (row, i) => scalars(row, `${name}, row ${i + 1}`, 'column'));
  if (rows.length === 0 || rows[0].length === 0) throw new InputError(`${name} is empty.`);
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) {
    throw new InputError(
      `${name}, row ${ragged + 1}: it has ${rows[ragged].length} entries, but row 1 has ${rows[0].length}.`,
    );
  }
  return rows;
}

function square(value: unknown, name: string): Rows {
  const rows = rectangle(value, name);
  if (rows.length !== rows[0].length)
    throw new InputError(`${name} is ${rows.length} × ${rows[0].length}, not square.`);
  return rows;
}

/** How far from unitary a matrix of this order may be, and still count as unitary to rounding error. */
export const unitaryTolerance = (order: number): number => 100 * order * EPS;

export const distanceFromUnitary = (u: Matrix): number =>
  frobeniusNorm(difference(product(adjoint(u), u), identity(u.width)));

function checkPolynomial({ coefficients }: Fields): void {
  const degree = withoutLeadingZeros(scalars(coefficients, 'The polynomial', 'coefficient')).length - 1;
  if (degree < 1) throw new InputError('The polynomial is constant, so it has no roots to find.');
  if (degree > MAX_DEGREE) {
    throw new InputError(`The polynomial has degree ${degree}; the limit is ${MAX_DEGREE.toLocaleString('en')}.`);
  }
}

function checkMatrixPolynomial({ coefficients }: Fields): void {
  const blocks = Array.from(listOf(coefficients, 'The coefficients'), (block, k) =>
    square(block, `Coefficient ${k + 1}`),
  );
  if (blocks.length < 2) throw new InputError('A matrix polynomial needs at least two coefficients.');
  const odd = blocks.findIndex((block) => block.length !== blocks[0].length);
  if (odd >= 0) {
    throw new InputError(
      `Coefficient ${odd + 1} has order ${blocks[odd].length}, but coefficient 1 has order ${blocks[0].length}.`,
    );
  }
  checkOrder((blocks.length - 1) * blocks[0].length, 'The block companion matrix');
}

function checkSemiseparable(fields: Fields): void {
  const order = reals(fields.v, 'v').length;
  if (order === 0) throw new InputError('The vector v is empty.');
  checkOrder(order, 'The semiseparable matrix', MAX_STRUCTURED_ORDER);
  const [c, s] = [reals(fields.c, 'c', order - 1), reals(fields.s, 's', order - 1)];
  // Printed rotations carry only a few digits. They still define a matrix, which is taken as it stands.
  const bad = c.findIndex((cosine, k) => Math.abs(Math.hypot(cosine, s[k]) - 1) > 1e-3);
  if (bad >= 0)
    throw new InputError(`c and s, entry ${bad + 1}: c² + s² must be 1, but is ${c[bad] ** 2 + s[bad] ** 2}.`);
}

/** Returns the order. */
function checkUnitary(unitary: unknown): number {
  if (typeof unitary !== 'object' || unitary === null)
    throw new InputError('The field unitary must hold U as { rows } or as { diagonal }.');
  if ('rows' in unitary) {
    const u = fromRows(square(unitary.rows, 'U'));
    const gap = distanceFromUnitary(u);
    if (!(gap <= unitaryTolerance(u.height)))
      throw new InputError(`U is not unitary: ‖UᴴU − I‖ is ${gap.toExponential(1)}.`);
    return u.height;
  }
  const diagonal = scalars((unitary as Fields).diagonal, 'The diagonal of U');
  const bad = diagonal.findIndex((x) => Math.abs(abs(toComplex(x)) - 1) > unitaryTolerance(diagonal.length));
  if (bad >= 0)
    throw new InputError(`U is not unitary: diagonal entry ${bad + 1} has modulus ${abs(toComplex(diagonal[bad]))}.`);
  return diagonal.length;
}

function checkUnitaryPlusLowRank(fields: Fields): void {
  const [x, y] = [rectangle(fields.x, 'X'), rectangle(fields.y, 'Y')];
  const order = checkUnitary(fields.unitary);
  if (x.length !== order || y.length !== order || x[0].length !== y[0].length) {
    throw new InputError(
      `X is ${x.length} × ${x[0].length} and Y is ${y.length} × ${y[0].length}; both must be ${order} × k, as U has order ${order}.`,
    );
  }
  checkOrder(x[0].length, 'The low-rank part');
}

function checkPencil(fields: Fields): void {
  const [a, b] = [square(fields.a, 'A').length, square(fields.b, 'B').length];
  if (a !== b)
    throw new InputError(`A is ${a} × ${a} and B is ${b} × ${b}, but a pencil needs two matrices of one size.`);
}

const CHECKS: Record<Problem['kind'], (fields: Fields) => void> = {
  matrix: ({ rows }) => square(rows, 'The matrix'),
  polynomial: checkPolynomial,
  'matrix-polynomial': checkMatrixPolynomial,
  semiseparable: checkSemiseparable,
  'unitary-plus-low-rank': checkUnitaryPlusLowRank,
  pencil: checkPencil,
};

/** Returns its argument if that is a well-formed problem, and throws an InputError otherwise. */
export function validateProblem(value: unknown): Problem {
  const kind = (value as Fields | null | undefined)?.kind;
  if (typeof kind !== 'string' || !Object.hasOwn(CHECKS, kind)) {
    const advice =
      typeof value === 'string'
        ? ' To make a problem of text, call parse.'
        : Array.isArray(value)
          ? " Give a matrix as { kind: 'matrix', rows }."
          : '';
    throw new InputError(`A problem needs a kind: one of ${Object.keys(CHECKS).join(', ')}.${advice}`);
  }
  CHECKS[kind as Problem['kind']](value as Fields);
  return value as Problem;
}
