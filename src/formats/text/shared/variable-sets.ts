import type { Rows } from '../../../core/numeric/matrix.ts';
import { fromGenerators } from '../../../core/problems/generators.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { validateProblem } from '../../../core/problems/validate.ts';

export type Variables = Record<string, Rows>;

/** Variables that together make a problem. */
export interface VariableSet {
  /** Matches their names, sorted and parted by spaces. */
  names: RegExp;
  /** Follows "Give". */
  description: string;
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

function matrixPolynomial(variables: Variables, powerOf: (name: string) => number): Problem {
  const names = Object.keys(variables).sort((a, b) => powerOf(b) - powerOf(a));
  const [leading] = names;
  const [degree, size] = [powerOf(leading), variables[leading].length];
  for (const name of names) {
    const rows = variables[name];
    if (rows.flat().length === 0) throw new InputError(`${name} is empty.`);
    if (rows.length !== rows[0].length) throw new InputError(`${name} is ${shapeOf(rows)}, not square.`);
    if (rows.length !== size) throw new InputError(`${name} is ${shapeOf(rows)}, but ${leading} is ${size} × ${size}.`);
  }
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
    build: (variables) => matrixPolynomial(variables, (name) => Number(name.replace(/^\D+/, ''))),
  },
  {
    names: /^[CD] K M$/,
    description: 'M, C and K for λ² M + λ C + K',
    build: (variables) => matrixPolynomial(variables, (name) => (name === 'M' ? 2 : name === 'K' ? 0 : 1)),
  },
];
