import type { Rows } from '../../../core/numeric/matrix.ts';
import { fromGenerators } from '../../../core/problems/generators.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { validateProblem } from '../../../core/problems/validate.ts';
import { askFor } from './mistakes.ts';

export type Variables = Record<string, Rows>;

/** Variables that together make a problem. */
export interface VariableSet {
  /** Matches their names, sorted and parted by spaces. */
  names: RegExp;
  /** Follows "Give". */
  description: string;
  /** Whether all its members are square matrices. */
  ofMatrices?: true;
  /** Two matrices may as well be unrelated, so each must also be offered alone. */
  isPair?: true;
  /** An InputError that starts with a variable's name is placed at that variable. */
  build(variables: Variables): Problem;
}

function realVector(variables: Variables, name: string): number[] {
  const rows = variables[name];
  if (rows.length > 1 && rows[0].length > 1) {
    throw new InputError(`${name} is ${rows.length} × ${rows[0].length}, but must be a single row or column.`);
  }
  return rows.flat().map((x, k) => {
    if (typeof x !== 'number') throw new InputError(`${name}, entry ${k + 1}: expected a real number.`);
    return x;
  });
}

const shapeOf = (rows: Rows): string => `${rows.length} × ${rows[0]?.length ?? 0}`;

function unitaryPlusLowRank({ U, X, Y }: Variables): Problem {
  if (U.flat().length === 0) throw new InputError('U is empty.');
  const isVector = U.length === 1 || U[0].length === 1;
  const order = isVector ? U.flat().length : U.length;
  // NumPy writes every vector as a row.
  const [x, y] = [X, Y].map((rows) => (rows.length === 1 && rows[0].length === order ? rows[0].map((z) => [z]) : rows));
  return validateProblem({
    kind: 'unitary-plus-low-rank',
    unitary: isVector ? { diagonal: U.flat() } : { rows: U },
    x,
    y,
  });
}

/** `advice` ends the message, if one of them is not a square matrix of the first one's size. */
export function checkSquares(matrices: [name: string, rows: Rows][], advice = ''): void {
  const [[first, { length: size }]] = matrices;
  for (const [name, rows] of matrices) {
    if (!rows[0]?.length) throw new InputError(`${name} is empty.${advice}`);
    if (rows.length !== rows[0].length) throw new InputError(`${name} is ${shapeOf(rows)}, not square.${advice}`);
    if (rows.length !== size)
      throw new InputError(`${name} is ${shapeOf(rows)}, but ${first} is ${size} × ${size}.${advice}`);
  }
}

/** In each pair of names that is in use, the one of A comes first in the alphabet. */
function pencil(variables: Variables): Problem {
  const [a, b] = Object.keys(variables).sort();
  checkSquares(
    [a, b].map((name) => [name, variables[name]]),
    ` So ${a} and ${b} make no pencil, but either can be read alone. ${askFor(`variable=${a}`)}`,
  );
  return validateProblem({ kind: 'pencil', a: variables[a], b: variables[b] });
}

export function matrixPolynomial(variables: Variables, powerOf: (name: string) => number): Problem {
  const names = Object.keys(variables).sort((a, b) => powerOf(b) - powerOf(a));
  const [leading] = names;
  const [degree, size] = [powerOf(leading), variables[leading].length];
  checkSquares(names.map((name) => [name, variables[name]]));
  if (degree * size > MAX_DENSE_ORDER) {
    throw new InputError(
      `${leading} makes ${degree * size} eigenvalues (size times degree); the limit is ${MAX_DENSE_ORDER}.`,
    );
  }
  const coefficients: Rows[] = Array.from({ length: degree + 1 }, () =>
    variables[leading].map((row) => row.map(() => 0)),
  );
  for (const name of names) coefficients[degree - powerOf(name)] = variables[name];
  return validateProblem({ kind: 'matrix-polynomial', coefficients });
}

export const VARIABLE_SETS: VariableSet[] = [
  {
    names: /^(?:A [BEM]|a b|K M|k m|H S)$/,
    description: 'a pencil as A and B or as K and M',
    ofMatrices: true,
    isPair: true,
    build: pencil,
  },
  {
    names: /^u v$/,
    description: 'generators u and v',
    build: (variables) => fromGenerators(realVector(variables, 'u'), realVector(variables, 'v')),
  },
  {
    names: /^c s v$/,
    description: 'a Givens-vector form c, s and v',
    build(variables) {
      const [c, s, v] = ['c', 's', 'v'].map((name) => realVector(variables, name));
      return validateProblem({ kind: 'semiseparable', c, s, v });
    },
  },
  { names: /^U X Y$/, description: 'U, X and Y for U + X Yᴴ', build: unitaryPlusLowRank },
  {
    names: /^(\p{L}_?)(?:0|[1-9]\d*)(?: \1(?:0|[1-9]\d*))+$/u,
    description: 'the coefficients A0, A1, … of a matrix polynomial',
    ofMatrices: true,
    build: (variables) => matrixPolynomial(variables, (name) => Number(name.replace(/^\D+/, ''))),
  },
  {
    names: /^[CD] K M$/,
    description: 'M, C and K for λ² M + λ C + K',
    ofMatrices: true,
    build: (variables) => matrixPolynomial(variables, (name) => (name === 'M' ? 2 : name === 'K' ? 0 : 1)),
  },
];

export const setOf = (names: string[]): VariableSet | undefined =>
  VARIABLE_SETS.find((set) => set.names.test(names.toSorted().join(' ')));

/** Follows "The variables were read as". */
export function readingOf({ isPair, description }: VariableSet, names: string[]): string {
  const [a, b] = names.toSorted();
  return isPair ? `the pencil ${a} x = λ ${b} x` : description;
}

/** A set as an answer to the choice of a variable, and its label in the menu. */
export function optionOf(names: string[]): [value: string, label: string] {
  const value = names.toSorted().join(',');
  return [value, `${value} (together)`];
}
