import type { Rows } from '../../core/numeric/matrix.ts';
import { fromGenerators } from '../../core/problems/generators.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { validateProblem } from '../../core/problems/validate.ts';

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
];
